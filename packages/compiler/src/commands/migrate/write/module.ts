// One module: a constant, or a function where making it takes arguments or runs the project's code.
import ts from 'typescript';
import { declaredBy } from '../../../read/evaluate/declarations';
import { quote } from '../../../read/infer/code';
import { describeProblem } from '../findings';
import { codeIn } from '../locals';
import type { Luggage, SetUp } from '../locals';
import { isInclude, refuse } from '../model';
import type { Guard, Include, Registration, Unit } from '../model';
import { hostOf } from '../../../read/evaluate/guards';
import { guardsOf } from '../read/conditions';
import { attempt } from '../model';
import { scan } from '../scan';
import { comment, placeOf } from '../text';
import { writeDefinition } from './definition';
import type { Writing } from './definition';
import type { File } from './file';

/** How another file gets a module. Without `parameters`, it is a constant. */
export interface Signature {
  readonly file: string;
  readonly name: string;
  readonly parameters: Map<ts.NamedDeclaration, ts.Node> | undefined;
  readonly isAsync: boolean;
}

/** A guard, written out. */
interface Condition {
  readonly guard: Guard;
  readonly text: string;
  readonly awaits: boolean;
}

/** An entry of the module, where it goes and what must come before it. */
interface Line {
  readonly guards: readonly Condition[];
  readonly within?: boolean;
  readonly before: readonly SetUp[];
  readonly isEager?: boolean | undefined;
  readonly awaits?: boolean;
  text(isModuleEager: boolean): string;
}

/** The name that a parameter has in the module's options. */
export const parameterName = ({ name }: ts.NamedDeclaration): string =>
  name?.getText().replace('#', '') ?? '';

/** The type of the options that a module is handed. */
function optionsType(
  { reading }: Writing,
  file: File,
  parameters: Map<ts.NamedDeclaration, ts.Node>,
): string {
  const members = new Map<string, string>();
  for (const declaration of parameters.keys()) {
    const { type: node, questionToken } = declaration as ts.ParameterDeclaration;
    let type = 'unknown';
    const typed = reading.typeOf(node ?? (declaration.name as ts.Node), node);
    // A type parameter has no meaning outside its function, and its constraint has.
    const constraint = typed.type.isTypeParameter() ? typed.type.getConstraint() : undefined;
    attempt(() => (type = file.type(constraint ? { type: constraint, site: typed.site } : typed)));
    members.set(
      parameterName(declaration),
      `${parameterName(declaration)}${questionToken ? '?' : ''}: ${type};`,
    );
  }
  return `{\n${[...members.values()].join('\n')}\n}`;
}

const isSame = (a: Condition | undefined, b: Condition): boolean =>
  a?.text === b.text && a.guard.test === b.guard.test && a.guard.serial === b.guard.serial;

/** Writes the file of one module. */
export class ModuleWriter {
  readonly #writing: Writing;
  readonly #file: File;
  readonly #unit: Unit;
  readonly #signatureOf: (unit: Unit) => Signature;
  readonly #parameters = new Map<ts.NamedDeclaration, ts.Node>();
  #hasConditions = false;
  readonly #declared = new Set<SetUp>();
  #isEager = false;
  #runsCode = false;

  constructor(writing: Writing, file: File, unit: Unit, signatureOf: (unit: Unit) => Signature) {
    this.#writing = writing;
    this.#file = file;
    this.#unit = unit;
    this.#signatureOf = signatureOf;
  }

  write(name: string): Signature & { text: string } {
    const { host, entries } = this.#unit;
    const lines = entries.flatMap((entry) =>
      this.#writing.reading.within(
        () => (isInclude(entry) ? this.#include(entry) : this.#registration(entry)),
        entry.turn,
      ),
    );
    const singles = lines.filter(({ isEager }) => isEager !== undefined);
    this.#isEager = singles.length > 1 && singles.every(({ isEager }) => isEager);

    const outer = this.#setUp(
      lines,
      (setUp) => ts.isSourceFile(setUp.declaration.parent) && this.#isSelfContained(setUp),
    );
    const inner = this.#setUp(lines, (setUp) => this.#depthOf(setUp) === 0);
    const list = this.#list(lines, 0);
    const module = this.#file.call(
      'defineModule',
      quote(this.#unit.name),
      list.text,
      ...(this.#isEager ? ['{ eager: true }'] : []),
    );
    const isAsync = inner.awaits || list.awaits;
    const isLate = !ts.isSourceFile(host) && !ts.isClassDeclaration(host);
    const isFunction =
      isAsync ||
      this.#parameters.size > 0 ||
      (isLate && (this.#runsCode || inner.text !== '' || this.#hasConditions));

    const origin = host.getSourceFile().fileName
      ? `The wiring of ${placeOf(host).replace(/:\d+$/, '').replaceAll('*/', '*\\/')}.`
      : this.#unit.name === 'config'
        ? 'The settings that ConfigModule loaded.'
        : 'The classes that needed no registration of their own.';
    const names = [...new Set([...this.#parameters.keys()].map(parameterName))];
    const options =
      names.length > 0
        ? `{ ${names.join(', ')} }: ${optionsType(this.#writing, this.#file, this.#parameters)}`
        : '';
    const body = isFunction
      ? `${outer.text}/** ${origin} */\nexport ${isAsync ? 'async ' : ''}function ${name}(${options}) {\n${inner.text}return ${module};\n}`
      : `${outer.text}${inner.text}/** ${origin} */\nexport const ${name} = ${module};`;
    return {
      file: this.#file.path,
      name,
      parameters: isFunction ? this.#parameters : undefined,
      isAsync,
      text: this.#file.text(body),
    };
  }

  #isSelfContained({ statements }: SetUp): boolean {
    return statements.every((one) => {
      const { locals, awaits } = scan(this.#writing.reading, one);
      return (
        !awaits &&
        [...locals.keys()].every((local) => statements.some((own) => declaredBy(own).includes(local)))
      );
    });
  }

  #depthOf({ declaration }: SetUp): number {
    return hostOf(declaration) === this.#unit.host ? guardsOf(declaration).length : 0;
  }

  /** The statements of the set-ups that belong here and are not yet written. */
  #setUp(lines: readonly Line[], belongs: (setUp: SetUp) => boolean): { text: string; awaits: boolean } {
    const due = [...new Set(lines.flatMap(({ before }) => before))].filter(
      (one) => !this.#declared.has(one) && belongs(one),
    );
    for (const setUp of due) this.#declared.add(setUp);
    const statements = due.flatMap((one) => one.statements).sort((a, b) => a.pos - b.pos);
    return {
      text:
        statements
          .map((one) => `${this.#file.copy(one)}${/[;}]$/.test(one.getText()) ? '' : ';'}\n`)
          .join('') + (due.length > 0 ? '\n' : ''),
      awaits: statements.some((one) => scan(this.#writing.reading, one).awaits),
    };
  }

  /** The list of the lines that share their first `depth` conditions. */
  #list(lines: readonly Line[], depth: number): { text: string; awaits: boolean } {
    const setUp = this.#setUp(lines, (one) => this.#depthOf(one) <= depth);
    const items: string[] = [];
    const scoped: string[] = [];
    let awaits = setUp.awaits;
    for (let at = 0; at < lines.length;) {
      const first = lines[at] as Line;
      const guard = first.guards[depth];
      if (!guard) {
        (first.within ? scoped : items).push(first.text(this.#isEager));
        awaits ||= first.awaits === true;
        at++;
        continue;
      }
      const start = at;
      while (isSame(lines[at]?.guards[depth], guard)) at++;
      const arms = [true, false].map((holds) =>
        this.#list(
          lines.slice(start, at).filter(({ guards }) => guards[depth]?.guard.holds === holds),
          depth + 1,
        ),
      );
      awaits ||= arms.some((arm) => arm.awaits) || guard.awaits;
      items.push(`...((${guard.text}) ? ${arms[0]?.text} : ${arms[1]?.text})`);
    }
    if (scoped.length > 0)
      items.push(
        this.#file.call('within', this.#writing.keys.scope(this.#file), `[\n${scoped.join(',\n')},\n]`),
      );
    const [only = '', ...others] = items;
    // An arm that is only another condition needs no list around it.
    const isChain = depth > 0 && others.length === 0 && only.startsWith('...');
    const list = isChain ? only.slice(3) : `[\n${items.map((item) => `${item},\n`).join('')}]`;
    if (setUp.text === '') return { text: list, awaits };
    return { text: `${awaits ? 'await (async ' : '('}() => {\n${setUp.text}return ${list};\n})()`, awaits };
  }

  #condition({ test, equals }: Guard): string {
    const subject = this.#file.copy(test);
    return equals === undefined
      ? subject
      : `(${subject}) === ${typeof equals === 'string' ? quote(equals) : this.#file.copy(equals)}`;
  }

  #take(luggage: Luggage): SetUp[] {
    for (const statement of luggage.before.flatMap(({ statements }) => statements))
      this.#file.copy(statement);
    for (const [declaration, mention] of luggage.parameters) {
      const isTaken = [...this.#parameters.keys()].some(
        (other) =>
          parameterName(other) === parameterName(declaration) &&
          hostOf(other) !== hostOf(declaration) &&
          !this.#writing.reading.hosts.has(hostOf(declaration)),
      );
      if (isTaken)
        refuse(
          `its module would be handed two variables named ${parameterName(declaration)}. Rename one`,
          'variable',
        );
      this.#parameters.set(declaration, mention);
    }
    return luggage.before;
  }

  #guards(guards: readonly Guard[], child?: ts.Node): { before: SetUp[]; conditions: Condition[] } {
    const nodes = guards.flatMap(codeIn);
    if (nodes.some((node) => scan(this.#writing.reading, node).lookups.length > 0))
      refuse('its condition asks the container, which does not exist until the modules do', 'container');
    const before = this.#take(this.#writing.locals.luggageOf(nodes, undefined, child));
    const conditions = guards.map((guard) => ({
      guard,
      text: this.#condition(guard),
      awaits: scan(this.#writing.reading, guard.test).awaits,
    }));
    this.#hasConditions ||= guards.length > 0;
    return { before, conditions };
  }

  #registration(one: Registration): Line[] {
    let before: SetUp[] = [];
    let guards: readonly Condition[] = [];
    const lines: Line[] = [];
    const problem = attempt(() => {
      ({ before, conditions: guards } = this.#guards(one.guards, one.child));
      if (one.problem) return;
      const { text, isEager, runsCode, luggage } = writeDefinition(this.#writing, this.#file, one);
      this.#runsCode ||= runsCode;
      const line = { guards, before: [...before, ...this.#take(luggage)], text, isEager };
      if (one.within !== 'only') lines.push(line);
      if (one.within) lines.push({ ...line, within: true });
    });
    one.problem ??= problem;
    return one.problem ? [{ guards, before, within: one.within === 'only', text: this.#gap(one) }] : lines;
  }

  /** What stands where a registration could not be converted: a line that needs its key, and defines nothing. */
  #gap(one: Registration): () => string {
    const { id, qualifier, site } = one;
    let key = `${this.#file.call('token', quote(`TODO ${id?.name ?? placeOf(site)}`))}.of<unknown>()`;
    const { keys } = this.#writing;
    // Another definition of the key would meet the need, and hide the gap from tsc.
    if (id && !keys.isRepeated(id)) attempt(() => (key = keys.of(this.#file, id, qualifier)));
    const note = comment(
      `TODO: define this in place of the next line. At ${placeOf(site)}, ${describeProblem(one)}`,
    );
    const text = `${note}\n${this.#file.call('decorate', key, '[]', '(missing) => missing')}`;
    return () => text;
  }

  #include({ unit, site, guards: written, call }: Include): Line[] {
    const { file, name, parameters, isAsync } = this.#writing.reading.within(
      () => this.#signatureOf(unit),
      new Map(),
    );
    const lines: Line[] = [];
    const problem = attempt(() => {
      const { before, conditions: guards } = this.#guards(written);
      const args = new Map<string, string>();
      for (const [declaration, mention] of parameters ?? []) {
        const option = parameterName(declaration);
        const own =
          ts.isParameter(declaration) && declaration.parent === unit.host && !declaration.dotDotDotToken
            ? declaration
            : undefined;
        const argument =
          call && own && (call.arguments[own.parent.parameters.indexOf(own)] ?? own.initializer);
        if (argument) {
          if (scan(this.#writing.reading, argument).lookups.length > 0)
            refuse('its arguments come from the container', 'container');
          before.push(...this.#take(this.#writing.locals.luggageOf([argument])));
          const text = this.#file.copy(argument);
          args.set(option, text === option ? text : `${option}: ${text}`);
        } else if (!call || !own) {
          this.#parameters.set(declaration, mention);
          args.set(option, option);
        }
      }
      this.#runsCode ||= parameters !== undefined;
      const passed = parameters && `(${parameters.size > 0 ? `{ ${[...args.values()].join(', ')} }` : ''})`;
      const text = `${isAsync ? 'await ' : ''}${this.#file.use(file, name)}${passed ?? ''}`;
      lines.push({ guards, before, awaits: isAsync, text: () => text });
    });
    if (!problem) return lines;
    const failed: Registration = {
      site,
      guards: [],
      lifetime: 'factory',
      written: site,
      problem: { ...problem, reason: `${name} is not included: ${problem.reason}` },
    };
    this.#unit.entries = [...this.#unit.entries, failed];
    return this.#registration(failed);
  }
}
