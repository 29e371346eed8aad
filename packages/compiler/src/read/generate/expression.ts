import { posix } from 'node:path';
import ts from 'typescript';
import { quote, relativeSpecifier } from '../infer/code';
import type { Imports } from '../infer/imports';
import { symbolAt, target } from '../infer/symbols';
import { misuse } from './annotations';

/** An import from a generated file is copied as it is written, since that file may not exist yet. */
function generatedImport(imports: Imports, file: string, name: ts.Identifier): string | undefined {
  const declaration = imports.exports.checker.getSymbolAtLocation(name)?.declarations?.[0];
  if (!declaration || !ts.isImportSpecifier(declaration)) return undefined;
  const { text } = declaration.parent.parent.parent.moduleSpecifier as ts.StringLiteral;
  const stem = /^(\..*\.generated)(\.[jt]s)?$/.exec(text)?.[1];
  if (!stem) return undefined;
  const path = posix.join(posix.dirname(name.getSourceFile().fileName), `${stem}.ts`);
  const specifier = relativeSpecifier(file, path, imports.exports.program.getCompilerOptions());
  return imports.use(specifier, (declaration.propertyName ?? name).text);
}

/** Copies an annotation's argument into the generated `file`, with imports for the names in it. */
export function copyExpression(imports: Imports, file: string, node: ts.Expression): string {
  const { checker } = imports.exports;
  const copy = (child: ts.Expression): string => copyExpression(imports, file, child);
  const reference = (symbol: ts.Symbol | undefined): string => {
    if (!symbol) throw misuse(node, `${node.getText()} does not resolve. Check its import.`);
    return imports.value(symbol, node, node);
  };

  if (ts.isStringLiteralLike(node)) return quote(node.text);
  if (ts.isNumericLiteral(node) || ['true', 'false', 'undefined'].includes(node.getText()))
    return node.getText();
  if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(copy).join(', ')}]`;
  if (ts.isSpreadElement(node)) return `...${copy(node.expression)}`;
  if (ts.isCallExpression(node)) return `${copy(node.expression)}(${node.arguments.map(copy).join(', ')})`;
  if (ts.isPropertyAccessExpression(node)) {
    const isNamespace = symbolAt(checker, node.expression)?.declarations?.some(ts.isSourceFile);
    return isNamespace ? reference(symbolAt(checker, node)) : `${copy(node.expression)}.${node.name.text}`;
  }
  if (ts.isIdentifier(node)) {
    const shorthand = checker.getShorthandAssignmentValueSymbol(node.parent);
    return (
      generatedImport(imports, file, node) ??
      reference(shorthand ? target(checker, shorthand) : symbolAt(checker, node))
    );
  }
  throw misuse(node, 'Put this value in an exported constant, and name that here.');
}
