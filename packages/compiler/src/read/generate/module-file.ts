import ts from 'typescript';
import { quote, relativeSpecifier } from '../infer/code';
import { Dependencies } from '../infer/dependencies';
import type { Exports } from '../infer/exports';
import { Imports } from '../infer/imports';
import type { Shape } from '../infer/shape';
import { collect } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';
import { hasModifier } from './annotations';
import type { Annotated } from './annotations';
import { DefinitionWriter } from './definition';
import { copyExpression } from './expression';
import type { ModulePlan } from './modules';
import { header } from './output';
import type { Output } from './output';

/** A line of a generated file, and the annotation that it was written for. */
interface Line {
  readonly text: string;
  readonly origin?: Annotated;
}

const indent = (lines: Line[]): Line[] => lines.map((line) => ({ ...line, text: `  ${line.text}` }));

/** One generated file of modules. */
export class ModuleFile {
  readonly imports: Imports;
  /** The keys that its definitions expect from outside, each with a place that names it. */
  readonly provided: { shape: Shape; site: ts.Node }[] = [];
  readonly #file: string;
  readonly #dependencies: Dependencies;
  readonly #definitions: DefinitionWriter;
  readonly #diagnostics: Diagnostic[];
  readonly #body: Line[] = [];

  /** `declared` are the names that the file will export. */
  constructor(exports: Exports, file: string, declared: string[], diagnostics: Diagnostic[]) {
    this.#file = file;
    this.imports = new Imports(exports, file, [...declared, 'module', 'args']);
    this.#dependencies = new Dependencies(this.imports);
    this.#definitions = new DefinitionWriter(file, this.imports, this.#dependencies);
    this.#diagnostics = diagnostics;
  }

  /** How this file names a generated module. */
  nameOf({ file, exportName }: ModulePlan): string {
    if (file === this.#file) return exportName;
    return this.imports.use(
      relativeSpecifier(this.#file, file, this.imports.exports.program.getCompilerOptions()),
      exportName,
    );
  }

  /** Adds a module: its includes, its definitions, then a `within` group for each kind of scope. */
  addModule(plan: ModulePlan, about: string): void {
    const entries: Line[] = [];
    const groups = new Map<string, Line[]>();
    const add = (origin: Annotated | undefined, write: () => string): void =>
      collect(this.#diagnostics, () => {
        const line = { text: `${write()},`, origin };
        const kind = origin && this.#definitions.option(origin, 'scope');
        if (kind && !groups.has(kind)) groups.set(kind, []);
        (kind ? groups.get(kind) : entries)?.push(line);
        const provided = this.#dependencies.provided.splice(0);
        if (origin) this.provided.push(...provided.map((shape) => ({ shape, site: origin.node })));
      });

    for (const include of plan.includes) {
      add(undefined, () =>
        'exportName' in include ? this.nameOf(include) : copyExpression(this.imports, this.#file, include),
      );
    }
    const { annotation, definitions } = plan;
    if (
      annotation &&
      definitions.some(
        ({ node }) => ts.isMethodDeclaration(node) && !hasModifier(node, ts.ModifierFlags.Static),
      )
    ) {
      add(annotation, () => this.#definitions.ofClass(annotation));
    }
    for (const definition of definitions) add(definition, () => this.#definitions.write(definition));
    for (const [kind, lines] of groups) {
      entries.push({ text: `${this.imports.helper('within')}(${kind}, [` }, ...indent(lines), {
        text: ']),',
      });
    }
    this.#addConstant(
      plan.exportName,
      about,
      `${this.imports.helper('defineModule')}(${quote(plan.name)}, [`,
      entries,
      '])',
    );
  }

  /** Adds a module that only includes others. */
  addGroup(exportName: string, name: string, about: string, members: string[]): void {
    const lines = members.map((member) => ({ text: `${member},` }));
    this.#addConstant(
      exportName,
      about,
      `${this.imports.helper('defineModule')}(${quote(name)}, [`,
      lines,
      '])',
    );
  }

  /** Adds a list of keys. */
  addKeys(exportName: string, about: string, keys: ModuleFile['provided']): void {
    const written = keys.flatMap(
      ({ shape, site }) => collect(this.#diagnostics, () => this.#dependencies.key(shape, site)) ?? [],
    );
    const lines = [...new Set(written)].map((key) => ({ text: `${key},` }));
    this.#addConstant(exportName, about, '[', lines, '] as const');
  }

  /** The finished file. */
  output(): Output {
    const lines = [...[header, ...this.imports.statements()].map((text): Line => ({ text })), ...this.#body];
    return {
      text: lines.map(({ text }) => `${text}\n`).join(''),
      originOf: (line) => lines[line - 1]?.origin?.node.name,
    };
  }

  #addConstant(name: string, about: string, open: string, items: Line[], close: string): void {
    const start = `export const ${name} = ${open}`;
    this.#body.push({ text: '' }, { text: `/** ${about} */` });
    if (items.length === 0) this.#body.push({ text: `${start}${close};` });
    else this.#body.push({ text: start }, ...indent(items), { text: `${close};` });
  }
}
