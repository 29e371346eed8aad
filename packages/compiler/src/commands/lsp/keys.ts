// The key that is under the cursor, and what each container has for it.
import { resolve } from 'node:path';
import type { Key } from 'quoin';
import ts from 'typescript';
import { baseOf, explain, type Explanation } from '../../graph/check/explain';
import type { Variant } from '../../graph/check/container';
import type { Sources } from '../../read/evaluate/sources';
import { symbolAt } from '../../read/infer/symbols';
import { normalize } from '../../read/project/config';
import { findAll } from '../../read/project/program';
import type { Location } from '../../shared/diagnostic';
import type { Workspace } from './workspace';

/** The innermost node at a place. */
export function nodeAt(source: ts.SourceFile, offset: number): ts.Node {
  const inside = (node: ts.Node): ts.Node =>
    ts.forEachChild(node, (child) =>
      child.getStart() <= offset && offset <= child.end ? inside(child) : undefined,
    ) ?? node;
  return inside(source);
}

const lineOf = (node: ts.Node, at = node.getStart()): number =>
  node.getSourceFile().getLineAndCharacterOfPosition(at).line;

/** A name as the evaluator knows it: in its file with each `auto` written out, which keeps the lines. */
export function evaluated(sources: Sources, name: ts.Identifier): ts.Expression | undefined {
  const source = sources.get(name.getSourceFile().fileName);
  const found =
    source === name.getSourceFile()
      ? name
      : findAll(source, ts.isIdentifier).find(
          (one) => one.text === name.text && lineOf(one) === lineOf(name),
        );
  return found && ts.isPropertyAccessExpression(found.parent) && found.parent.name === found
    ? found.parent
    : found;
}

/** The key that a name is in one container. A type, or the source of a built package, is matched by its declaration. */
function keyOf({ wiring }: Variant, program: ts.Program, name: ts.Identifier): unknown {
  const node = wiring.sources.has(name.getSourceFile().fileName)
    ? evaluated(wiring.sources, name)
    : undefined;
  const value = node && wiring.valueOf(node);
  const keys = wiring.keys();
  if (keys.has(value)) return value;
  const declaration = symbolAt(program.getTypeChecker(), name)?.valueDeclaration;
  const isKeyLike =
    declaration && (ts.isClassLike(declaration) || /\.of\s*</.test(declaration.getText().slice(0, 300)));
  if (!isKeyLike) return undefined;
  const file = declaration.getSourceFile().fileName;
  return [...keys].find(([, site]) => {
    if (wiring.sources.originalFile(site) !== file) return false;
    const { line, file: shown } = wiring.sources.locate(site);
    const isWithin = lineOf(declaration) < line && line <= lineOf(declaration, declaration.end) + 1;
    const own = ts.getNameOfDeclaration(
      (ts.findAncestor(site, (one) => one.kind === declaration.kind) ?? site) as ts.Declaration,
    );
    return isWithin && normalize(resolve(shown)) === file && (own?.getText().startsWith(name.text) ?? true);
  })?.[0];
}

/** What the key at a name leads to, for each container that defines it. */
export function explanationsOf(
  workspace: Workspace,
  program: ts.Program,
  name: ts.Identifier,
): { container: Location; found: Explanation[] }[] {
  const containers = workspace.projects.flatMap(({ analysis }) => analysis?.containers ?? []);
  return containers.flatMap(({ location, variants }) => {
    const all = variants.flatMap((variant) => {
      const key = keyOf(variant, program, name);
      return key ? explain(variant, (one: Key) => baseOf(one) === key) : [];
    });
    const found = [
      ...new Map(all.map((one) => [JSON.stringify([one.name, one.node.scope, one.location]), one])).values(),
    ];
    return found.length > 0 ? { container: location, found } : [];
  });
}
