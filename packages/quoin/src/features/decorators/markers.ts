// Parameter types that tell @quoin/compiler which kind of dependency to write. To tsc each is the plain
// type of the argument. The compiler knows them by their @quoin tag, which survives renaming and bundling.
/* eslint-disable @typescript-eslint/no-unused-vars -- some type parameters are read only by the compiler */
import type { Consumer } from '../../core';

/**
 * A parameter that receives `lazy(key)`: a function that looks the instance up when it is called.
 * @quoin lazy
 */
export type Lazy<T> = () => T;

/**
 * A parameter that receives `named(key, qualifier)`.
 * @quoin named
 */
export type Named<T, _Qualifier extends string | number> = T;

/**
 * A parameter that receives `param()`: the next argument of the look-up.
 * @quoin param
 */
export type Param<T> = T;

/**
 * A parameter that receives `property(name)`, parsed as `T`.
 * @quoin property
 */
export type Property<_Name extends string, T = string> = T;

/**
 * A parameter that receives `allNamed(key)`: the key's qualified instances, by their qualifiers.
 * @quoin allNamed
 */
export type AllNamed<T> = ReadonlyMap<string | number, T>;

/**
 * A parameter of a factory that receives `consumer()`: the definition that it is being built for.
 * @quoin consumer
 */
export type ForConsumer = Consumer | undefined;
