import { listed, QuoinError } from '../errors/quoin-error';
import type { Recipe } from '../plan/recipe';
import { LONGEST_MS } from '../realm/timers';
import type { Scope } from '../types/container';
import { withDeferredFirst } from './closing-order';
import { describeFailure, evictLinked, ignore, reportFailures, runCloser, type CloseFailure } from './evict';
import { labelOf, NO_TABLE, type ScopeState } from './state';

const CLOSED = /* @__PURE__ */ Promise.resolve();

/** Closes a scope, once. A parent passes its own `failures`, to report its children's with them. */
export function close(scope: ScopeState, failures?: CloseFailure[]): Promise<void> {
  if (scope.closing) return scope.closing;
  scope.table = NO_TABLE;
  if (scope.id !== undefined) scope.runtime.scopesById.delete(scope.id);

  // Most request scopes have nothing to wait for, and close without making a promise.
  if (!(scope.closers || scope.newestChild || scope.work || scope.linkedFrom || scope.abort)) {
    scope.closing = CLOSED;
    detach(scope);
    return CLOSED;
  }
  return closeInTurn(scope, failures);
}

/** Closes a scope, and after `timeoutMs` has it and the scopes under it stop waiting for anything. */
export function closeWithin(scope: ScopeState, timeoutMs: number): Promise<void> {
  if (!(timeoutMs >= 0)) throw new QuoinError('INVALID_OPTIONS', 'timeoutMs must be a number, 0 or more.');
  const hurry = (each: ScopeState, overdue: string[]): void => {
    each.overdue ??= overdue;
    each.stopWaiting?.();
    for (let child = each.newestChild; child; child = child.older) hurry(child, overdue);
  };
  if (timeoutMs > LONGEST_MS) return close(scope);
  const timer = setTimeout(() => hurry(scope, []), timeoutMs);
  return close(scope).finally(() => clearTimeout(timer));
}

function closeInTurn(scope: ScopeState, parentFailures?: CloseFailure[]): Promise<void> {
  // `closing` is set before any listener or hook runs, since they may call `close` or `get`.
  let finish: (closing: Promise<void>) => void = ignore;
  scope.closing = new Promise((resolve) => (finish = resolve));
  const failures = parentFailures ?? [];
  finish(drain(scope, failures).then(() => (parentFailures ? undefined : report(scope, failures))));
  return scope.closing;
}

function report({ overdue }: ScopeState, failures: readonly CloseFailure[]): void {
  if (!overdue?.length) return reportFailures(failures);
  const lines = [...overdue.map((label) => `${label} had not ended`), ...failures.map(describeFailure)];
  throw new QuoinError(
    'CLOSE_TIMED_OUT',
    listed('Closing ran out of time. Every hook was called, but:', lines),
    {
      errors: failures.map(([, error]) => error),
    },
  );
}

/** Ends, in turn: links to the scope, its children, its work under way, `.onFinish` hooks and close hooks. */
async function drain(scope: ScopeState, failures: CloseFailure[]): Promise<void> {
  scope.abort?.abort();
  if (scope.linkedFrom?.size) {
    const evicted = evictLinked(scope.linkedFrom, scope).then((more) => failures.push(...more));
    await waitFor(scope, evicted, 'a hook or creation in a linked scope');
  }
  for (;;) {
    const [key, work] = scope.work?.entries().next().value ?? [];
    // A child that was closing already reports its failures to whoever closed it.
    if (scope.newestChild) await close(scope.newestChild, failures).catch(ignore);
    else if (work) {
      const label = `${'waiters' in work ? 'the creation' : 'the hook'} of ${labelOf(work.recipe)}`;
      if (!(await waitFor(scope, work.promise, label))) scope.work?.delete(key as object);
    } else {
      if (scope.defers && scope.closers) putInOrder(scope);
      const closer = scope.finishers?.pop() ?? scope.closers?.pop();
      if (!closer) break;
      if (scope.spent && !closer.finishes) scope.spent.add(closer.recipe);
      scope.track({ recipe: closer.recipe, promise: runCloser(closer, failures) });
    }
  }
  detach(scope);
}

function putInOrder(scope: ScopeState): void {
  const closesHere = ({ kind, shared }: Recipe): boolean => !shared || kind === scope.kind;
  scope.closers &&= withDeferredFirst(scope.runtime.plan, scope.closers, closesHere);
  scope.defers = false;
  scope.spent ??= new Set();
}

/** Waits for `promise`, but past the time limit only for a moment. Gives whether it ended. */
async function waitFor(scope: ScopeState, promise: Promise<unknown>, label: string): Promise<boolean> {
  const ended = await new Promise<boolean>((resolve) => {
    const settled = (): void => resolve(true);
    promise.then(settled, settled);
    scope.stopWaiting = () => setTimeout(resolve, 0, false);
    if (scope.overdue) scope.stopWaiting();
  });
  if (!ended) scope.overdue?.push(label);
  return ended;
}

function detach(scope: ScopeState): void {
  const { parent, older, newer } = scope;
  scope.ended = true;
  if (!parent) return;
  if (newer) newer.older = older;
  else parent.newestChild = older;
  if (older) older.newer = newer;
  scope.older = scope.newer = undefined;
  if (scope.links) for (const linked of scope.links.values()) linked.linkedFrom?.delete(scope);
  scope.runtime.emit?.({ type: 'scope-closed', scope: scope.handle as Scope });
}
