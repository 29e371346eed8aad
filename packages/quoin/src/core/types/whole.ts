// The check of a whole graph, and the container that it makes.
import type { AsProvided, Complete, Lacked } from './checks';
import type { Container } from './container';
import type { Key } from './ids';
import type { EntriesNeed, EntriesProvide, Module } from './modules';
import type { NoInfer } from './no-infer';
import type { ContainerOptions } from './options';
import type { IdsOf } from './wiring';

/** Everything that some modules and external keys provide. */
export type ProvidedBy<Modules extends readonly Module[], External extends readonly Key[]> =
  EntriesProvide<Modules[number]> | IdsOf<External>;

/** The check of a whole graph. */
export type Whole<Modules extends readonly Module[], External extends readonly Key[]> = Complete<
  ProvidedBy<Modules, External>,
  EntriesNeed<Modules[number]>
>;

/**
 * {@link ContainerOptions}, which compile only if their graph is complete. A function that wraps
 * `createContainer` takes these to keep the check.
 */
export type CheckedOptions<
  Modules extends readonly Module[],
  External extends readonly Key[],
> = ContainerOptions<Modules, External> & NoInfer<Whole<Modules, External>>;

/** What the container of some modules and external keys provides. */
export type Had<Modules extends readonly Module[], External extends readonly Key[]> = AsProvided<
  ProvidedBy<Modules, External> | Lacked<EntriesNeed<Modules[number]>, ProvidedBy<Modules, External>>
>;

/** The type of the container that these modules and external keys make. */
export type ContainerOf<Modules extends readonly Module[], External extends readonly Key[] = []> = Container<
  Had<Modules, External>
>;
