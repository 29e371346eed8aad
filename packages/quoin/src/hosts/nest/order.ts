// Where the container's start and stop go among Nest's hooks. Nest starts modules by their distance from the root,
// farthest first, and stops them in reverse. A global module, as Quoin's is, counts as the farthest of all.
import type { InjectionToken } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { QuoinError } from '../../index';

type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

/** Beyond any module that is not global, and small enough to take a half from. */
const FAR = 2 ** 31;

const HOOKS = [
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
] as const;

/** A hook that readies a provider, or ends its use. */
export type Hook = (typeof HOOKS)[number];

/**
 * Moves `own` so that its hooks run just inside those of the `wanted` providers, and of the modules under theirs:
 * after them on the way up, and before them on the way down. Returns the hooks that any of those has.
 */
export function placeInside(
  modules: ModulesContainer,
  own: unknown,
  wanted: readonly InjectionToken[],
): ReadonlySet<Hook> {
  const all = Array.from(modules.values());
  const self = all.find(({ metatype }) => metatype === own);
  const under = new Set(all.filter(({ providers }) => wanted.some((token) => providers.has(token))));
  for (const module of under) if (module !== self) for (const imported of module.imports) under.add(imported);

  const hooked = Array.from(under).filter((module) => module !== self && hooksOf(module).length > 0);
  if (hooked.length === 0) return new Set();
  if (typeof self?.distance !== 'number') {
    throw new QuoinError(
      'UNSUPPORTED_FRAMEWORK',
      "This Nest's modules have no distance, so the container could use a provider that is not ready. Use Nest 11.",
    );
  }
  self.distance = Math.min(FAR, ...hooked.map(({ distance }) => distance)) - 0.5;
  return new Set(hooked.flatMap(hooksOf));
}

function hooksOf({ providers }: NestModule): Hook[] {
  const instances = Array.from(providers.values(), ({ instance }) => Object(instance) as object);
  return HOOKS.filter((hook) => instances.some((instance) => hook in instance));
}
