// The files of a migration: a module for each unit, the tokens, and the containers.
import ts from 'typescript';
import { relativeSpecifier } from '../../../read/infer/code';
import { describeUnregistered, unregistered } from '../findings';
import { codeIn, codeOf, Locals } from '../locals';
import type { Unit } from '../model';
import { attempt } from '../model';
import type { Reading } from '../read/reading';
import { excerpt } from '../read/nodes';
import { scan } from '../scan';
import type { Root } from '../settle';
import { comment, placeOf } from '../text';
import type { Writing } from './definition';
import { File } from './file';
import { Keys } from './keys';
import { ModuleWriter, parameterName } from './module';
import type { Signature } from './module';

const kebabCase = (name: string): string => name.replace(/\p{Lu}/gu, (letter) => `-${letter.toLowerCase()}`);
const moduleName = ({ name }: Unit): string => `${/^\d/.test(name) ? '_' : ''}${name}Module`;

/** The names that the code copied into a module declares, which no import may take. */
function namesDeclared({ reading, locals }: Writing, { entries }: Unit): string[] {
  const names: string[] = [];
  for (const entry of entries) {
    const nodes = [...codeOf(entry), ...entry.guards.flatMap(codeIn)];
    attempt(() =>
      reading.within(() => {
        const { inside, before, parameters } = locals.luggageOf(nodes, 'unit' in entry ? undefined : entry);
        const copied = [...nodes, ...inside, ...before.flatMap(({ statements }) => statements)];
        names.push(
          ...copied.flatMap((node) => [...scan(reading, node).declared]),
          ...[...parameters.keys()].map(parameterName),
        );
      }, entry.turn),
    );
  }
  return names;
}

/** Set-up code often does more than register, such as connecting a client, and the modules do not. */
function noteLeftBehind({ reading, locals }: Writing): void {
  const noted = new Set(reading.notes.map(({ site }) => ts.findAncestor(site, ts.isStatement)));
  for (const unit of reading.units.values()) {
    const [site, ...others] = locals.leftBehind(unit).filter((one) => !noted.has(one));
    if (!site) continue;
    const more =
      others.length > 0
        ? ` So did ${others.length} more, at ${others.slice(0, 3).map(placeOf).join(', ')}${others.length > 3 ? ' and later' : ''}.`
        : '';
    reading.notes.push({
      site,
      message: `${excerpt(site)} ran among the registrations, and was not carried over. Keep it in your start-up code.${more}`,
    });
  }
}

function writeContainers(
  reading: Reading,
  file: File,
  roots: readonly Root[],
  signatureOf: (unit: Unit) => Signature,
): string {
  const functions = roots.map(({ name, units }) => {
    const signatures = units.map(signatureOf);
    const given = signatures.filter(({ parameters }) => parameters?.size);
    const modules = signatures.map((one, index) => {
      const argument = !given.includes(one)
        ? ''
        : given.length > 1
          ? `options.${units[index]?.name}`
          : 'options';
      return `${one.isAsync ? 'await ' : ''}${file.use(one.file, one.name)}${one.parameters ? `(${argument})` : ''}`;
    });
    const typeOf = (one: Signature): string => `Parameters<typeof ${file.use(one.file, one.name)}>[0]`;
    const members = given.map((one) => `${units[signatures.indexOf(one)]?.name}: ${typeOf(one)};`);
    const options =
      given.length > 1
        ? `options: {\n${members.join('\n')}\n}`
        : given[0]
          ? `options: ${typeOf(given[0])}`
          : '';
    const container = file.call(
      'createContainer',
      `{ modules: [${modules.join(', ')}], allowOverride: false }`,
    );
    return [
      '/** Makes the container. Await its `start()`, which builds the eager definitions. */',
      `export ${signatures.some(({ isAsync }) => isAsync) ? 'async ' : ''}function create${name.replace(/^./, (letter) => letter.toUpperCase())}Container(${options}) {`,
      `return ${container};\n}`,
    ].join('\n');
  });
  const missing = unregistered(reading).filter(({ how }) => how === 'one' || how === 'lazy');
  const todos = missing
    .map((need) => `${comment(`TODO: ${describeUnregistered(reading, need)}`)}\n`)
    .join('');
  return file.text([...(todos ? [todos] : []), ...functions].join('\n\n'));
}

/** The text of each file, by its path, and what became of each identifier. */
export function writeProject(
  reading: Reading,
  roots: readonly Root[],
  folder: string,
  options: ts.CompilerOptions,
): { files: Map<string, string>; keys: ReturnType<Keys['table']> } {
  // A project that writes no extensions may run under a loader that would not find them.
  const hasExtensions = reading.sources.some(({ text }) => /from ['"]\.[^'"]*\.[cm]?[jt]s['"]/.test(text));
  const specifierOf = (from: string, to: string): string =>
    relativeSpecifier(from, to, hasExtensions ? options : { ...options, noEmit: true });
  const open = (name: string, taken: string[]): File =>
    new File(reading, specifierOf, `${folder}/${name}.ts`, taken);
  const tokens = open('tokens', ['tokens', 'RequestScope']);
  const writing: Writing = { reading, keys: new Keys(reading, tokens), locals: new Locals(reading) };
  const files = new Map<string, string>();
  const signatures = new Map<Unit, Signature>();
  const signatureOf = (unit: Unit): Signature => {
    const known = signatures.get(unit);
    if (known) return known;
    const file = open(`${kebabCase(unit.name)}.module`, [moduleName(unit), ...namesDeclared(writing, unit)]);
    const { text, ...signature } = new ModuleWriter(writing, file, unit, signatureOf).write(moduleName(unit));
    files.set(file.path, text);
    signatures.set(unit, signature);
    return signature;
  };
  for (const unit of reading.units.values()) signatureOf(unit);
  noteLeftBehind(writing);

  const containers = open('container', ['options']);
  if (roots.length > 0) files.set(containers.path, writeContainers(reading, containers, roots, signatureOf));
  const text = writing.keys.text();
  if (text) files.set(tokens.path, text);
  return { files, keys: writing.keys.table() };
}
