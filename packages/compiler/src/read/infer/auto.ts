import MagicString from 'magic-string';
import ts from 'typescript';
import { findAll, locationOf } from '../project/program';
import { collect, Problem } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';
import { Dependencies, onlySignature } from './dependencies';
import type { Callable } from './dependencies';
import type { Exports } from './exports';
import { Imports } from './imports';
import { declaredName, symbolAt, tagOf } from './symbols';

/** A file with each `auto` written out. It has the same lines, and still needs `imports`. */
export interface Expansion {
  readonly text: MagicString;
  readonly imports: Imports;
  readonly diagnostics: Diagnostic[];
}

const isAutoName = (node: ts.Node): node is ts.ImportSpecifier | ts.PropertyAccessExpression =>
  (ts.isImportSpecifier(node) && (node.propertyName ?? node.name).text === 'auto') ||
  (ts.isPropertyAccessExpression(node) && node.name.text === 'auto');

/** A quick test that spares most files the cost of a type checker. */
export function mayUseAuto(file: string, text: string): boolean {
  if (!/\bauto\b/.test(text)) return false;
  return findAll(ts.createSourceFile(file, text, ts.ScriptTarget.Latest), isAutoName).length > 0;
}

function isAuto(checker: ts.TypeChecker, node: ts.Node | undefined): node is ts.Expression {
  if (!node || !(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) return false;
  const symbol = symbolAt(checker, node);
  const item = symbol && checker.getTypeOfSymbol(symbol).getNumberIndexType();
  return item !== undefined && tagOf(checker, item) === 'auto';
}

/** The type of what a form passes after the dependencies. */
const lastArguments = new Map<string | undefined, string>([
  ['startupTask', 'AbortSignal'],
  ['healthCheck', 'AbortSignal'],
  ['service', 'ServiceContext'],
  ['httpService', 'ServiceContext'],
]);

/** Whether a parameter is for that argument: it has its type, or takes whatever type the form gives it. */
function isGivenLast(
  checker: ts.TypeChecker,
  parameter: ts.Symbol | undefined,
  type: string | undefined,
): boolean {
  if (!parameter || !type) return false;
  const declared = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
  if (declared && !declared.type && !declared.initializer) return true;
  return checker.getTypeOfSymbol(parameter).getNonNullableType().getSymbol()?.name.includes(type) ?? false;
}

/** What `form(key, auto)` constructs, or `form(key, auto, create)` calls. */
function callableOf(checker: ts.TypeChecker, call: ts.CallExpression): Callable {
  const [key, second, third] = call.arguments as ts.NodeArray<ts.Expression> & [ts.Expression];
  // An interceptor has no key, so its deps come first.
  const isKeyless = isAuto(checker, key) as boolean;
  const create = isKeyless ? second : third;
  const subject = create ?? key;
  const type = checker.getTypeAtLocation(subject);
  const isReference = ts.isIdentifier(subject) || ts.isPropertyAccessExpression(subject);
  const name = isReference
    ? subject.getText()
    : `the function of ${(isKeyless ? call.expression : key).getText()}`;
  const signatures = create ? type.getCallSignatures() : type.getConstructSignatures();
  const { parameters } = onlySignature(signatures, name, subject);

  // Some forms pass an argument of their own: a decorator and an interceptor first, and those of `lastArguments` last.
  const callee = symbolAt(checker, call.expression);
  const form = callee && declaredName(callee);
  const takesLast = isGivenLast(checker, parameters.at(-1), lastArguments.get(form));
  const skipped = form === 'intercept' ? 2 : Number(form === 'decorate');
  return {
    name,
    site: call,
    takesLast,
    parameters: parameters.slice(skipped, takesLast ? -1 : undefined),
    typeOf: (parameter, index) =>
      isReference
        ? `${create ? '' : 'Constructor'}Parameters<typeof ${name}>[${index + skipped}]`
        : parameter.getSourceFile() === call.getSourceFile()
          ? parameter.type?.getText().replace(/\s+/g, ' ')
          : undefined,
  };
}

/** Replaces each `auto` in a file with the `deps` that the parameter types call for. */
export function expandAuto(exports: Exports, source: ts.SourceFile): Expansion {
  const { checker } = exports;
  const names = findAll(source, ts.isIdentifier).map((name) => name.text);
  const imports = new Imports(exports, source.fileName, names);
  const dependencies = new Dependencies(imports);
  const text = new MagicString(source.text);
  const diagnostics: Diagnostic[] = [];

  for (const call of findAll(source, ts.isCallExpression)) {
    const isKeyless =
      call.arguments.length > 1 &&
      call.arguments[0]?.getText().endsWith('auto') &&
      isAuto(checker, call.arguments[0]);
    const [key, deps] = isKeyless ? [call.arguments[1], call.arguments[0]] : call.arguments;
    if (deps?.getText() === 'auto' && !symbolAt(checker, deps)) {
      const message = 'auto does not resolve. Is it imported, and is quoin installed?';
      diagnostics.push(new Problem('CANNOT_INFER', message, locationOf(deps)).diagnostic);
    }
    if (!key || !isAuto(checker, deps)) continue;
    // A class may gain a constructor that it now inherits.
    const home = symbolAt(
      checker,
      (!isKeyless && call.arguments[2]) || key,
    )?.valueDeclaration?.getSourceFile();
    if (home) imports.consulted.add(home.fileName);
    collect(diagnostics, () => {
      text.update(deps.getStart(), deps.end, `[${dependencies.of(callableOf(checker, call)).join(', ')}]`);
    });
  }

  // The import of `auto` goes too, so that the result passes noUnusedLocals.
  for (const specifier of findAll(source, isAutoName).filter(ts.isImportSpecifier)) {
    const mentions = findAll(source, ts.isIdentifier).filter((name) => name.text === specifier.name.text);
    const isStillUsed = mentions.some(
      (name) =>
        name.parent !== specifier &&
        !(
          ts.isCallExpression(name.parent) &&
          name.parent.arguments.length > 1 &&
          name.parent.arguments.slice(0, 2).includes(name)
        ),
    );
    if (isStillUsed || !isAuto(checker, specifier.name)) continue;
    const comma = /^ *, ?/.exec(source.text.slice(specifier.end))?.[0] ?? '';
    text.remove(specifier.getStart(), specifier.end + comma.length);
  }
  return { text, imports, diagnostics };
}

/** Where imports can be added: after a shebang, and after directives such as `'use client'`. */
export function importPosition(source: ts.SourceFile): number {
  const first = source.statements.find(
    (node) => !(ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)),
  );
  return first?.getStart() ?? 0;
}
