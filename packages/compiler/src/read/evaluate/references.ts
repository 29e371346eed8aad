import ts from 'typescript';
import { findAll } from '../project/program';
import { lookUp } from './declarations';
import type { Sources } from './sources';

/** A place that takes a module's exports. */
export type Importer = ts.ImportDeclaration | ts.ExportDeclaration | ts.CallExpression;

const isImporter = (node: ts.Node): node is Importer =>
  ts.isImportDeclaration(node) ||
  ts.isExportDeclaration(node) ||
  (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword);

/** Whether a name stands for a variable's value, rather than for a member, a declaration or a type. */
function isUse(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && name === (parent.propertyName ?? parent.name);
  const labels = parent as { name?: ts.Node; propertyName?: ts.Node };
  const isType = ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent) || ts.isPartOfTypeNode(name);
  return labels.name !== name && labels.propertyName !== name && !isType;
}

const uses = new WeakMap<ts.SourceFile, Map<ts.Node | undefined, ts.Identifier[]>>();

/** Every use of a declaration in its own file. */
export function usesOf(declaration: ts.Node): readonly ts.Identifier[] {
  const source = declaration.getSourceFile();
  let table = uses.get(source);
  if (!table) {
    table = new Map();
    for (const name of findAll(source, ts.isIdentifier).filter(isUse))
      addTo(table, lookUp(name.text, name)?.declaration, name);
    uses.set(source, table);
  }
  return table.get(declaration) ?? [];
}

function addTo<Key, Item>(table: Map<Key, Item[]>, key: Key, item: Item): void {
  (table.get(key) ?? table.set(key, []).get(key))?.push(item);
}

/** Finds who imports a file. Packages are read only for a file of a package, which is rarely asked. */
export class Importers {
  readonly #sources: Sources;
  readonly #project: ReadonlySet<ts.SourceFile>;
  readonly #tables = new Map<boolean, Map<string, Importer[]>>();

  constructor(sources: Sources, project: readonly ts.SourceFile[]) {
    this.#sources = sources;
    this.#project = new Set(project);
  }

  of(source: ts.SourceFile): readonly Importer[] {
    const inPackages = !this.#project.has(source);
    const table = this.#tables.get(inPackages) ?? this.#read(inPackages);
    this.#tables.set(inPackages, table);
    return table.get(source.fileName) ?? [];
  }

  #read(inPackages: boolean): Map<string, Importer[]> {
    const table = new Map<string, Importer[]>();
    const files = new Set(this.#project);
    for (const source of files) {
      for (const importer of findAll(source, isImporter)) {
        const from = ts.isCallExpression(importer) ? importer.arguments[0] : importer.moduleSpecifier;
        if (!from || !ts.isStringLiteralLike(from)) continue;
        const file = this.#sources.resolve(from.text, source.fileName);
        if (!file) continue;
        addTo(table, file, importer);
        if (inPackages || from.text.startsWith('.')) files.add(this.#sources.get(file));
      }
    }
    return table;
  }
}
