// Quoin's API for the evaluator. It builds real definitions and modules around empty classes, so that the
// container's own check judges them, and the rules are not written a second time.
import * as quoin from 'quoin';
import type { Key, Module, ScopeKind } from 'quoin';
import ts from 'typescript';
import type { Choices } from '../../read/evaluate/choices';
import type { Context, Intrinsics } from '../../read/evaluate/context';
import type { Sources } from '../../read/evaluate/sources';
import { absent, Callable, Members, option, standInClass, Unknown } from '../../read/evaluate/values';
import type { Thunk } from '../../read/evaluate/values';
import { callReal, flatten, type Made } from './calls';
import { isQuoins } from './own';
import { parsers, PropertyStandIn } from './properties';
import type { PropertyUse } from './properties';

/** Something that the evaluator could not follow. One that `mayDefine` keys casts doubt on what seems missing. */
export interface Gap {
  readonly unknown: Unknown;
  readonly mayDefine: boolean;
}

/** The call that made a definition, and the properties that it needs. */
export interface Origin {
  readonly site: ts.Node;
  readonly properties: readonly PropertyStandIn[];
  /** Whether the project itself asks for the `Resolver`. What Quoin looks up with it is in the graph. */
  readonly takesResolver?: boolean;
  readonly isUnsureOf?: Made['isUnsureOf'];
}

type Untyped = (...args: unknown[]) => unknown;
type Rule = (args: readonly Thunk[], site: ts.Node) => unknown;

/** What the functions that make a container evaluate to. */
export const containerFunction = new Callable((_args, site) => new Unknown(site));

/** What `withScope` evaluates to. */
export const jobFunction = new Callable((_args, site) => new Unknown(site));

/** Methods whose arguments do not matter to the graph, and so need not be worked out. */
const inert = new Set(['hiding', 'taking', 'onClose', 'onFinish', 'afterFinish']);

const neverCalled = (): void => {};

const tagOf = (value: unknown): unknown => (value as { quoin?: unknown } | null | undefined)?.quoin;

/** One evaluation's stand-ins, with where each was written and what could not be followed. */
export class StandIns implements Intrinsics {
  readonly gaps: Gap[] = [];
  /** Where each definition was written. Its properties have values only at run time, so they are kept out of `deps`. */
  readonly origins = new Map<unknown, Origin>();
  /** The branch that this evaluation takes of each `choose`, by its property. */
  readonly chosen = new Map<string, string>();
  /** The properties that `choose` reads. */
  readonly choosers: PropertyUse[] = [];
  /** Where each token was made. */
  readonly tokens = new Map<unknown, ts.Node>();
  /** The kinds of scope that have definitions. */
  readonly kinds = new Set<ScopeKind>();
  /** The functions that stand in for Quoin's. */
  readonly functions = new Set<unknown>([containerFunction, jobFunction]);
  readonly #choices: Choices;
  /** What Quoin's own code made, and is yet to be given the place of the project's call. */
  readonly #unplaced = { definitions: [] as unknown[], gaps: [] as number[] };
  readonly #sources: Sources;
  readonly #shared = new Map<unknown, unknown>();
  readonly #api: Map<string, unknown>;

  constructor(sources: Sources, choices: Choices) {
    this.#choices = choices;
    this.#sources = sources;

    const forms = [
      'single',
      'factory',
      'scoped',
      'singleAsync',
      'factoryAsync',
      'scopedAsync',
      'decorate',
      'value',
      'supplied',
    ] as const;
    const rules: Record<string, Rule> = {
      ...Object.fromEntries(
        forms.map((form) => [form, this.#form(quoin[form] as Untyped, form === 'value')]),
      ),
      param: () => quoin.param(),
      consumer: () => quoin.consumer(),
      property: (args, site) => new PropertyStandIn(args, site),
      ...parsers,
      choose: (args, site) => this.#choose(args, site),
      token: ([name], site) => {
        const of = new Callable(() => {
          const made = quoin.token(this.#text(name)).of();
          this.tokens.set(made, site);
          return made;
        });
        return new Members(() => of);
      },
      named: ([key, qualifier]) => {
        const value = qualifier?.();
        return value instanceof Unknown
          ? new Unknown(value.node, value.reason)
          : this.#withKey(key, (found) => quoin.named(found as Key, value as string));
      },
      defineScope: ([name, options], site) => {
        const [parent, links = []] = ['parent', 'links'].map((one) => option(options?.(), one));
        const unknown = [parent, links].flat().find((kind) => kind !== undefined && tagOf(kind) !== 'scope');
        if (unknown) return new Unknown(site);
        return quoin.defineScope(this.#text(name), (parent ? { parent, links } : { links }) as never);
      },
      within: ([kinds, entries], site) => {
        const unknown = [kinds?.()].flat().find((kind) => kind instanceof Unknown);
        for (const kind of unknown ? [] : [kinds?.()].flat()) this.kinds.add(kind as ScopeKind);
        return unknown ?? quoin.within(kinds?.() as ScopeKind, this.list(entries?.(), site) as never);
      },
      defineModule: ([name, entries, options], site) =>
        quoin.defineModule(this.#text(name), this.list(entries?.(), site) as never, {
          eager: this.flag(option(options?.(), 'eager'), false),
        }),
      onePerProcess: ([, definition]) => definition?.(),
      // How Quoin's adapters make the keys that all copies of Quoin share.
      sharedAcrossCopies: ([name, make], site) =>
        this.#once(name?.(), () => (make?.() as Callable).call([], site)),
    };
    this.#api = new Map<string, unknown>([
      ...Object.entries(rules).map(([name, rule]) => [name, new Callable(guarded(rule))] as const),
      ...['createContainer', 'verify', 'startQuoin'].map((name) => [name, containerFunction] as const),
      ['withScope', jobFunction],
    ]);
  }

  declaration(node: ts.NamedDeclaration, read: Thunk, context: Context): unknown {
    // A bundler gives a second function of one name a suffix.
    const name = node.name?.getText().replace(/\$\d+$/, '') ?? '';
    const isKnown = this.#api.has(name) || Object.hasOwn(quoin, name) || name === 'tenantProperty';
    if (!isKnown || !isQuoins(this.#sources, node.name as ts.Node)) return absent;
    const real: unknown = quoin[name as keyof typeof quoin];
    const found =
      this.#api.get(name) ??
      (name === 'tenantProperty'
        ? this.#tenantProperty(read())
        : typeof real === 'function'
          ? this.#real(context, real as Untyped)
          : real);
    this.functions.add(found);
    return found;
  }

  /** An entry point may export another function under the name of one that makes a container, as `quoin/mini` does. */
  exported(name: string, value: unknown): unknown {
    const isOwn =
      value instanceof Callable &&
      value.node &&
      this.#api.get(name) === containerFunction &&
      this.#isOwn(value.node);
    return isOwn ? containerFunction : value;
  }

  member(owner: object, name: string, site: ts.Node, context: Context): unknown {
    const real: unknown = tagOf(owner) ? (owner as Record<string, unknown>)[name] : undefined;
    if (name === 'name' && typeof real === 'string') return real;
    if (typeof real !== 'function') return new Unknown(site);
    const method = new Callable(
      guarded((args) => {
        const values = inert.has(name) ? [neverCalled] : args.map((argument) => argument());
        const given =
          name === 'eager'
            ? [this.flag(values[0], true)]
            : name === 'bind'
              ? this.keys(values, site)
              : values.map((one) => this.key(one));
        const next = callReal(context, this, real.bind(owner) as Untyped, given, site).value;
        if (!(next instanceof Unknown) && next !== owner)
          this.#made(next, this.origins.get(owner) ?? { site, properties: [] });
        return next;
      }),
    );
    this.functions.add(method);
    return method;
  }

  /** What Quoin's own code makes, or cannot follow, is located at the project's call of that code. */
  returned(value: unknown, { node }: Callable, site: ts.Node): unknown {
    if (!node || !this.#isOwn(node) || this.#isOwn(site)) return value;
    for (const made of this.#unplaced.definitions.splice(0))
      this.origins.set(made, { ...(this.origins.get(made) as Origin), site });
    for (const at of this.#unplaced.gaps.splice(0))
      this.gaps[at] = { ...(this.gaps[at] as Gap), unknown: new Unknown(site) };
    return value instanceof Unknown && this.#isOwn(value.node) ? new Unknown(site) : value;
  }

  /** The tokens and classes that were met, each with its name and the place that makes it. */
  namedKeys(classes: Iterable<unknown>): { name: string; node: ts.Node }[] {
    return [...this.tokens.keys(), ...classes].flatMap((key) => {
      const node = this.tokens.get(key) ?? (key as { node?: ts.Node }).node;
      return node ? { name: quoin.keyName(key as Key), node } : [];
    });
  }

  /** An option that is on or off. Where only run time knows, each is tried in turn. */
  flag(value: unknown, byDefault: boolean): boolean {
    if (!(value instanceof Unknown)) return Boolean(value ?? byDefault);
    const text = value.node.getText();
    if (this.#choices.holds(value.fact, text)) return true;
    // It is probably false, but nothing says that it is not missing.
    return (
      byDefault &&
      this.#choices.choose(value.fact.id, [`\`${text}\` is false`, `\`${text}\` is undefined`], false) === 1
    );
  }

  /** The items of a list that could be followed. The others are recorded as gaps. */
  list(value: unknown, site: ts.Node, mayDefine = true): unknown[] {
    const items = Array.isArray(value) ? value : [value instanceof Unknown ? value : new Unknown(site)];
    return items.flatMap((item) => {
      if (!(item instanceof Unknown)) return [item];
      if (this.#choices.truthOf(item.fact) === false) return [false];
      const at = this.gaps.push({ unknown: item, mayDefine }) - 1;
      if (this.#isOwn(item.node)) this.#unplaced.gaps.push(at);
      return [];
    });
  }

  /** As {@link list}, for a list of keys or dependencies. */
  keys(value: unknown, site: ts.Node, mayDefine = true): Key[] {
    return this.list(
      Array.isArray(value) ? value.map((item) => this.key(item)) : value,
      site,
      mayDefine,
    ) as Key[];
  }

  #isOwn(node: ts.Node): boolean {
    return isQuoins(this.#sources, node);
  }

  #made(entry: unknown, origin: Origin): void {
    this.origins.set(entry, origin);
    if (this.#isOwn(origin.site)) this.#unplaced.definitions.push(entry);
  }

  #real(context: Context, real: Untyped): Callable {
    return new Callable(
      guarded((args, site) => {
        const { value, ...found } = callReal(
          context,
          this,
          real,
          args.map((one) => one()),
          site,
        );
        if (!(value instanceof Unknown)) this.#made(value, { site, ...found });
        return value;
      }),
    );
  }

  /** Its own code hides the default from the graph, since any tenant may have a value in its place. */
  #tenantProperty(code: unknown): unknown {
    if (!(code instanceof Callable)) return code;
    return new Callable((args, site) => {
      const before = this.origins.size;
      const module = code.call(args, site);
      const properties = [new PropertyStandIn(args.slice(1), site, false)];
      for (const [made, origin] of [...this.origins].slice(before))
        if (origin.properties.length > 0 && this.#isOwn(origin.site))
          this.origins.set(made, { ...origin, properties });
      return module;
    }, code.node);
  }

  #form(define: Untyped, takesValue: boolean): Rule {
    return ([key, deps, create], site) =>
      this.#withKey(key, (found) => {
        const given = takesValue ? [] : (deps?.() ?? []);
        const all: unknown[] = this.keys(
          Array.isArray(given) ? given.flatMap((one) => flatten(one, site)) : given,
          site,
          false,
        );
        const properties = all.filter((one) => one instanceof PropertyStandIn);
        const definition = define(
          found,
          all.filter((one) => !(one instanceof PropertyStandIn)),
          create && neverCalled,
        );
        const written = ts.isCallExpression(site) ? site.arguments[1]?.getText() : '';
        const isQuoinsAsking = this.#isOwn(site) && /\bResolver\b/.test(written ?? '');
        this.#made(definition, {
          site,
          properties,
          takesResolver: all.includes(quoin.Resolver) && !isQuoinsAsking,
        });
        return definition;
      });
  }

  /** Takes one branch, and the next evaluation another. The default goes first, so that it is the one drawn. */
  #choose([property, branches, options]: readonly Thunk[], site: ts.Node): unknown {
    const [name, table, fallback] = [property?.(), branches?.(), option(options?.(), 'default')];
    const names = table instanceof Members ? table.names() : undefined;
    if (typeof name !== 'string' || !names) return table instanceof Unknown ? table : new Unknown(site);
    const order = names.toSorted((a, b) => Number(b === fallback) - Number(a === fallback));
    const labels = order.map((one) => `${name} is ${one}`);
    const taken = this.chosen.get(name) ?? order[this.#choices.choose(`choose ${name}`, labels)] ?? '';
    this.chosen.set(name, taken);
    this.choosers.push({
      name,
      type: `one of ${names.join(', ')}`,
      required: fallback === undefined,
      default: typeof fallback === 'string' ? JSON.stringify(fallback) : undefined,
      computed: fallback instanceof Unknown,
      neededBy: 'choose()',
    });
    const [module = quoin.defineModule(taken, [])] = names.includes(taken)
      ? this.list([(table as Members).get(taken)], site)
      : [];
    return quoin.choose(name, Object.fromEntries(names.map((one) => [one, module as Module])));
  }

  #withKey(given: Thunk | undefined, make: Untyped): unknown {
    const key = this.key(given?.());
    return key instanceof Unknown ? key : make(key);
  }

  /** A class from a package that cannot be read, or a plain function, is a key all the same. */
  key(value: unknown): unknown {
    if (value instanceof Callable)
      return this.#once(value, () =>
        standInClass((value.node as ts.NamedDeclaration | undefined)?.name?.getText() ?? ''),
      );
    if (!(value instanceof Unknown) || !value.identity) return value;
    const { identity } = value;
    return this.#once(identity, () => standInClass(identity.slice(identity.lastIndexOf('.') + 1)));
  }

  #text(given: Thunk | undefined): string {
    const value = given?.();
    return value instanceof Unknown ? `<${value.node.getText()}>` : String(value);
  }

  #once(name: unknown, make: Thunk): unknown {
    return (this.#shared.has(name) ? this.#shared : this.#shared.set(name, make())).get(name);
  }
}

/** What Quoin would refuse when the file loads is reported with its reason, as something not checked. */
function guarded(rule: Rule): Rule {
  return (args, site) => {
    try {
      return rule(args, site);
    } catch (error) {
      // A TypeError is from a function that was handed a stand-in for something other than wiring.
      if (error instanceof quoin.QuoinError || error instanceof TypeError)
        return new Unknown(site, error.message);
      throw error;
    }
  };
}
