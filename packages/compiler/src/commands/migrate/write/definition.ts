// One registration as a definition.
import ts from 'typescript';
import { isName, quote } from '../../../read/infer/code';
import { codeOf } from '../locals';
import type { Locals, Luggage } from '../locals';
import { refuse } from '../model';
import type { Argument, Id, Need, Recipe, Registration } from '../model';
import { needsOf } from '../needs';
import type { Reading } from '../read/reading';
import { isUnnamedDefault, unwrap } from '../read/nodes';
import { scan } from '../scan';
import { camelCase, comment, takeName } from '../text';
import type { File } from './file';
import type { Keys } from './keys';

/** What every writer of a project shares. */
export interface Writing {
  readonly reading: Reading;
  readonly keys: Keys;
  readonly locals: Locals;
}

/** A definition without its options. One that is `eager` did its work as it was registered. */
interface Core {
  readonly text: string;
  readonly isValue?: boolean;
}

/** The entries that a registration becomes. `isEager` is undefined for what is no single. */
export interface Written {
  text(isModuleEager: boolean): string;
  readonly isEager: boolean | undefined;
  /** Whether making the module runs some of the project's code. */
  readonly runsCode: boolean;
  readonly luggage: Luggage;
}

const member = (name: string): string => (isName(name) ? `.${name}` : `[${quote(name)}]`);
const label = (name: string): string => (isName(name) && name !== '__proto__' ? name : `[${quote(name)}]`);

function variableName(wanted: string, taken: Set<string>): string {
  const name = camelCase(wanted);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name);
  return takeName(
    scanner.scan() === ts.SyntaxKind.Identifier && isName(name) ? name : camelCase(`the ${wanted}`),
    taken,
  );
}

/** Code without a last variable that only holds its result. */
function inlined(
  inside: ts.Statement[],
  body: ts.ConciseBody,
): { inside: ts.Statement[]; body: ts.ConciseBody } {
  const last = inside.at(-1);
  const [only, ...others] = last && ts.isVariableStatement(last) ? last.declarationList.declarations : [];
  const isResult =
    only?.initializer && !only.type && others.length === 0 && only.name.getText() === body.getText();
  return isResult
    ? { inside: inside.slice(0, -1), body: only.initializer as ts.Expression }
    : { inside, body };
}

class Writer {
  readonly #writing: Writing;
  readonly #file: File;
  readonly #one: Registration;
  readonly #luggage: Luggage;

  constructor(writing: Writing, file: File, one: Registration, luggage: Luggage) {
    this.#writing = writing;
    this.#file = file;
    this.#one = one;
    this.#luggage = luggage;
  }

  key(qualifier = this.#one.qualifier): string {
    return this.#writing.keys.of(this.#file, this.#one.id as Id, qualifier);
  }

  core(recipe: Recipe): Core {
    switch (recipe.kind) {
      case 'supplied':
        return { text: this.#file.call('supplied', this.key()), isValue: true };
      case 'alias':
        return this.#define([this.#need(recipe.to)], '(instance) => instance');
      case 'gather':
        return this.#define(
          this.#deps(recipe.args),
          recipe.as === 'list' ? '(...items) => items' : '(members) => members',
        );
      case 'class':
        return this.#ofClass(recipe);
      case 'call':
        return this.#ofCall(recipe);
      case 'code':
        return this.#ofCode(recipe);
    }
  }

  #form(isAsync = false): string {
    return this.#one.lifetime.replace('constant', 'single') + (isAsync ? 'Async' : '');
  }

  #define(deps: string[], create: string, isAsync = this.#one.async): Core {
    return { text: this.#file.call(this.#form(isAsync), this.key(), `[${deps.join(', ')}]`, create) };
  }

  #construct(self: string, deps: string[]): Core {
    const key = this.key();
    const text = this.#file.call(this.#form(), self, ...(deps.length > 0 ? [`[${deps.join(', ')}]`] : []));
    return { text: key === self ? text : `${text}.as(${key})` };
  }

  #need({ id, how, qualifier }: Need): string {
    const key = this.#writing.keys.of(this.#file, id, qualifier);
    return how === 'one' ? key : this.#file.call(how, key);
  }

  #deps(args: readonly Argument[]): string[] {
    return args.flatMap((argument) => {
      if (!argument || !('members' in argument)) return argument ? this.#need(argument) : [];
      return `{ ${[...argument.members].map(([name, need]) => `${label(name)}: ${this.#need(need)}`).join(', ')} }`;
    });
  }

  /** A name for each dependency, and the arguments that pass them on to something of the type `parameters`. */
  #passOn(
    args: readonly Argument[],
    parameters: string,
    taken: Set<string>,
  ): { names: string[]; passed: string } {
    const names = args.map((one) => one && variableName('members' in one ? 'cradle' : one.id.name, taken));
    const passed = args.map((one, index) => {
      const isWhole = one && !('partial' in one && one.partial);
      return isWhole ? names[index] : `${names[index]} as ${one ? `${parameters}[${index}]` : 'never'}`;
    });
    return { names: names.filter((name) => name !== undefined), passed: passed.join(', ') };
  }

  #isPlain(callee: ts.Expression, args: readonly Argument[]): boolean {
    const signatures = this.#writing.reading.valueType(callee).getConstructSignatures();
    return signatures.length < 2 && args.every((one) => one && !('partial' in one && one.partial));
  }

  #ofClass({ class: mention, args, fields, init }: Recipe & { kind: 'class' }): Core {
    const self = this.#file.class(mention);
    const isGeneric = this.#writing.reading.classOf(mention)?.typeParameters !== undefined;
    if (fields.size + init.length === 0 && !isGeneric && this.#isPlain(mention, args))
      return this.#construct(self, this.#deps(args));

    const taken = new Set([self, 'instance', 'fields']);
    const { names, passed } = this.#passOn(args, `ConstructorParameters<typeof ${self}>`, taken);
    const hasFields = fields.size > 0;
    const steps = [
      // Object.assign, since the fields may be private.
      ...(hasFields ? ['Object.assign(instance, fields);'] : []),
      ...init.map(({ name, async }) => `${async ? 'await ' : ''}instance${member(name)}();`),
    ];
    const made = `new ${self}(${passed})`;
    const body =
      steps.length > 0 ? `{\nconst instance = ${made};\n${steps.join('\n')}\nreturn instance;\n}` : made;
    return this.#define(
      this.#deps([...args, ...(hasFields ? [{ members: fields, partial: false }] : [])]),
      `${this.#one.async ? 'async ' : ''}(${[...names, ...(hasFields ? ['fields'] : [])].join(', ')}) => ${body}`,
    );
  }

  #ofCall({ callee, args, init = [], isCast }: Recipe & { kind: 'call' }): Core {
    const found = scan(this.#writing.reading, callee);
    if (found.lookups.length > 0)
      refuse('its function looks things up in the container as well', 'container');
    const node = unwrap(callee);
    const code = this.#file.copy(node);
    // A method of the provider object, as in `useFactory() {}`.
    const create = ts.isMethodDeclaration(node)
      ? code.replace(/^(async\s+)?[^(<]+/, '$1function ')
      : this.#file.copy(callee);
    if (isCast)
      return this.#define(
        [],
        `() => ${create}() as ${this.#one.async ? 'Promise' : 'Awaited'}<${this.#one.async ? `Awaited<ReturnType<typeof ${create}>>` : `ReturnType<typeof ${create}>`}>`,
      );
    const isInPlace = ts.isFunctionLike(node) && !isUnnamedDefault(node);
    if (init.length > 0) {
      if (isInPlace) refuse('it has a hook, and its function has no name. Give it one', 'feature');
      const { names, passed } = this.#passOn(
        args,
        `Parameters<typeof ${create}>`,
        new Set([create, 'instance']),
      );
      const steps = init.map(({ name, async }) => `${async ? 'await ' : ''}instance${member(name)}();`);
      const body = `{\nconst instance = ${create}(${passed});\n${steps.join('\n')}\nreturn instance;\n}`;
      return this.#define(
        this.#deps(args),
        `${this.#one.async ? 'async ' : ''}(${names.join(', ')}) => ${body}`,
      );
    }
    if (this.#isPlain(callee, args)) return this.#define(this.#deps(args), create);
    if (isInPlace) {
      const [first] = node.parameters;
      return this.#define(
        this.#deps(args),
        this.#file.copy(node, (part) => (part === first ? this.#file.copy(first.name) : undefined)),
      );
    }
    const { names, passed } = this.#passOn(
      args,
      `Parameters<typeof ${create}>`,
      new Set([...found.names, create]),
    );
    return this.#define(this.#deps(args), `(${names.join(', ')}) => ${create}(${passed})`);
  }

  #ofCode({ body: written, member: name }: Recipe & { kind: 'code' }): Core {
    const { reading } = this.#writing;
    const { inside, body } =
      name === undefined ? inlined(this.#luggage.inside, written) : { ...this.#luggage, body: written };
    const scans = [...inside, body].map((node) => scan(reading, node));
    const lookups = scans.flatMap((one) => one.lookups);
    const awaits = scans.some((one) => one.awaits) || lookups.some((one) => one.async);
    const suffix = name === undefined ? '' : member(name);
    if (this.#one.lifetime === 'constant' && lookups.length + inside.length === 0 && !awaits)
      return { text: this.#file.call('value', this.key(), this.#file.copy(body) + suffix), isValue: true };

    const made = ts.isBlock(body) ? body : unwrap(body);
    if (ts.isNewExpression(made) && inside.length === 0 && !awaits && reading.classOf(made.expression)) {
      const args = (made.arguments ?? []).map((one) =>
        lookups.find(({ site, asks }) => site === unwrap(one) && !asks),
      );
      const isInferred = reading.classOf(made.expression)?.typeParameters && !made.typeArguments;
      const types = made.typeArguments
        ? `<${made.typeArguments.map((one) => this.#file.copy(one)).join(', ')}>`
        : '';
      if (!isInferred && this.#isPlain(made.expression, args))
        return this.#construct(this.#file.copy(made.expression) + types, this.#deps(args));
    }

    const taken = new Set(scans.flatMap(({ names }) => [...names]));
    const deps: { dep: string; name: string }[] = [];
    const texts = new Map<ts.Node, string>();
    const asked = new Set(lookups.filter(({ asks }) => asks).map(({ id }) => id));
    for (const lookup of lookups) {
      const isLater = lookup.deferred && lookup.how === 'one' && !asked.has(lookup.id);
      const how = isLater ? 'lazy' : lookup.how === 'one' && asked.has(lookup.id) ? 'optional' : lookup.how;
      const dep = this.#need({ ...lookup, how });
      // Each look-up is a dependency of its own, since a factory gives each another instance.
      const shared = how === 'one' || how === 'all' ? undefined : deps.find((one) => one.dep === dep);
      const variable = shared?.name ?? variableName(`${isLater ? 'get ' : ''}${lookup.id.name}`, taken);
      if (!shared) deps.push({ dep, name: variable });
      const value = lookup.asks
        ? `(${variable} !== undefined)`
        : this.#widened(lookup, isLater ? `${variable}()` : variable);
      const isAwaited = ts.isAwaitExpression(lookup.site.parent);
      texts.set(
        lookup.async && isAwaited ? lookup.site.parent : lookup.site,
        lookup.async && !isAwaited ? `Promise.resolve(${value})` : value,
      );
    }
    const copy = (node: ts.Node): string => this.#file.copy(node, (part) => texts.get(part));
    const result = ts.isBlock(body) ? copy(body).slice(1, -1) : `return ${copy(body)}${suffix};`;
    const code =
      inside.length > 0 || ts.isBlock(body)
        ? `{\n${[...inside.map(copy), result].join('\n')}\n}`
        : `(${copy(body)}${suffix})`;
    const isAsync = awaits || this.#one.async;
    return this.#define(
      deps.map(({ dep }) => dep),
      `${isAsync ? 'async ' : ''}(${deps.map((one) => one.name).join(', ')}) => ${code}`,
      isAsync,
    );
  }

  /** In a list, a look-up took the type that the list was declared with. Its own type may not fit the other items. */
  #widened({ site, expects }: Need, text: string): string {
    const isItem =
      ts.isArrayLiteralExpression(site.parent) && ts.isArrayLiteralExpression(site.parent.parent);
    const isTyped = expects && !(expects.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
    return isItem && isTyped ? `(${text} as ${this.#file.type(expects)})` : text;
  }

  /** Whether the key's type has a method, or only the class behind it. */
  call(name: string): string {
    const { id, recipe } = this.#one;
    const self = recipe?.kind === 'class' ? this.#file.class(recipe.class) : undefined;
    const isOwnKey = self !== undefined && this.#writing.keys.of(this.#file, id as Id) === self;
    const type =
      self && !this.#writing.reading.classOf((recipe as { class: ts.Expression }).class)?.typeParameters
        ? self
        : `unknown as { ${name}(): unknown }`;
    return `${isOwnKey ? 'instance' : `(instance as ${type})`}${member(name)}()`;
  }

  close(): string {
    const { close = [] } = this.#one;
    if ('kind' in close) return `.onClose(${this.#file.copy(close)})`;
    const calls = close.map((name) => this.call(name));
    if (calls.length < 2) return calls[0] ? `.onClose((instance) => ${calls[0]})` : '';
    return `.onClose(async (instance) => {\n${calls.map((call) => `await ${call};`).join('\n')}\n})`;
  }
}

/** Writes a registration, or refuses it. */
export function writeDefinition(writing: Writing, file: File, one: Registration): Written {
  const recipe = one.recipe ?? refuse('nothing says what it is bound to');
  const nodes = codeOf(one);
  const body = recipe.kind === 'code' ? recipe.body : undefined;
  const luggage = writing.locals.luggageOf(body ? [body] : [], one, one.child);
  const more = writing.locals.luggageOf(
    nodes.filter((node) => node !== body),
    undefined,
    one.child,
  );
  luggage.before.push(...more.before);
  for (const [declaration, mention] of more.parameters) luggage.parameters.set(declaration, mention);

  const writer = new Writer(writing, file, one, luggage);
  const core = writer.core(recipe);
  const isSingle = !core.isValue && (one.lifetime === 'single' || one.lifetime === 'constant');
  const isEager = isSingle ? one.lifetime === 'constant' || one.eager === true : undefined;
  const options = [
    one.isDefault ? `.bind(${writing.keys.of(file, one.id as Id)})` : '',
    // The old containers close only what they keep.
    one.lifetime === 'factory' && writing.reading.dialect.repeats !== 'both' ? '' : writer.close(),
    one.override ? '.override()' : '',
    one.fallback ? '.fallback()' : '',
    one.private ? '.private()' : '',
  ].join('');
  const task =
    one.started && isSingle
      ? `,\n${file.call('startupTask', quote(`${one.id?.name}.${one.started}`), `[${writer.key()}]`, `(instance) => ${writer.call(one.started)}`)}`
      : '';
  const todos = needsOf(writing.reading, one)
    .flatMap((need) => writing.keys.misfitOf(need) ?? [])
    .map((misfit) => `${comment(`TODO: ${misfit}. Correct one of the two types.`)}\n`)
    .join('');
  return {
    text: (isModuleEager) =>
      `${todos}${core.text}${isEager && !isModuleEager ? '.eager()' : ''}${options}${task}`,
    isEager,
    runsCode: core.isValue === true && body !== undefined && /[(]|\bprocess\b/.test(body.getText()),
    luggage,
  };
}
