// What the source says of a property. Nothing runs, so nothing here can come from the environment.
import * as quoin from 'quoin';
import ts from 'typescript';
import type { Choices } from '../../read/evaluate/choices';
import { absent, Assigned, Callable, Members, option, Unknown } from '../../read/evaluate/values';
import type { Thunk } from '../../read/evaluate/values';

/** One place that needs a property. */
export interface PropertyUse {
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  /** The default as JSON. */
  readonly default: string | undefined;
  /** Whether it has a default that only run time knows. */
  readonly computed: boolean;
  readonly neededBy: string;
}

const isPlain = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every(isPlain)
    : value === null || ['string', 'number', 'boolean'].includes(typeof value);

/** Quoin's own parsers, for the words in which they say what they expect. */
export const parsers = Object.fromEntries(
  (['asBoolean', 'asDuration', 'asInteger', 'asList', 'asNumber', 'asOneOf'] as const).map((name) => [
    name,
    (args: readonly Thunk[], site: ts.Node): unknown => {
      const values = args.map((argument) => argument());
      const [first] = values;
      const range = first instanceof Members && { min: option(first, 'min'), max: option(first, 'max') };
      if (Object.values(range || values).some((one) => one instanceof Unknown)) return new Unknown(site);
      return (quoin[name] as (...given: unknown[]) => unknown)(...(range ? [range] : values));
    },
  ]),
);

/** A `property()` in deps. Its options are read only if someone asks for the settings. */
export class PropertyStandIn {
  readonly #name: Thunk | undefined;
  readonly #options: Thunk | undefined;
  readonly #site: ts.Node;
  readonly #mayBeRequired: boolean;

  constructor([name, options]: readonly Thunk[], site: ts.Node, mayBeRequired = true) {
    this.#mayBeRequired = mayBeRequired;
    this.#name = name;
    this.#options = options;
    this.#site = site;
  }

  describe(choices: Choices, neededBy: string): PropertyUse | Unknown {
    const sure = (thunk: Thunk | undefined): unknown =>
      choices.without(() => thunk?.(), new Unknown(this.#site));
    const [name, options] = [sure(this.#name), sure(this.#options)];
    if (typeof name !== 'string' || options instanceof Unknown) return new Unknown(this.#site);
    const member = (option: string): unknown =>
      options instanceof Members ? sure(() => options.get(option)) : absent;
    const fallback = member('default');
    const isKnown = fallback === absent || fallback === undefined || isPlain(fallback);
    return {
      name,
      type: choices.without(() => this.#typeOf(member('parse')), 'what its parser accepts') as string,
      required: this.#mayBeRequired && fallback === absent,
      default: isKnown && fallback !== absent ? JSON.stringify(fallback) : undefined,
      computed: !isKnown,
      neededBy,
    };
  }

  #typeOf(parser: unknown): string {
    if (parser === absent || parser === undefined) return 'text';
    const expected =
      parser instanceof Assigned
        ? parser.members.get('expected')
        : (parser as { expected?: unknown }).expected;
    if (typeof expected === 'string') return expected;
    const options = ts.isCallExpression(this.#site) && this.#site.arguments.at(-1);
    const written =
      options &&
      ts.isObjectLiteralExpression(options) &&
      options.properties.find(({ name }) => name?.getText() === 'parse');
    const code = written && ts.isPropertyAssignment(written) ? written.initializer : undefined;
    const isNamed =
      code && !ts.isFunctionLike(code) && !(parser instanceof Callable && !ts.isIdentifier(code));
    return `what ${isNamed ? code.getText().replace(/\s+/g, ' ') : 'its parser'} accepts`;
  }
}
