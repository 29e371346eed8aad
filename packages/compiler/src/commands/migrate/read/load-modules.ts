// Awilix's `loadModules`, which registers the default export of each file that a pattern matches.
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { byText } from '../../../read/infer/code';
import { target } from '../../../read/infer/symbols';
import { normalize } from '../../../read/project/config';
import { packageFinder } from '../../../shared/packages';
import { refuse } from '../model';
import { camelCase } from '../text';
import type { Reading } from './reading';
import { excerpt, lastName } from './syntax';

interface Loaded {
  readonly name: string;
  /** The name of the class or function, where it is declared. */
  readonly self: ts.Expression;
  readonly settings: [string, ts.Expression][];
}

/** A path that is written with text, `__dirname`, `join` and `resolve`. */
function pathOf(reading: Reading, written: ts.Expression): string {
  const node = reading.follow(written);
  const part = (one: ts.Expression): string => pathOf(reading, one);
  if (/^(__dirname|import\.meta\.dirname)$/.test(node.getText()))
    return dirname(node.getSourceFile().fileName);
  if (ts.isTemplateExpression(node))
    return (
      node.head.text +
      node.templateSpans.map(({ expression, literal }) => part(expression) + literal.text).join('')
    );
  if (ts.isCallExpression(node) && /^(join|resolve)$/.test(lastName(node.expression) ?? ''))
    return join(...node.arguments.map(part));
  if (ts.isBinaryExpression(node) && node.operatorToken.getText() === '+')
    return part(node.left) + part(node.right);
  return reading.text(node) ?? refuse(`the path ${excerpt(written)} is only known at run time`);
}

function defaultExportOf(reading: Reading, source: ts.SourceFile): ts.Expression | undefined {
  const { checker } = reading;
  if (/\bRESOLVER\b/.test(source.text)) refuse(`${basename(source.fileName)} has [RESOLVER] options`);
  const module = checker.getSymbolAtLocation(source);
  const exported = module && checker.tryGetMemberInModuleExports('default', module);
  if (!exported) return undefined;
  const symbol = target(checker, exported);
  const type = checker.getTypeOfSymbol(symbol);
  if (type.getCallSignatures().length + type.getConstructSignatures().length === 0) return undefined;
  const name = ts.getNameOfDeclaration(symbol.valueDeclaration);
  return (
    (name as ts.Expression | undefined) ??
    refuse(`the default export of ${basename(source.fileName)} has no name. Give it one`)
  );
}

/** What a call of `loadModules` registers. */
export function loadedModules(reading: Reading, call: ts.CallExpression): Loaded[] {
  const options = reading.options(call.arguments[1]);
  const [format, cwd] = [options.get('formatName'), options.get('cwd')];
  if (format && reading.text(format) !== 'camelCase')
    refuse('a function formats the names of the modules that it loads');
  const shared = reading.options(options.get('resolverOptions'));
  const home = packageFinder()(call.getSourceFile().fileName)?.folder ?? '.';
  const sources = new Map(reading.sources.map((source) => [source.fileName, source]));
  const list = reading.follow(call.arguments[0] as ts.Expression);
  if (!ts.isArrayLiteralExpression(list))
    return refuse(`the patterns ${excerpt(list)} are only known at run time`);

  const loaded = list.elements.flatMap((item) => {
    const [pattern = item, own] = ts.isArrayLiteralExpression(item) ? item.elements : [];
    const settings = [...shared, ...(own ? (reading.members(own) ?? new Map([['lifetime', own]])) : [])];
    const register = new Map(settings).get('register');
    const form = register && reading.exportName(register);
    if (register && form !== 'asClass' && form !== 'asFunction')
      refuse(`it registers what it loads with ${excerpt(register)}`);
    // The pattern is for the files that run, which may be the compiled ones.
    const glob = pathOf(reading, pattern).replace(/\.([cm]?)js$/, '.{$1js,$1ts}');
    const files = globSync(glob, { cwd: resolve(home, cwd ? pathOf(reading, cwd) : '.'), absolute: true });
    const matched = files.sort(byText).flatMap((file) => sources.get(normalize(file)) ?? []);
    if (matched.length === 0) refuse(`${excerpt(pattern)} matches no source file of the project`);
    return matched.flatMap((source) => {
      const self = defaultExportOf(reading, source);
      const stem = basename(source.fileName).replace(/\.[^.]+$/, '');
      return self ? { name: format ? camelCase(stem) : stem, self, settings } : [];
    });
  });
  // Patterns may overlap, and the last to match a file counts.
  return [...new Map(loaded.map((one) => [one.self, one])).values()];
}
