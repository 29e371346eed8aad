import {
  checkedPlan,
  createContainer,
  defineModule,
  log,
  QuoinError,
  type Container,
  type ContainerOptions,
  type FullOptions,
  type GraphOptions,
  type Key,
  type Module,
  type ModuleEntry,
  type Scope,
} from '../../core';
import { modulesIn, overridesModule } from './overrides';
import { mock, type MockProvider } from './mock';
import { standInFor, type Replacements } from './replace';
import { narrowTo } from './roots';

/** The options of a container, and what a test changes in it. */
export interface TestContainerOptions extends ContainerOptions {
  /** Definitions that replace those of `modules`, in whichever scope they are, or add to them. */
  readonly overrides?: readonly ModuleEntry[];
  /** Puts one module in the place of another, wherever it is included. Nothing of the real one is checked or built. */
  readonly replace?: Replacements;
  /** Only what these keys need is checked, and built. The rest is left out of the container. */
  readonly roots?: readonly Key[];
  /** Mocks each needed key that nothing defines, with functions from this provider, such as `vi.fn`. */
  readonly mockMissing?: MockProvider;
  /** Lets `withTestContainer` and the fixture pass though a scope was left open. */
  readonly allowOpenScopes?: boolean;
}

/** A container for one test. Its look-ups are checked at run time only, as a test's graph is often partial. */
export interface TestContainer extends Container {
  /**
   * Replaces definitions, and closes what was built from the old ones. It resolves to a function that undoes
   * the change.
   */
  override(...entries: ModuleEntry[]): Promise<() => Promise<void>>;
  /** Returns the scopes that are open, oldest first. */
  openScopes(): {
    /** The open scope. */
    readonly scope: Scope;
    /** The stack of the call that opened it. */
    readonly openedAt: string;
  }[];
}

/** The container's options once the overrides and mocks are among its modules. */
export function withReplacements(options: TestContainerOptions): GraphOptions {
  const { overrides = [], mockMissing, roots } = options;
  const narrowing = roots && { narrow: narrowTo(roots) };
  const standIn = standInFor(options.replace);
  const included = new Set(modulesIn(options.modules, standIn));
  for (const [real, fake] of options.replace ?? []) {
    if (!included.has(fake))
      log(options, 'warn', `Nothing includes module "${real.name}", so "${fake.name}" replaces nothing.`);
  }
  const modules: Module[] = [...options.modules, overridesModule(options.modules, overrides, standIn)];
  if (mockMissing) {
    // Only what is defined nowhere: a key that is private, or in the wrong scope, is a fault that a mock would hide.
    const { nodes, problems } = checkedPlan({ ...options, standIn, modules }).graph;
    const defined = new Set(nodes.flatMap(({ keys }) => keys));
    const missing = problems
      .flatMap(({ error }) => (error.code === 'MISSING_DEFINITION' ? error.steps.slice(-1) : []))
      .flatMap(({ key }) => (defined.has(key) || roots?.includes(key) ? [] : key));
    modules.push(
      defineModule(
        'mocks',
        [...new Set(missing)].map((key) => mock(key, mockMissing)),
      ),
    );
  }
  return { ...options, ...narrowing, standIn, modules };
}

/** The caller's part of the stack: what is left below `createScope`. */
function callSite(): string {
  const frames = (new Error().stack ?? '').split('\n').slice(1);
  const below = frames.findIndex((frame) => frame.includes('createScope')) + 1;
  return frames.slice(below, below + 3).join('\n');
}

/** The scopes that their owner keeps open between uses, as tenants are. They are no leak. */
const kept = /* @__PURE__ */ new WeakSet<Scope>();

/** Makes a container with overrides, not yet started. Closing it is the caller's job. */
export function createTestContainer(options: TestContainerOptions): TestContainer {
  let open: { scope: Scope; openedAt: string }[] = [];
  const stillOpen = (): typeof open => (open = open.filter(({ scope }) => !scope.closed));
  let room = 64;
  const onOpen: FullOptions['onOpen'] = (scope, opening) => {
    if (opening?.detached) kept.add(scope);
    if (open.push({ scope, openedAt: callSite() }) > room) room = 64 + 2 * stillOpen().length;
  };
  const container: Container = createContainer({ ...withReplacements(options), onOpen } as ContainerOptions);
  const extras: Omit<TestContainer, keyof Container> = {
    async override(...entries) {
      const module = overridesModule(container.modules, entries, standInFor(options.replace));
      await container.load(module);
      let undone: Promise<void> | undefined;
      return () => (undone ??= container.unload(module));
    },
    openScopes: () => [...stillOpen()],
  };
  return Object.assign(container, extras);
}

function assertNoOpenScopes(app: TestContainer): void {
  const open = app
    .openScopes()
    .filter(({ scope }) => !kept.has(scope))
    .map(({ scope, openedAt }) => {
      return `\n- scope "${scope.kind.name}"${scope.id === undefined ? '' : ` with id "${scope.id}"`}, opened\n${openedAt}`;
    });
  if (open.length === 0) return;
  throw new QuoinError(
    'SCOPES_LEFT_OPEN',
    `The test left ${open.length} scope(s) open. Close them, or pass allowOpenScopes: true.${open.join('')}`,
  );
}

/**
 * Runs `test` with a started container, and closes it whatever happens. A scope left open is a failure.
 *
 * @example
 * ```ts
 * import { defineModule, token, value } from 'quoin';
 * import { withTestContainer } from 'quoin/testing';
 * import { expect, test } from 'vitest';
 *
 * const Clock = token('Clock').of<{ now(): number }>();
 * const platform = defineModule('platform', [value(Clock, Date)]);
 *
 * test('time stands still', () =>
 *   withTestContainer({ modules: [platform], overrides: [value(Clock, { now: () => 0 })] }, (container) => {
 *     expect(container.get(Clock).now()).toBe(0);
 *   }));
 * ```
 */
export async function withTestContainer<T>(
  options: TestContainerOptions,
  test: (app: TestContainer) => T | Promise<T>,
): Promise<T> {
  const app = createTestContainer(options);
  let result: T;
  try {
    await app.start();
    result = await test(app);
    if (!options.allowOpenScopes) assertNoOpenScopes(app);
  } catch (error) {
    // The test's own failure is the one worth reporting.
    await app.close().catch(() => undefined);
    throw error;
  }
  await app.close();
  return result;
}

/**
 * `withTestContainer` as a fixture for the `test.extend` of Vitest or Playwright: a new container for each
 * test.
 *
 * @example
 * ```ts
 * import { defineModule, single } from 'quoin';
 * import { containerFixture, type TestContainer } from 'quoin/testing';
 * import { expect, test } from 'vitest';
 *
 * class Cart {
 *   items: string[] = [];
 * }
 *
 * const it = test.extend<{ container: TestContainer }>({
 *   container: containerFixture({ modules: [defineModule('shop', [single(Cart)])] }),
 * });
 *
 * it('starts empty', ({ container }) => expect(container.get(Cart).items).toEqual([]));
 * ```
 */
export function containerFixture(
  options: TestContainerOptions,
): (context: object, use: (app: TestContainer) => Promise<void>) => Promise<void> {
  // eslint-disable-next-line no-empty-pattern -- the runners read this pattern to learn which fixtures are needed
  return ({}, use) => withTestContainer(options, use);
}
