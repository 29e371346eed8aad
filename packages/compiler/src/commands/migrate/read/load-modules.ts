// Awilix's `loadModules`, which registers the default export of each file that a pattern matches.
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { Members, Unknown } from '../../../read/evaluate/values';
import { byText } from '../../../read/infer/code';
import { target } from '../../../read/infer/symbols';
import { normalize } from '../../../read/project/config';
import { packageFinder } from '../../../shared/packages';
import { refuse } from '../model';
import { camelCase } from '../text';
import type { Reading } from './reading';
import { excerpt, lastName } from './nodes';

interface Loaded {
  readonly name: string;
  /** The class or function, by its name where it has one. */
  self(): ts.Expression;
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

  const module = checker.getSymbolAtLocation(source);
  const exported = module && checker.tryGetMemberInModuleExports('default', module);
  if (!exported) return undefined;
  const symbol = target(checker, exported);
  const type = checker.getTypeOfSymbol(symbol);
  if (type.getCallSignatures().length + type.getConstructSignatures().length === 0) return undefined;
  const declaration = symbol.valueDeclaration as ts.Declaration;
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  return (ts.getNameOfDeclaration(declaration) ?? declaration) as ts.Expression;
}

/** The name that a file is registered under. */
function nameOf(reading: Reading, { fileName }: ts.SourceFile, format: ts.Expression | undefined): string {
  const stem = basename(fileName).replace(/\.[^.]+$/, '');
  if (!format) return stem;
  if (reading.text(format) === 'camelCase') return camelCase(stem);
  const about = new Members((name) =>
    name === 'name' ? stem : name === 'path' ? fileName : new Unknown(format),
  );
  const name = reading.constant((context) =>
    context.call(context.evaluate(format), [() => stem, () => about], format),
  )?.value;
  return typeof name === 'string'
    ? name
    : refuse(`the names that ${excerpt(format)} gives are only known at run time`);
}

/** What a call of `loadModules` registers. */
export function loadedModules(reading: Reading, call: ts.CallExpression): Loaded[] {
  const options = reading.options(call.arguments[1]);
  const [format, cwd] = [options.get('formatName'), options.get('cwd')];

  const shared = reading.options(options.get('resolverOptions'));
  const home = packageFinder()(call.getSourceFile().fileName)?.folder ?? '.';
  const sources = new Map(reading.project.map((source) => [source.fileName, source]));

  const loaded = Array.from(
    reading.elements(call.arguments[0] as ts.Expression),
    ({ node, guards, isList }) => {
      if (isList || guards.length > 0) refuse(`the patterns ${excerpt(node)} are only known at run time`);
      const item = reading.follow(node);
      const [pattern = item, own] = ts.isArrayLiteralExpression(item) ? item.elements : [];
      const settings = [...shared, ...(own ? (reading.members(own) ?? new Map([['lifetime', own]])) : [])];
      const register = new Map(settings).get('register');
      const form = register && reading.exportName(register);
      if (register && form !== 'asClass' && form !== 'asFunction')
        refuse(`it registers what it loads with ${excerpt(register)}`, 'feature');
      // The pattern is for the files that run, which may be the compiled ones.
      const glob = pathOf(reading, pattern).replace(/\.([cm]?)js$/, '.{$1js,$1ts}');
      const files = globSync(glob, { cwd: resolve(home, cwd ? pathOf(reading, cwd) : '.'), absolute: true });
      const matched = files.sort(byText).flatMap((file) => sources.get(normalize(file)) ?? []);
      if (matched.length === 0) refuse(`${excerpt(pattern)} matches no source file of the project`);
      return matched.flatMap((source) => {
        const found = defaultExportOf(reading, source);
        const hasOptions = /\bRESOLVER\b/.test(source.text);
        const self = (): ts.Expression =>
          hasOptions || !found
            ? refuse(`${basename(source.fileName)} has [RESOLVER] options`, 'feature')
            : found;
        if (hasOptions) reading.isWhole = false;
        return found || hasOptions ? { source, name: nameOf(reading, source, format), self, settings } : [];
      });
    },
  ).flat();
  // Patterns may overlap, and the last to match a file counts.
  return [...new Map(loaded.map((one) => [one.source, one])).values()];
}
