// Quick fixes. Each is a change to one file, with the imports that it needs.
import { keyName, type Key, type Module } from 'quoin';
import ts from 'typescript';
import type { Variant } from '../../graph/check/container';
import { entriesOf, keysOf } from '../../graph/check/origins';
import { twinsOf } from '../../graph/check/late-loads';
import { calledName } from '../../read/evaluate/declarations';
import { importPosition, inferDeps } from '../../read/infer/auto';
import { Exports } from '../../read/infer/exports';
import { Imports } from '../../read/infer/imports';
import { symbolAt } from '../../read/infer/symbols';
import { findAll } from '../../read/project/program';
import { collect } from '../../shared/diagnostic';
import { evaluated } from './keys';

/** Text to put in place of a part of a file. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A change that the editor offers. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** Builds a fix, or nothing if `write` declines or a key cannot be imported. */
function fixOf(
  program: ts.Program,
  source: ts.SourceFile,
  title: string,
  write: (imports: Imports) => Edit | undefined,
): Fix[] {
  const taken = findAll(source, ts.isIdentifier).filter(
    ({ parent }) => !ts.isPropertyAccessExpression(parent),
  );
  const imports = new Imports(
    new Exports(program),
    source.fileName,
    taken.map(({ text }) => text),
  );
  const edit = collect([], () => write(imports));
  if (!edit) return [];
  const start = importPosition(source);
  const text = imports
    .statements()
    .map((line) => `${line}\n`)
    .join('');
  return [{ title, edits: [...(text ? [{ start, end: start, text }] : []), edit] }];
}

const forms = /^((single|factory|scoped)(Async)?|viewModel)$/;
const callAround = (node: ts.Node, names: RegExp): ts.CallExpression | undefined =>
  ts.findAncestor(
    node,
    (one): one is ts.CallExpression => ts.isCallExpression(one) && names.test(calledName(one) ?? ''),
  );

/** Writes or mends the `deps` of the definition around a node. */
export function depsFixes(program: ts.Program, node: ts.Node): Fix[] {
  const call = callAround(node, forms);
  const [key, deps] = call?.arguments ?? [];
  if (!call || !key) return [];
  const title = `${deps && deps.getText() !== 'auto' ? 'Mend' : 'Write'} the deps of ${key.getText()} from its parameters`;
  return fixOf(program, node.getSourceFile(), title, (imports) => {
    const text = inferDeps(imports, call);
    const plain = (code: string): string => code.replace(/\s+|,(?=\s*[\]}])/g, '');
    if (plain(text) === plain(deps?.getText() ?? '[]')) return undefined;
    return deps
      ? { start: deps.getStart(), end: deps.end, text }
      : { start: key.end, end: key.end, text: `, ${text}` };
  });
}

function moduleAt({ wiring }: Variant, name: ts.BindingName): Module | undefined {
  const node = ts.isIdentifier(name) ? evaluated(wiring.sources, name) : undefined;
  const value = (node && wiring.valueOf(node)) as Module | undefined;
  return value?.quoin === 'module' ? value : undefined;
}

/** Includes, in the module around a node, each module of the project that defines a missing key. */
export function includeFixes(program: ts.Program, node: ts.Node, variant: Variant, missing: string): Fix[] {
  const list = callAround(node, /^defineModule$/)?.arguments[1];
  if (!list || !ts.isArrayLiteralExpression(list)) return [];
  const holder = ts.findAncestor(list, ts.isVariableDeclaration);
  const own = holder && moduleAt(variant, holder.name);
  const includes = (module: Module): boolean =>
    module === own || module.entries.some((entry) => entry.quoin === 'module' && includes(entry as Module));
  const constants = program
    .getSourceFiles()
    .filter((source) => !source.isDeclarationFile && source.text.includes('defineModule'))
    .flatMap(({ statements }) => statements.filter(ts.isVariableStatement))
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .filter((one) => one.initializer?.getText().includes('defineModule'))
    // A constant that comes later in the same file does not exist yet.
    .filter((one) => one.getSourceFile() !== list.getSourceFile() || one.end <= list.pos);
  return constants.flatMap(({ name }) => {
    const module = moduleAt(variant, name);
    const symbol = symbolAt(program.getTypeChecker(), name);
    const defines =
      module &&
      entriesOf([module]).some(
        (entry) =>
          !entry.spec.private &&
          entry.spec.lifetime !== 'decorator' &&
          keysOf(entry).some((key) => keyName(key) === missing),
      );
    if (!symbol || !defines || includes(module)) return [];
    return fixOf(
      program,
      list.getSourceFile(),
      `Include ${name.getText()}, which defines ${missing}`,
      (imports) => {
        const start = list.elements[0]?.getStart() ?? list.end - 1;
        return { start, end: start, text: `${imports.value(symbol, list, list)}, ` };
      },
    );
  });
}

/** The keys that a definition must be given, or nothing if it has a dependency that a `ModuleOf` here cannot say. */
function neededBy(deps: readonly unknown[]): Key[] | undefined {
  const keys = deps.flatMap((dep) => {
    const { quoin, of } = dep as { quoin?: string; of?: Key };
    if (typeof dep === 'function' || quoin === 'token') return dep as Key;
    if (quoin === 'lazy' || quoin === 'provider') return (dep as { key: Key }).key;
    if (quoin === 'providerAsync') return of;
    return /^(optional|all|consumer|resolver|format)$/.test(quoin ?? '') ? [] : undefined;
  });
  return keys.includes(undefined) ? undefined : (keys as Key[]);
}

/** Replaces `: Module` on a constant by the `ModuleOf` of what it provides and needs. */
export function moduleTypeFixes(program: ts.Program, node: ts.Node, variant: Variant): Fix[] {
  const { name, type } = ts.findAncestor(node, ts.isVariableDeclaration) ?? {};
  const module =
    name && type?.getText() === 'Module' && node.end <= type.end ? moduleAt(variant, name) : undefined;
  if (!module || !type) return [];
  const entries = entriesOf([module]);
  const defined = new Set(entries.filter(({ spec }) => spec.lifetime !== 'decorator').flatMap(keysOf));
  const source = type.getSourceFile();
  return fixOf(program, source, 'Replace Module by its ModuleOf', (imports) => {
    let isKnown = true;
    const typeOf = (key: unknown): string => {
      const site = variant.wiring.keys().get(key);
      const holder =
        site &&
        ts.findAncestor(
          site,
          (one): one is ts.ClassDeclaration | ts.VariableDeclaration | ts.PropertyAssignment =>
            ts.isClassDeclaration(one) || ts.isVariableDeclaration(one) || ts.isPropertyAssignment(one),
        );
      const [twin] =
        holder && !ts.isPropertyAssignment(holder) && holder.name ? twinsOf(program, holder.name) : [];
      const symbol = twin && symbolAt(program.getTypeChecker(), twin);
      isKnown &&= symbol !== undefined;
      return symbol ? `typeof ${imports.value(symbol, type, type)}` : '';
    };
    const claim = (kind: unknown, key: Key, more = ''): string => {
      const own = more ? `[${typeOf(key)}, ${more}]` : typeOf(key);
      return kind ? `[${typeOf(kind)}, ${own}]` : own;
    };
    const provides = entries
      .filter(({ spec }) => !spec.private && !spec.internal && spec.lifetime !== 'decorator')
      .flatMap((entry) =>
        keysOf(entry).map((key) =>
          claim(entry.kind, key, entry.spec.lifetime === 'supplied' ? "'supplied'" : ''),
        ),
      );
    const needs = entries.flatMap(({ spec, kind }) => {
      const keys = neededBy([...spec.deps, ...(spec.lifetime === 'decorator' ? [spec.key] : [])]);
      isKnown &&= keys !== undefined;
      return (keys ?? []).filter((key) => !defined.has(key)).map((key) => claim(kind, key));
    });
    const lists = [provides, needs].map((claims) => `[${[...new Set(claims)].join(', ')}]`);
    const isImported = findAll(source, ts.isImportSpecifier).some((one) => one.name.text === 'ModuleOf');
    const text = `${isImported ? 'ModuleOf' : imports.type('quoin', 'ModuleOf')}<${lists.join(', ')}>`;
    return isKnown ? { start: type.getStart(), end: type.end, text } : undefined;
  });
}
