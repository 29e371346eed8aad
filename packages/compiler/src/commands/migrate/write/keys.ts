// The key that takes the place of each identifier, and the type of each token.
import ts from 'typescript';
import { isName, quote } from '../../../read/infer/code';
import { registrationsOf } from '../model';
import type { Id, Need, Registration, Typed } from '../model';
import { needsOf, projectLookups } from '../needs';
import { attempt } from '../model';
import type { Reading } from '../read/reading';
import { unwrap } from '../read/nodes';
import { grouped, takeName } from '../text';
import type { File } from './file';

const isKnown = ({ type }: Typed): boolean =>
  !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never));

/** The class that a registration constructs. */
export function classBuiltBy({ recipe }: Registration): ts.Expression | undefined {
  if (recipe?.kind === 'class') return recipe.class;
  const body = recipe?.kind === 'code' && !ts.isBlock(recipe.body) ? unwrap(recipe.body) : undefined;
  return body && ts.isNewExpression(body) ? body.expression : undefined;
}

/** The keys of a project. The tokens among them are members of one object, as identifiers often were. */
export class Keys {
  readonly #reading: Reading;
  readonly #file: File;
  readonly #providers: Map<Id | undefined, Registration[]>;
  readonly #consumers: Map<Id, Need[]>;
  readonly #tokens = new Map<Id, string>();
  readonly #ranked = new Map<Id, Typed[]>();
  readonly #names = new Set<string>();
  /** The identifiers that only stood for a class, which is now the key. */
  readonly #classes = new Map<Id, ts.Node>();
  usesScope = false;

  constructor(reading: Reading, file: File) {
    this.#reading = reading;
    this.#file = file;
    const registrations = [...reading.units.values()].flatMap(registrationsOf);
    this.#providers = grouped(registrations, ({ id }) => id);
    const needs = [...registrations.flatMap((one) => needsOf(reading, one)), ...projectLookups(reading)];
    this.#consumers = grouped(needs, ({ id }) => id);

    const builders = grouped(registrations, (one) => {
      const built = classBuiltBy(one);
      return built && reading.within(() => reading.classOf(built), one.turn);
    });
    for (const [declaration, [only, ...others]] of builders) {
      const id = only?.id;
      if (!declaration || !id || id.class || others.length > 0 || only.qualifier || only.problem) continue;
      if (declaration.typeParameters || reading.ids.has(declaration) || reading.packageOf(declaration))
        continue;
      const isClass = this.#candidates(id)[0]?.type === only.gives?.type;
      if (isClass && this.#providers.get(id)?.length === 1)
        this.#classes.set(
          id,
          reading.within(() => reading.follow(classBuiltBy(only) as ts.Expression), only.turn),
        );
    }
  }

  /** The key of an identifier, as an expression in a file. */
  of(file: File, id: Id, qualifier?: string): string {
    const mention = id.class ?? this.#classes.get(id);
    const name = mention ? '' : this.#nameOf(id);
    const key = mention
      ? file.class(mention)
      : file.use(this.#file.path, 'tokens') + (isName(name) ? `.${name}` : `[${quote(name)}]`);
    return qualifier === undefined ? key : file.call('named', key, quote(qualifier));
  }

  /** Whether an identifier has several registrations. */
  isRepeated(id: Id): boolean {
    return (this.#providers.get(id)?.length ?? 0) > 1;
  }

  /** Says so if a token's type does not fit what a receiver expects. The old container did not check that, and tsc will. */
  misfitOf({ id, expects }: Need): string | undefined {
    const { checker } = this.#reading;
    const [best] = id.class || !expects || !isKnown(expects) ? [] : this.#candidates(id);
    if (!best || !expects || checker.isTypeAssignableTo(best.type, expects.type)) return undefined;
    return `${id.name} is registered as ${checker.typeToString(best.type)}, and taken here as ${checker.typeToString(expects.type)}`;
  }

  /** The kind of scope that stands for the old container's scopes, children or requests. */
  scope(file: File): string {
    this.usesScope = true;
    return file.use(this.#file.path, 'RequestScope');
  }

  /** What became of each identifier that is not a class. */
  table(): { from: string; to: string }[] {
    return [
      ...[...this.#tokens].map(([{ written }, name]) => ({ from: written, to: `tokens.${name}` })),
      ...[...this.#classes].map(([{ written }, mention]) => ({ from: written, to: mention.getText() })),
    ].filter(({ from }) => from !== '');
  }

  /** The file of tokens, once every module has been written. */
  text(): string | undefined {
    const file = this.#file;
    if (this.#tokens.size === 0 && !this.usesScope) return undefined;
    const members = [...this.#tokens].map(
      ([id, name]) =>
        `${isName(name) && name !== '__proto__' ? name : `[${quote(name)}]`}: ${file.call('token', quote(name))}.of<${this.#typeOf(id)}>(),`,
    );
    return file.text(
      [
        ...(this.usesScope
          ? [
              `/** The scope of one request or job. */\nexport const RequestScope = ${file.call('defineScope', "'request'")};`,
            ]
          : []),
        ...(members.length > 0
          ? [
              `/** The keys of what is not found by its class. */\nexport const tokens = {\n${members.join('\n')}\n} as const;`,
            ]
          : []),
      ].join('\n\n'),
    );
  }

  #nameOf(id: Id): string {
    if (!this.#tokens.has(id)) this.#tokens.set(id, takeName(id.name, this.#names));
    return this.#tokens.get(id) as string;
  }

  #given(id: Id, seen = new Set<Id>()): Typed[] {
    if (seen.has(id)) return [];
    seen.add(id);
    return (this.#providers.get(id) ?? []).flatMap(({ recipe, gives }) => {
      if (recipe?.kind === 'alias') return recipe.to.how === 'one' ? this.#given(recipe.to.id, seen) : [];
      return gives && isKnown(gives) ? gives : [];
    });
  }

  #expected(id: Id): Typed[] {
    const all = (this.#consumers.get(id) ?? []).flatMap(({ expects }) =>
      expects && isKnown(expects) ? expects : [],
    );
    return [...grouped(all, ({ type }) => type).values()].map(
      (same) => same.find(({ node }) => node) ?? (same[0] as Typed),
    );
  }

  /** The types that a token could have, best first: one that takes all that is given and fits all who ask. */
  #candidates(id: Id): Typed[] {
    const known = this.#ranked.get(id);
    if (known) return known;
    const { checker } = this.#reading;
    const [given, expected] = [this.#given(id), this.#expected(id)];
    const widened = given.map((one) => ({
      ...one,
      type: checker.getWidenedType(checker.getBaseTypeOfLiteralType(one.type)),
    }));
    const takes = ({ type }: Typed): boolean =>
      given.every((one) => checker.isTypeAssignableTo(one.type, type));
    const fits = ({ type }: Typed): boolean =>
      expected.every((one) => checker.isTypeAssignableTo(type, one.type));
    const all = [...id.declared.filter(isKnown), ...expected, ...widened, ...given].filter(takes);
    const ranked = [...all.filter(fits), ...all.filter((one) => !fits(one))];
    this.#ranked.set(id, ranked);
    return ranked;
  }

  #typeOf(id: Id): string {
    const { checker } = this.#reading;
    const write = (typed: Typed): string | undefined => {
      let text: string | undefined;
      attempt(() => (text = this.#file.type(typed)));
      return text;
    };
    for (const candidate of this.#candidates(id)) {
      const text = write(candidate);
      if (text === undefined) continue;
      const misfit = this.#expected(id).find(({ type }) => !checker.isTypeAssignableTo(candidate.type, type));
      if (misfit) {
        const [is, wanted] = [candidate, misfit].map(({ type }) => checker.typeToString(type));
        const message = `${id.name} is registered as ${is}, and taken here as ${wanted}. The old container did not check that; tsc will.`;
        this.#reading.notes.push({ site: misfit.site, message });
      }
      return text;
    }
    const members = this.#given(id).map(write);
    return members.length > 0 && !members.includes(undefined)
      ? [...new Set(members)].map((one) => `(${one})`).join(' | ')
      : 'unknown';
  }
}
