// Quoin's API for the evaluator. It builds real definitions and modules around empty classes, so that the
// container's own check judges them, and the rules are not written a second time.
import * as quoin from 'quoin';
import type { Definition, Key, Module, ScopeKind } from 'quoin';
import type ts from 'typescript';
import type { Choices } from '../../read/evaluate/choices';
import type { Intrinsics } from '../../read/evaluate/context';
import type { Sources } from '../../read/evaluate/sources';
import { absent, Callable, Members, option, standInClass, Unknown } from '../../read/evaluate/values';
import type { Thunk } from '../../read/evaluate/values';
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
}

type Untyped = (...args: unknown[]) => unknown;
type Rule = (args: readonly Thunk[], site: ts.Node) => unknown;

/** What the functions that make a container evaluate to. */
export const containerFunction = new Callable((_args, site) => new Unknown(site));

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
  readonly #choices: Choices;
  readonly #sources: Sources;
  readonly #shared = new Map<unknown, unknown>();
  readonly #api: Map<string, unknown>;

  constructor(sources: Sources, choices: Choices) {
    this.#choices = choices;
    this.#sources = sources;
    const withKey =
      (make: unknown): Rule =>
      ([key]) =>
        this.#withKey(key, make as Untyped);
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
      optional: withKey(quoin.optional),
      lazy: withKey(quoin.lazy),
      all: withKey(quoin.all),
      provider: withKey(quoin.provider),
      allNamed: withKey(quoin.allNamed),
      param: () => quoin.param(),
      consumer: () => quoin.consumer(),
      property: (args, site) => new PropertyStandIn(args, site),
      ...parsers,
      choose: (args, site) => this.#choose(args, site),
      token: ([name]) => {
        const of = new Callable(() => quoin.token(this.#text(name)).of());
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
        return unknown ?? quoin.within(kinds?.() as ScopeKind, this.list(entries?.(), site) as never);
      },
      defineModule: ([name, entries, options], site) =>
        quoin.defineModule(this.#text(name), this.list(entries?.(), site) as never, {
          eager: option(options?.(), 'eager') === true,
        }),
      onePerProcess: ([, definition]) => definition?.(),
      // How Quoin's adapters make the keys that all copies of Quoin share.
      sharedAcrossCopies: ([name, make], site) =>
        this.#once(name?.(), () => (make?.() as Callable).call([], site)),
    };
    this.#api = new Map<string, unknown>([
      ...Object.entries(rules).map(([name, rule]) => [name, new Callable(guarded(rule))] as const),
      ...['createContainer', 'verify', 'startQuoin'].map((name) => [name, containerFunction] as const),
      ['Resolver', quoin.Resolver],
      ['auto', quoin.auto],
    ]);
  }

  declaration({ name }: ts.NamedDeclaration): unknown {
    const found = this.#api.get(name?.getText().replace(/\$\d+$/, '') ?? '');
    // By its source, because an umbrella has its own copy of Quoin among its own functions.
    return name &&
      found &&
      /\/quoin\/src\/(core|global|support|features\/(global|properties)|hosts\/(realm|next))\b/.test(
        this.#sources.originalFile(name),
      )
      ? found
      : absent;
  }

  member(owner: object, name: string, site: ts.Node): unknown {
    if (name === 'name' && tagOf(owner)) return (owner as Module).name;
    if (['hiding', 'taking', 'onClose', 'onFinish'].includes(name)) return new Callable(() => owner);
    if (
      tagOf(owner) !== 'definition' ||
      !['as', 'bind', 'eager', 'private', 'override', 'fallback'].includes(name)
    )
      return new Unknown(site);
    return new Callable((args) => {
      const values = args.map((argument) => argument());
      const given =
        name === 'as'
          ? [this.#key(values[0])]
          : name === 'bind'
            ? this.keys(values, site)
            : values.map(Boolean);
      if (given[0] instanceof Unknown) return given[0];
      const next = ((owner as Definition)[name as 'eager'] as Untyped)(...given);
      this.origins.set(next, this.origins.get(owner) ?? { site, properties: [] });
      return next;
    });
  }

  /** What one of Quoin's own functions defines, such as a service, is located at the call of that function. */
  returned(value: unknown, site: ts.Node): void {
    const origin = this.origins.get(value);
    if (origin && /\/quoin\/src\/(features|hosts)\//.test(this.#sources.originalFile(origin.site)))
      this.origins.set(value, { ...origin, site });
  }

  /** The items of a list that could be followed. The others are recorded as gaps. */
  list(value: unknown, site: ts.Node, mayDefine = true): unknown[] {
    const items = Array.isArray(value) ? value : [value instanceof Unknown ? value : new Unknown(site)];
    return items.filter((item) => {
      if (item instanceof Unknown) this.gaps.push({ unknown: item, mayDefine });
      return !(item instanceof Unknown);
    });
  }

  /** As {@link list}, for a list of keys or dependencies. */
  keys(value: unknown, site: ts.Node, mayDefine = true): Key[] {
    return this.list(
      Array.isArray(value) ? value.map((item) => this.#key(item)) : value,
      site,
      mayDefine,
    ) as Key[];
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
        this.origins.set(definition, { site, properties });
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
    const key = this.#key(given?.());
    return key instanceof Unknown ? key : make(key);
  }

  /** A class from a package that cannot be read, or a plain function, is a key all the same. */
  #key(value: unknown): unknown {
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

/** The dependencies in an object are edges of the graph like any other. */
function flatten(dependency: unknown, site: ts.Node): unknown[] {
  if (!(dependency instanceof Members)) return [dependency];
  const names = dependency.names();
  return names
    ? names.flatMap((name) => flatten(dependency.get(name), site))
    : [new Unknown(site, 'the members of an object in its deps cannot be told')];
}

/** What Quoin would refuse when the file loads is reported with its reason, as something not checked. */
function guarded(rule: Rule): Rule {
  return (args, site) => {
    try {
      return rule(args, site);
    } catch (error) {
      if (error instanceof quoin.QuoinError) return new Unknown(site, error.message);
      throw error;
    }
  };
}
