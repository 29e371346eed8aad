import ts from 'typescript';
import { expandAuto, importPosition } from '../infer/auto';
import type { Exports } from '../infer/exports';
import { findAll } from '../project/program';
import type { Diagnostic } from '../../shared/diagnostic';
import { header } from './output';
import type { Output } from './output';

const autoSuffix = /\.auto(\.[cm]?tsx?)$/;

/** For `module.auto.ts`, the name `module.generated.ts`. */
export function generatedNameOf(file: string): string | undefined {
  return autoSuffix.test(file) ? file.replace(autoSuffix, '.generated$1') : undefined;
}

/** A copy of a file with each `auto` written out, for builds that take no plugin. */
export function writeAutoFile(exports: Exports, source: ts.SourceFile, diagnostics: Diagnostic[]): Output {
  const { text, imports, diagnostics: found } = expandAuto(exports, source);
  diagnostics.push(...found);
  const added = imports.statements();
  text.appendLeft(importPosition(source), added.map((line) => `${line}\n`).join(''));
  const lineOf = (node: ts.Node): number => source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  return {
    text: `${header}\n${text.toString().replaceAll('\r\n', '\n')}`,
    originOf: (line) =>
      findAll(source, ts.isCallExpression).find((call) => lineOf(call) === line - 1 - added.length),
  };
}
