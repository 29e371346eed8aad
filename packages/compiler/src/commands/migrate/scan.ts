// What a piece of code takes from around it, which is what copying it must bring along.
import ts from 'typescript';
import { lookUp } from '../../read/evaluate/declarations';
import { attempt, type Problem, type Turn } from './model';
import type { Lookup, Reading } from './read/reading';
import { excerpt, isDeclaredName, isInside, isUnnamedDefault } from './read/nodes';
import { substituteOf } from './read/substitute';

/** What code refers to. */
export interface Scan {
  /** Look-ups in the old container. One that is `deferred` may run later, or not at all. */
  readonly lookups: (Lookup & { readonly deferred: boolean })[];
  /** Variables and members of `this` that cannot be imported, each with a mention. */
  readonly locals: Map<ts.NamedDeclaration, ts.Node>;
  /** Every name in it. */
  readonly names: Set<string>;
  /** The names that it declares. */
  readonly declared: Set<string>;
  awaits: boolean;
  /** Why it cannot be copied. */
  problem?: Problem | undefined;
}

/** Whether a name stands for a value or type, and is not a label, a member's name or a declaration's. */
export function isReference(name: ts.Identifier): boolean {
  const parent = name.parent as ts.Node &
    Partial<Record<'name' | 'propertyName' | 'label' | 'right' | 'qualifier', ts.Node>>;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.findAncestor(name, (one) => (one.parent as ts.ImportTypeNode | undefined)?.qualifier === one))
    return false;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  return parent.name !== name && parent.propertyName !== name && parent.label !== name;
}

const isImport = (node: ts.Node): boolean => ts.findAncestor(node, ts.isImportDeclaration) !== undefined;

function isDeferred(node: ts.Node, root: ts.Node): boolean {
  for (let child = node; child !== root; child = child.parent) {
    const { parent } = child;
    const isLater =
      ts.isFunctionLike(parent) ||
      ts.isCaseOrDefaultClause(parent) ||
      ts.isTryStatement(parent) ||
      ts.isIterationStatement(parent, false) ||
      (ts.isIfStatement(parent) && child !== parent.expression) ||
      (ts.isConditionalExpression(parent) && child !== parent.condition) ||
      (ts.isBinaryExpression(parent) &&
        child === parent.right &&
        /^(&&|\|\||\?\?)/.test(parent.operatorToken.getText())) ||
      (ts.isBlock(parent) && parent.statements.some((one) => one.end <= child.pos && ts.isIfStatement(one)));
    if (isLater) return true;
  }
  return false;
}

function dependsOnFile(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return /^__(dir|file)name$/.test(node.text);
  if (ts.isMetaProperty(node)) return !/\.env$/.test(node.parent.getText());
  return (
    ts.isCallExpression(node) &&
    /^(require|import)$/.test(node.expression.getText()) &&
    /^.\./.test(node.arguments[0]?.getText() ?? '')
  );
}

const turns = new WeakMap<Turn, Map<ts.Node, Scan>>();

/** Reads code that is to be copied, as it is in this turn. */
export function scan(reading: Reading, root: ts.Node): Scan {
  const scans = turns.get(reading.turn) ?? new Map<ts.Node, Scan>();
  turns.set(reading.turn, scans);
  const known = scans.get(root);
  if (known) return known;
  const found: Scan = {
    lookups: [],
    locals: new Map(),
    names: new Set(),
    declared: new Set(),
    awaits: false,
  };
  scans.set(root, found);
  const fail = (reason: string, cause: Problem['cause']): void => void (found.problem ??= { cause, reason });
  // Such code is imported, and not copied.
  if (isUnnamedDefault(root) || isDeclaredName(root)) return found;

  const visitName = (name: ts.Identifier): void => {
    found.names.add(name.text);
    if (!isReference(name)) {
      if (/Variable|Parameter|BindingElement|Function|Class/.test(ts.SyntaxKind[name.parent.kind]))
        found.declared.add(name.text);
      return;
    }
    const declaration = lookUp(name.text, name)?.declaration;
    if (!declaration) return;
    if (reading.isContainer(name))
      fail(`it uses the container itself, in ${excerpt(name.parent)}`, 'container');
    else if (
      !isInside(declaration, root) &&
      !isImport(declaration) &&
      reading.exportedAs(declaration) === undefined
    )
      found.locals.set(declaration, name);
  };
  const visitThis = (node: ts.Node): void => {
    const owner = ts.findAncestor(
      node,
      (one) => (ts.isFunctionLike(one) && !ts.isArrowFunction(one)) || ts.isClassLike(one),
    );
    if (owner && isInside(owner, root)) return;
    const member =
      ts.isPropertyAccessExpression(node.parent) && reading.symbolOf(node.parent)?.valueDeclaration;
    if (member && !ts.isMethodDeclaration(member) && !reading.isContainer(node.parent)) {
      found.locals.set(member as ts.NamedDeclaration, node.parent);
    } else fail(`it uses ${excerpt(node.parent)}, which stays in its class`, 'variable');
  };
  const visit = (node: ts.Node): void => {
    let lookup: Lookup | undefined;
    const problem = attempt(() => (lookup = reading.within(() => reading.dialect.lookupOf(reading, node))));
    found.problem ??= problem;
    if (lookup)
      return void found.lookups.push({ ...lookup, deferred: !lookup.asks && isDeferred(node, root) });
    const substitute =
      (!ts.isIdentifier(node) || isReference(node)) &&
      reading.isBound(node) &&
      !reading.isContainer(node) &&
      substituteOf(reading, node);
    if (substitute) {
      const inner = scan(reading, substitute);
      found.problem ??= inner.problem;
      found.awaits ||= inner.awaits;
      found.lookups.push(
        ...inner.lookups.map((one) => ({ ...one, deferred: one.deferred || isDeferred(node, root) })),
      );
      for (const name of inner.names) found.names.add(name);
      for (const name of inner.declared) found.declared.add(name);
      for (const [declaration, mention] of inner.locals) {
        const hider = lookUp(mention.getText(), node)?.declaration;
        if (hider && hider !== declaration && isInside(hider, root))
          fail(`${excerpt(mention)} has another meaning inside its helper`, 'variable');
        found.locals.set(declaration, mention);
      }
      return;
    }
    if (dependsOnFile(node)) fail(`${excerpt(node)} depends on the file that it is in`, 'variable');
    if (ts.isIdentifier(node)) visitName(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword) visitThis(node);
    if (ts.isAwaitExpression(node)) {
      const owner = ts.findAncestor(node, ts.isFunctionLike);
      found.awaits ||= !owner || !isInside(owner, root);
    }
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}
