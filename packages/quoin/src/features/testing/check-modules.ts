import {
  createContainer,
  Handle,
  keyName,
  listed,
  messageOf,
  QuoinError,
  resolveLater,
  type Container,
  type Key,
  type Plan,
  type Scope,
  type ScopeKind,
} from '../../core';
import { withReplacements, type TestContainerOptions } from './test-container';

/** The options of a test container, and the values that are needed to build every definition. */
export interface CheckModulesOptions extends Omit<TestContainerOptions, 'allowOpenScopes'> {
  /** A value for each `supplied` key. */
  readonly supply?: readonly (readonly [key: Key, value: unknown])[];
  /** The arguments for each definition that has `param`s. */
  readonly args?: readonly (readonly [key: Key, args: readonly unknown[]])[];
}

/** Opens one scope of every kind: under its parent, linked and supplied. */
function openScopes(
  app: Container,
  { graph }: Plan,
  supply: ReadonlyMap<Key, unknown>,
): Map<ScopeKind | undefined, Scope> {
  const scopes = new Map<ScopeKind | undefined, Scope>();
  // The levels come parents and links first.
  for (const [kind, level] of graph.views.get(undefined) ?? []) {
    if (!kind) continue;
    const scope: Scope = (scopes.get(kind.parent) ?? app).createScope(kind);
    scopes.set(kind, scope);
    for (const link of kind.links) scope.linkTo(scopes.get(link) as Scope);
    for (const { lifetime, key } of level.nodes) {
      if (lifetime === 'supplied' && supply.has(key)) scope.supply(key, supply.get(key));
    }
  }
  return scopes;
}

/**
 * Builds every definition in every kind of scope, then closes it all, and returns the names of what it built.
 * It finds what a check of the graph cannot: a constructor that throws, or a `Resolver` look-up that fails.
 */
export async function checkModules(options: CheckModulesOptions): Promise<string[]> {
  const app: Container = createContainer(withReplacements(options));
  const { plan } = Handle.stateOf(app as unknown as Handle).runtime;
  const args = new Map(options.args);
  const scopes = openScopes(app, plan, new Map(options.supply));
  const errors: unknown[] = [];
  const built: string[] = [];

  const recipes = plan
    .all()
    .filter(({ node }) => !node.spec.present && !node.spec.stage && node.lifetime !== 'supplied')
    // What takes arguments goes first, since a shared instance that does must exist before its dependents.
    .sort((a, b) => b.params - a.params);
  // A Resolver's get() may count on start(). What fails here fails again below, and is reported there.
  await app.start().catch(() => undefined);
  for (const recipe of recipes) {
    const { node } = recipe;
    const scope = Handle.stateOf((scopes.get(node.kind) ?? app) as unknown as Handle);
    const given = node.keys.map((key) => args.get(key)).find(Boolean) ?? [];
    try {
      await resolveLater(recipe, scope, scope, given);
      if (!node.spec.wrapsFor) built.push(keyName(node.key));
    } catch (error) {
      errors.push(error);
    }
  }
  await app.close().catch((error: unknown) => errors.push(error));

  if (errors.length === 0) return built;
  const heading = `checkModules found ${errors.length} problem(s). It takes arguments in "args", and supplied values in "supply".`;
  throw new QuoinError('CHECK_FAILED', listed(heading, errors.map(messageOf)), { errors });
}
