import { listed, messageOf, QuoinError } from '../errors/quoin-error';
import { ignore, labelOf, NO_TABLE, type Closer, type Failure, type ScopeState, type Work } from './state';

const CLOSED = /* @__PURE__ */ Promise.resolve();

/** Closes a scope, once. A parent passes its own `failures`, to report its children's with them. */
export function close(scope: ScopeState, failures?: Failure[]): Promise<void> {
  if (scope.closing) return scope.closing;
  scope.table = NO_TABLE;
  const id = scope.options?.id;
  if (id !== undefined) scope.runtime.scopesById.delete(id);
  if (scope.closers || scope.newestChild || scope.work || scope.abort) return closeInTurn(scope, failures);
  // Most request scopes have nothing to wait for, and close without making a promise.
  scope.closing = CLOSED;
  detach(scope);
  return CLOSED;
}

function closeInTurn(scope: ScopeState, parentFailures?: Failure[]): Promise<void> {
  // `closing` is set before any listener or hook runs, since they may call `close` or `get`.
  let finish: (closing: Promise<void>) => void = ignore;
  scope.closing = new Promise((resolve) => (finish = resolve));
  const failures = parentFailures ?? [];
  const report = (): void => {
    scope.runtime.report?.(scope, failures);
    reportFailures(failures);
  };
  finish(drain(scope, failures).then(parentFailures ? ignore : report));
  return scope.closing;
}

/** Ends, in turn: the scope's children, its work under way, `.onFinish` hooks and close hooks. */
async function drain(scope: ScopeState, failures: Failure[]): Promise<void> {
  const { runtime } = scope;
  const wait = (work: Work): Promise<unknown> => runtime.wait?.(scope, work) ?? work.promise.catch(ignore);
  scope.abort?.abort();
  const first = runtime.closing?.(scope, failures);
  if (first) await wait(first);
  for (;;) {
    const [key, work] = scope.work?.entries().next().value ?? [];
    // A child that was closing already reports its failures to whoever closed it.
    if (scope.newestChild) await close(scope.newestChild, failures).catch(ignore);
    else if (work) {
      await wait(work);
      if (scope.work?.get(key as object) === work) scope.work.delete(key as object);
    } else {
      scope.closers &&= scope.order?.(runtime.plan, scope.closers, scope) ?? scope.closers;
      const closer = scope.finishers?.pop() ?? scope.closers?.pop();
      if (!closer) break;
      if (closer.closes) scope.spent?.add(closer.recipe);
      scope.track({ recipe: closer.recipe, promise: runCloser(closer, failures) });
    }
  }
  detach(scope);
}

function detach(scope: ScopeState): void {
  const { parent, older, newer } = scope;
  scope.ended = true;
  if (!parent) return;
  if (newer) newer.older = older;
  else parent.newestChild = older;
  if (older) older.newer = newer;
  scope.older = scope.newer = undefined;
  scope.runtime.closed?.(scope);
}

/** Runs one closer to its end, and notes a failure rather than throwing it. */
export async function runCloser({ recipe, scope, run, closes }: Closer, failures: Failure[]): Promise<void> {
  const { runtime } = scope;
  try {
    await (recipe && closes && runtime.watch ? runtime.watch('closed', recipe, scope, run, scope) : run());
  } catch (error) {
    const hint = recipe && closes && runtime.hint?.('closed', recipe, closes, error);
    failures.push([`${labelOf(recipe)}: ${messageOf(error)}${hint ? `\n  hint: ${hint}` : ''}`, error]);
  }
}

/** Throws one error for all the hooks that failed, if any did. */
export function reportFailures(failures: readonly Failure[]): void {
  if (!failures.length) return;
  const errors = failures.map(([, error]) => error);
  const lines = failures.map(([line]) => line);
  throw new QuoinError('CLOSE_FAILED', listed('Everything was closed, but these hooks threw:', lines), {
    errors,
    cause: errors[0],
  });
}
