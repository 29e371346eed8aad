// Calls a function of Quoin's that the checker knows nothing of. So a new form of wiring needs no rule here: the real
// function makes the real entry, and the container's own check judges it.
import * as quoin from 'quoin';
import type ts from 'typescript';
import type { Context } from '../../read/evaluate/context';
import { absent, Callable, isPrimitive, Members, Unknown } from '../../read/evaluate/values';
import { PropertyStandIn } from './properties';

/** What a call needs of the stand-ins. */
export interface Translator {
  /** The items of a list of keys or dependencies that could be followed. */
  keys(value: unknown, site: ts.Node, mayDefine: boolean): unknown[];
  /** A class that cannot be read as a key, and anything else as it is. */
  key(value: unknown): unknown;
}

/** The result of a call, and what its arguments had in them. */
export interface Made {
  readonly value: unknown;
  readonly properties: readonly PropertyStandIn[];
  readonly takesResolver: boolean;
  /** Whether what an option or a callback says of a definition, by its module and name, could not be worked out. */
  isUnsureOf(module: string | undefined, name: string): boolean;
}

/** The dependencies in an object are edges of the graph like any other. */
export function flatten(dependency: unknown, site: ts.Node): unknown[] {
  if (!(dependency instanceof Members)) return [dependency];
  const names = dependency.names();
  return names
    ? names.flatMap((name) => flatten(dependency.get(name), site))
    : [new Unknown(site, 'the members of an object in its deps cannot be told')];
}

/** What Quoin passes to a callback, as the evaluator can read it. */
function readable(value: unknown): unknown {
  const isRecord = !isPrimitive(value) && Object.getPrototypeOf(value) === Object.prototype;
  if (!isRecord || 'quoin' in (value as object)) return value;
  const record = value as Record<string, unknown>;
  return new Members(
    (name) => (name in record ? record[name] : absent),
    () => Object.keys(record),
  );
}

/** Calls `real` with real values in place of the evaluator's. */
export function callReal(
  context: Context,
  translator: Translator,
  real: (...args: unknown[]) => unknown,
  args: readonly unknown[],
  site: ts.Node,
): Made {
  const properties: PropertyStandIn[] = [];
  let takesResolver = false;
  const unsure = new Set<string>();
  const isUnsureOf: Made['isUnsureOf'] = (module, name) => unsure.has('') || unsure.has(`${module} ${name}`);
  const unknownOption = (): undefined => void unsure.add('');
  const listOf = (items: unknown[]): unknown[] => {
    const all = translator.keys(
      items.flatMap((one) => flatten(one, site)),
      site,
      false,
    );
    properties.push(...all.filter((one) => one instanceof PropertyStandIn));
    takesResolver ||= all.includes(quoin.Resolver);
    return all.filter((one) => !(one instanceof PropertyStandIn));
  };
  /** A test such as `where` is worked out if it can be. If not, it passes, which checks the most. */
  const functionOf =
    (callable: unknown) =>
    (...values: unknown[]): unknown => {
      const thunks = values.map((value) => () => readable(value));
      const result = context.choices.without(() => context.call(callable, thunks, site), new Unknown(site));
      if (!(result instanceof Unknown)) return result;
      const { module, name } = Object(values[0]) as { module?: string; name?: string };
      unsure.add(`${module} ${name}`);
      return true;
    };
  const realOf = (value: unknown): unknown => {
    if (Array.isArray(value)) return listOf(value);
    if (value instanceof Callable) return functionOf(value);
    if (!(value instanceof Members)) return value;
    // Each option is worked out only if Quoin reads it.
    const options = (value.names() ?? unknownOption() ?? []).map((name) => {
      const get = (): unknown =>
        value.get(name) instanceof Unknown ? unknownOption() : realOf(value.get(name));
      return [name, { get, enumerable: true }];
    });
    return Object.defineProperties({}, Object.fromEntries(options));
  };

  // Quoin's functions take a key, a name or deps first, and a function after the deps.
  const deps = args.findIndex(Array.isArray);
  const given = args.map((value, at) => {
    if (value instanceof Callable && args.length === 1) return translator.key(value);
    if (!(value instanceof Unknown)) return realOf(value);
    if (deps >= 0 && at > deps) return at === deps + 1 ? functionOf(value) : unknownOption();
    return deps === 1 ? `<${value.node.getText()}>` : translator.key(value);
  });
  const lost = given.find((one) => one instanceof Unknown);
  if (lost) return { value: lost, properties, takesResolver, isUnsureOf };
  const value = real(...given);
  if (value instanceof Promise) value.catch(() => {});
  const isWiring = typeof (value as { quoin?: unknown } | undefined)?.quoin === 'string';
  return { value: isWiring ? value : new Unknown(site), properties, takesResolver, isUnsureOf };
}
