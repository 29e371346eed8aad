/** A kind of scope, such as a session or a request. `Visible` names the kinds whose definitions it sees, and `Above` those that it is opened under. */
export interface ScopeKind<
  Name extends string = string,
  Visible extends string = string,
  Above extends string = string,
> {
  readonly quoin: 'scope';
  /** The name that errors and graphs show. */
  readonly name: Name;
  /** The kind that scopes of this kind are opened on; the container when there is none. */
  readonly parent: ScopeKind | undefined;
  /** The kinds that scopes of this kind may be linked to. */
  readonly links: readonly ScopeKind[];
  readonly '~visible': Visible;
  readonly '~above'?: Above;
}
