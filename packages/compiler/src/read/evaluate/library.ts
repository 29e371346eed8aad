import type ts from 'typescript';
import type { Context } from './context';
import { Callable, Unknown } from './values';
import type { Thunk } from './values';

/**
 * The members of an array that lists of modules and definitions are built with.
 * An `Unknown` item may be a spread of any length, so positions after it are unknown too.
 */
export function arrayMember(context: Context, items: unknown[], name: string, site: ts.Node): unknown {
  const hole = items.find((item) => item instanceof Unknown && !item.identity);
  const method = (run: (args: readonly Thunk[]) => unknown): Callable => new Callable(run);
  const apply = ([callback]: readonly Thunk[], item: unknown, index: number): unknown =>
    context.call(callback?.(), [() => item, () => index], site);

  switch (name) {
    case 'length':
      return hole ?? items.length;
    case 'concat':
      return method((args) => items.concat(...args.map((argument) => argument())));
    case 'flat':
      return method(() => items.flat());
    case 'map':
    case 'flatMap':
      return method((args) =>
        items.map((item, index) => apply(args, item, index)).flat(name === 'map' ? 0 : 1),
      );
    case 'filter':
      return method((args) => items.filter((item, index) => context.isTruthy(apply(args, item, index))));
    default:
      return /^\d+$/.test(name) ? (hole ?? items[Number(name)]) : new Unknown(site);
  }
}
