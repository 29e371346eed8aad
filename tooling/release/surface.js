// What the installed packages offer, a fact a line, so that a release's lines can be looked for in a later one's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { published } from './published.js';
import { run } from './run.js';

/** Each entry point of the packages in a project's `node_modules`. */
function entriesIn(project) {
  return published.flatMap(({ name }) => {
    const folder = join(project, 'node_modules', name);
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.entries(exports)
      .filter(([path]) => path !== './package.json')
      .map(([path, target]) => ({
        specifier: name + path.slice(1),
        types: join(folder, target.import.types),
      }));
  });
}

/** Each way to write a generic type: `Module`, `Module<_>`, `Module<_, _>`. */
function spellingsOf(name, { declarations }) {
  const parameters = declarations.find((node) => node.typeParameters)?.typeParameters ?? [];
  const required = parameters.filter((parameter) => !parameter.default).length;
  return Array.from({ length: parameters.length - required + 1 }, (_, extra) =>
    required + extra === 0
      ? name
      : `${name}<${Array(required + extra)
          .fill('_')
          .join(', ')}>`,
  );
}

/** The members that the packages themselves declare on a type. Those named `~…` exist for `tsc` alone. */
function membersOf(checker, type) {
  const isOwn = (node) => /node_modules\/@?quoin\//.test(node.getSourceFile().fileName);
  return checker
    .getPropertiesOfType(type)
    .filter(({ name, declarations }) => /^[a-z]/i.test(name) && declarations?.some(isOwn))
    .filter(({ declarations }) => !(ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Private))
    .map(({ name }) => name);
}

function declaredIn(entries) {
  const options = { module: ts.ModuleKind.NodeNext, strict: true, lib: ['lib.es2022.d.ts'], types: [] };
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();
  return entries.flatMap(({ specifier, types }) => {
    const source = program.getSourceFile(types);
    if (!source) return [];
    const module = checker.getSymbolAtLocation(source);
    const facts = checker.getExportsOfModule(module).flatMap((exported) => {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const asValue = checker.getTypeOfSymbol(module).getProperty(name) ? [`value ${name}`] : [];
      if (!(symbol.flags & ts.SymbolFlags.Type)) return asValue;
      const members = membersOf(checker, checker.getDeclaredTypeOfSymbol(symbol));
      return [
        ...asValue,
        ...spellingsOf(name, symbol).map((spelling) => `type ${spelling}`),
        ...members.map((member) => `member ${name}.${member}`),
      ];
    });
    return ['entry point', ...facts].map((fact) => `${specifier}: ${fact}`);
  });
}

async function commandsIn(project) {
  const help = (...args) => run(project, [join(project, 'node_modules/.bin/quoin'), ...args, '--help']);
  const commands = Array.from((await help()).matchAll(/^ {2}(\w+) {2}/gm), ([, name]) => name);
  const flagsOf = async (command) =>
    Array.from((await help(command)).matchAll(/^ +(?:(-\w), )?(--[\w-]+)/gm))
      .flatMap(([, short, long]) => (short ? [short, long] : [long]))
      .map((flag) => `command: quoin ${command} ${flag}`);
  return [
    ...commands.map((command) => `command: quoin ${command}`),
    ...(await Promise.all(commands.map(flagsOf))).flat(),
  ];
}

/** The entry points, exports, members, commands and flags of the packages installed in a project. */
export async function surfaceOf(project) {
  return [...declaredIn(entriesIn(project)), ...(await commandsIn(project))].sort();
}

if (process.argv[1] === import.meta.filename) console.log((await surfaceOf(process.argv[2])).join('\n'));
