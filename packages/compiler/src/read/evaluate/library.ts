// The part of the standard library that wiring is written with.
import type ts from 'typescript';
import type { Context } from './context';
import { Callable, Hole, isPrimitive, Members, Unknown } from './values';
import type { Thunk } from './values';

const method = (run: (args: unknown[]) => unknown): Callable =>
  new Callable((args: readonly Thunk[]) => run(args.map((argument) => argument())));

/** A member of an array. A {@link Hole} has any length, so nothing is known of positions in a list that has one. */
export function arrayMember(context: Context, items: unknown[], name: string, site: ts.Node): unknown {
  const hole = items.find((item) => item instanceof Hole);
  const unknown = new Unknown(hole?.node ?? site, hole?.reason);
  const apply = (callback: unknown, item: unknown, index: number): unknown =>
    item instanceof Hole
      ? item
      : context.call(callback, [() => item, () => (hole ? unknown : index), () => items], site);
  const passes = (callback: unknown) => (item: unknown, index: number) =>
    item instanceof Hole || context.isTruthy(apply(callback, item, index));
  /** What is unknown may be a list, so flattening makes a hole of it. */
  const flat = (list: unknown[]): unknown[] =>
    list.flatMap((item) => (item instanceof Unknown && !item.identity ? Hole.of(item) : item));

  switch (name) {
    case 'concat':
      return method((args) => [...items, ...flat(args)]);
    case 'flat':
      return method((args) => (args.length === 0 ? flat(items) : unknown));
    case 'map':
      return method(([callback]) => items.map((item, index) => apply(callback, item, index)));
    case 'flatMap':
      return method(([callback]) => flat(items.map((item, index) => apply(callback, item, index))));
    case 'filter':
      return method(([callback]) => items.filter(passes(callback)));
  }
  if (hole) return unknown;
  switch (name) {
    case 'length':
      return items.length;
    case 'find':
    case 'some':
    case 'every':
      return method(([callback]) => items[name as 'some'](passes(callback)));
    case 'slice':
    case 'at':
      return method((args) => (args.every(isPrimitive) ? items[name](...(args as [number])) : unknown));
    case 'join':
    case 'includes':
    case 'indexOf':
      return method((args) =>
        [...items, ...args].every(isPrimitive) ? items[name](...(args as [string])) : unknown,
      );
    default:
      return /^\d+$/.test(name) ? items[Number(name)] : unknown;
  }
}

const textMethods =
  /^(at|charAt|slice|substring|split|replace(All)?|to(Lower|Upper)Case|trim(Start|End)?|concat|includes|(starts|ends)With|(i|lastI)ndexOf)$/;

/** A member of a string. */
export function textMember(context: Context, text: string, name: string, site: ts.Node): unknown {
  if (name === 'length' || /^\d+$/.test(name)) return text[name as 'length'];
  if (!textMethods.test(name)) return new Unknown(site);
  return method((args) => {
    let isKnown = true;
    const known = (value: unknown): unknown => {
      if (isPrimitive(value) || value instanceof RegExp) return value;
      isKnown = false;
      return '';
    };
    const given = args.map((one, at) =>
      one instanceof Callable && at === 1 && name.startsWith('replace')
        ? (...parts: unknown[]) =>
            known(
              context.call(
                one,
                parts.map((part) => () => part),
                site,
              ),
            )
        : known(one),
    );
    try {
      const result: unknown = (text[name as 'slice'] as (...values: unknown[]) => unknown)(...given);
      return isKnown ? result : new Unknown(site);
    } catch (error) {
      if (error instanceof TypeError) return new Unknown(site);
      throw error;
    }
  });
}

/** `Object.keys`, `Object.values` or `Object.entries` of an object whose names can all be told. */
export function listOf(name: string, object: unknown): unknown[] | undefined {
  const names = object instanceof Members ? object.names() : undefined;
  // An object of its own puts the names in the order that the language does.
  const keys = names && Object.keys(Object.fromEntries(names.map((key) => [key, key])));
  const valueOf = (key: string): unknown => (object as Members).get(key);
  return name === 'keys'
    ? keys
    : keys?.map((key) => (name === 'values' ? valueOf(key) : [key, valueOf(key)]));
}
