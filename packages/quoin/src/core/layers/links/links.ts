// Links let a scope see the instances of a scope that is not its parent.
import { QuoinError } from '../../errors/quoin-error';
import { placeName } from '../../keys/scope-kind';
import { withDependents } from '../../plan/relations';
import { reportFailures } from '../../scopes/close';
import { evict, workOn } from '../../scopes/evict';
import type { Failure, JoinPoints, ScopeState } from '../../scopes/state';
import { reach } from '../../support/walk';
import type { ScopeKind } from '../../types/scope-kind';

export class Links {
  /** For each open scope, what it is linked to. */
  readonly #to = new Map<ScopeState, Map<ScopeKind | undefined, ScopeState>>();
  /** For each scope, the open ones that are linked to it. */
  readonly #from = new WeakMap<ScopeState, Set<ScopeState>>();
  /** A scope is here once for each ended link that it still has creations under way from. */
  readonly #draining: ScopeState[] = [];

  /** The scopes whose instances `scope` can be given, besides its own. */
  seenBy(scope: ScopeState): ScopeState[] {
    return [...(this.#to.get(scope)?.values() ?? [])].concat(scope.parent ?? []);
  }

  /** Whether other scopes can be given the instances of `scope`. */
  isSeen(scope: ScopeState): boolean {
    return !!(scope.newestChild ?? this.#from.get(scope));
  }

  /** Lets `scope` see `other`, which is `undefined` when the caller gave no scope. */
  link(scope: ScopeState, other: ScopeState | undefined): void {
    const refusal = (cure: string): QuoinError =>
      new QuoinError('CANNOT_LINK', `Cannot link ${placeName(scope.kind)}: ${cure}.`);
    if (other?.root !== scope.root || !scope.kind?.links.includes(other.kind as ScopeKind)) {
      throw refusal('the other scope must be in the same container, and in the links of the kind');
    }
    const links = this.#to.get(scope) ?? new Map<ScopeKind | undefined, ScopeState>();
    const earlier = links.get(other.kind);
    if (earlier && earlier !== other && !earlier.closing) throw refusal('unlink the other one first');
    if (this.#draining.includes(scope))
      throw refusal('its last link is still in use, so await unlink() or close() first');
    this.#to.set(scope, links.set(other.kind, other));
    this.#from.set(other, (this.#from.get(other) ?? new Set<ScopeState>()).add(scope));
    // So that it takes the long way of closing, on which `closing` is called.
    other.closers ??= [];
  }

  /** Ends the link from `scope` to `other`, if there is one. */
  async unlink(scope: ScopeState, other: ScopeState | undefined): Promise<void> {
    const links = this.#to.get(scope);
    if (!other || links?.get(other.kind) !== other) return;
    links.delete(other.kind);
    const failures = await this.#evict([scope], other);
    // Only now, so that the other scope does not close under what is still closing here.
    if (links.get(other.kind) !== other) this.#from.get(other)?.delete(scope);
    reportFailures(failures);
  }

  readonly linked: NonNullable<JoinPoints['linked']> = (from, { kind, node }, needed) => {
    let linked;
    for (let scope: ScopeState | undefined = from; scope; scope = scope.parent)
      linked ??= this.#to.get(scope)?.get(kind);
    if (!needed || (linked && !linked.closing)) return linked;
    throw new QuoinError(
      linked ? 'LINK_CLOSED' : 'NOT_LINKED',
      `This needs a link from ${placeName(from.kind)} to an open ${placeName(kind)}. Call linkTo() with one.`,
      { steps: [node] },
    );
  };

  /** What was built from the links to a scope closes before anything of its own. */
  readonly closing: NonNullable<JoinPoints['closing']> = (scope, failures) => {
    const linking = this.#from.get(scope);
    return linking?.size
      ? { promise: this.#evict([...linking], scope).then((more) => failures.push(...more)) }
      : undefined;
  };

  closed(scope: ScopeState): void {
    if (!this.#to.size) return;
    this.#to.get(scope)?.forEach((linked) => this.#from.get(linked)?.delete(scope));
    this.#to.delete(scope);
  }

  /** Closes what `scopes` built from their link to `linked`. */
  async #evict(scopes: readonly ScopeState[], linked: ScopeState): Promise<Failure[]> {
    const { plan } = linked.runtime;
    const stale = withDependents(
      plan,
      plan.all().filter(({ kind }) => kind === linked.kind),
    );
    const reached = (): ScopeState[] =>
      reach(scopes, (scope) => [...scope.children(), ...(this.#from.get(scope) ?? [])]);
    // Until those creations end the old instances stay, and must not mix with those of a new link.
    const waiting = workOn(reached(), stale) ? scopes : [];
    this.#draining.push(...waiting);
    const failures = await evict(reached, stale);
    for (const scope of waiting) this.#draining.splice(this.#draining.indexOf(scope), 1);
    return failures;
  }
}
