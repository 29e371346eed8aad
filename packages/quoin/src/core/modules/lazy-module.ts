import { messageOf, QuoinError } from '../errors/quoin-error';
import { tagOf } from '../keys/keys';
import type { EntriesNeed, EntriesProvide, LazyModule, Module } from '../types/modules';

/** The module that an import gives: itself, its default export, or the one module that it exports. */
type ModuleIn<Imported> = Imported extends Module
  ? Imported
  : Imported extends { readonly default: infer Default extends Module }
    ? Default
    : Extract<Imported[keyof Imported], Module>;

const isModule = (value: unknown): value is Module => tagOf(value) === 'module';

function pick(imported: unknown): Module {
  const exported = Object(imported) as Record<string, unknown>;
  const found = [...new Set(Object.values(exported).filter(isModule))];
  const module = [imported, exported.default, found.length === 1 && found[0]].find(isModule);
  if (module) return module;
  throw new QuoinError(
    'IMPORT_FAILED',
    `A lazy module's file exports ${found.length} modules. Pick one: import('./file').then((file) => file.myModule).`,
  );
}

/**
 * Puts a module behind a dynamic import, so that a bundler can split it off:
 * `lazyModule(() => import('./checkout'))`. Pass the result to `load`.
 */
export function lazyModule<Imported extends object>(
  importModule: () => PromiseLike<Imported>,
): LazyModule<EntriesProvide<ModuleIn<Imported>>, EntriesNeed<ModuleIn<Imported>>> {
  let fetching: Promise<Module> | undefined;
  const attempt = async (): Promise<Module> =>
    pick(
      await new Promise((resolve) => resolve(importModule())).catch((cause: unknown) => {
        throw new QuoinError(
          'IMPORT_FAILED',
          `Could not import a lazy module: ${messageOf(cause)}. Load it again to retry.`,
          { cause },
        );
      }),
    );
  const fetch = (): Promise<Module> =>
    (fetching ??= attempt().catch((error: unknown) => {
      fetching = undefined;
      throw error;
    }));
  return { quoin: 'lazy-module', fetch } as never;
}
