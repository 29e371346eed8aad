import { dirname } from 'node:path';
import { originalPositionFor, sourceContentFor } from '@jridgewell/trace-mapping';
import type { TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import type { Output } from '../generate/output';
import { expandAuto, mayUseAuto } from '../infer/auto';
import type { Exports } from '../infer/exports';
import { normalize, system } from '../project/config';
import { locationOf } from '../project/program';
import { locate } from '../../shared/diagnostic';
import type { Diagnostic, Location } from '../../shared/diagnostic';
import { sourceMapOf } from '../../shared/source-map';

/** Whether a file is JavaScript, which in a TypeScript project means that it was built. */
export function isBuilt({ fileName }: ts.SourceFile): boolean {
  return /\.[cm]?js$/.test(fileName);
}

/** The code to evaluate: source with `auto` and annotations written out, and built packages as JavaScript. */
export class Sources {
  /** What went wrong in expanding `auto`. */
  readonly diagnostics: Diagnostic[] = [];
  readonly #exports: Exports;
  readonly #generated: ReadonlyMap<string, Output>;
  readonly #files = new Map<string, ts.SourceFile>();
  readonly #maps = new Map<string, TraceMap | undefined>();
  readonly #resolved = new Map<string, string | undefined>();

  constructor(exports: Exports, generated: ReadonlyMap<string, Output>) {
    this.#exports = exports;
    this.#generated = generated;
  }

  /** A file, parsed. */
  get(file: string): ts.SourceFile {
    const source = this.#files.get(file) ?? this.#read(file);
    this.#files.set(file, source);
    return source;
  }

  /** The file with the code, not the types, that an import means. */
  resolve(specifier: string, from: string): string | undefined {
    const key = `${dirname(from)}\n${specifier}`;
    if (!this.#resolved.has(key)) {
      const options: ts.CompilerOptions = {
        ...this.#exports.program.getCompilerOptions(),
        // Even for a CommonJS project: the ES module of a package is the one that can be followed.
        module: ts.ModuleKind.ESNext,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        allowJs: true,
        // What editors use for "go to source definition". It is not public, but our TypeScript is pinned.
        noDtsResolution: true,
      };
      const host = {
        ...system,
        fileExists: (file: string) => this.#generated.has(file) || system.fileExists(file),
      };
      const { resolvedModule } = ts.resolveModuleName(specifier, from, options, host);
      this.#resolved.set(key, resolvedModule?.resolvedFileName);
    }
    return this.#resolved.get(key);
  }

  /** The source file that a node was built from. */
  originalFile(node: ts.Node): string {
    return this.#original(node)?.file ?? node.getSourceFile().fileName;
  }

  /** Where a person wrote what became this node. */
  locate(node: ts.Node): Location {
    const original = this.#original(node);
    if (original?.text)
      return locate(original.file, original.text, original.line, original.column + 1, node.getWidth());

    const source = node.getSourceFile();
    const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
    const annotation = this.#generated.get(source.fileName)?.originOf(line + 1);
    if (annotation) return locationOf(annotation);
    // Expanding `auto` keeps the lines, so the frame can show the file as it is on disk.
    const { text } =
      (!this.#generated.has(source.fileName) && this.#exports.program.getSourceFile(source.fileName)) ||
      source;
    return locate(source.fileName, text, line + 1, character + 1, node.getWidth());
  }

  #original(node: ts.Node): { file: string; text: string | null; line: number; column: number } | undefined {
    const source = node.getSourceFile();
    const { fileName } = source;
    if (!this.#maps.has(fileName))
      this.#maps.set(fileName, isBuilt(source) ? sourceMapOf(fileName) : undefined);
    const map = this.#maps.get(fileName);
    if (!map) return undefined;
    const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
    const found = originalPositionFor(map, { line: line + 1, column: character });
    if (found.source === null) return undefined;
    const file = normalize(`${dirname(fileName)}/${found.source}`);
    return { ...found, file, text: sourceContentFor(map, found.source) ?? system.readFile(file) ?? null };
  }

  #read(file: string): ts.SourceFile {
    const parse = (text: string): ts.SourceFile =>
      ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    const output = this.#generated.get(file);
    const source = this.#exports.program.getSourceFile(file);
    if (output || !source) return parse(output?.text ?? system.readFile(file) ?? '');
    if (!mayUseAuto(file, source.text)) return source;
    const { text, imports, diagnostics } = expandAuto(this.#exports, source);
    this.diagnostics.push(...diagnostics);
    return parse([text.toString(), ...imports.statements()].join('\n'));
  }
}
