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

// These outlive an analysis, since a language server makes one for each edit.
const parsed = new Map<string, ts.SourceFile>();
const maps = new WeakMap<ts.SourceFile, TraceMap | undefined>();

/** The code to evaluate: source with `auto` and annotations written out, and built packages as JavaScript. */
export class Sources {
  /** What went wrong in expanding `auto`. */
  readonly diagnostics: Diagnostic[] = [];
  readonly #exports: Exports;
  readonly #generated: ReadonlyMap<string, Output>;
  readonly #files = new Map<string, ts.SourceFile>();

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

  /** Whether a file has been read. */
  has(file: string): boolean {
    return this.#files.has(file);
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

  #original(
    node: ts.Node,
  ): { file: string; readonly text: string | null; line: number; column: number } | undefined {
    const source = node.getSourceFile();
    const { fileName } = source;
    if (!maps.has(source)) maps.set(source, isBuilt(source) ? sourceMapOf(fileName) : undefined);
    const map = maps.get(source);
    if (!map) return undefined;
    const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
    const found = originalPositionFor(map, { line: line + 1, column: character });
    if (found.source === null) return undefined;
    const file = normalize(`${dirname(fileName)}/${found.source}`);
    const { source: name } = found;
    return {
      ...found,
      file,
      get text() {
        return sourceContentFor(map, name) ?? system.readFile(file) ?? null;
      },
    };
  }

  #read(file: string): ts.SourceFile {
    const parse = (text: string): ts.SourceFile => {
      const known = parsed.get(file);
      if (known?.text === text) return known;
      const made = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
      parsed.set(file, made);
      return made;
    };
    const output = this.#generated.get(file);
    const source = this.#exports.program.getSourceFile(file);
    if (output || !source) return parse(output?.text ?? system.readFile(file) ?? '');
    if (!mayUseAuto(file, source.text)) return source;
    const { text, imports, diagnostics } = expandAuto(this.#exports, source);
    this.diagnostics.push(...diagnostics);
    return parse([text.toString(), ...imports.statements()].join('\n'));
  }
}
