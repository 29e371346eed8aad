// Whether a class is a key at all. Where it is not, and a token has its type, a parameter means the token.
import ts from 'typescript';
import { findAll } from '../project/program';
import { packageFinder } from '../../shared/packages';
import { symbolAt } from './symbols';

interface Uses {
  /** Whether the project makes a container, so that every key that it can get is in sight. */
  readonly isApplication: boolean;
  readonly keys: ReadonlySet<ts.Symbol | undefined>;
}

/** Whether a definition goes on to `.as()`, which makes its class no key. */
function isRenamed(call: ts.Node): boolean {
  const { parent } = call;
  if (!ts.isPropertyAccessExpression(parent) || !ts.isCallExpression(parent.parent)) return false;
  return parent.name.text === 'as' || isRenamed(parent.parent);
}

/** Whether a name may be given to Quoin as a key. It errs towards yes, which leaves a class as its own key. */
function mayBeKey(name: ts.Identifier): boolean {
  const path = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
  const node = ts.isExpressionWithTypeArguments(path.parent) ? path.parent : path;
  const { parent } = node;
  if (ts.isCallExpression(parent))
    return parent.expression !== node && !(parent.arguments[0] === node && isRenamed(parent));
  return (
    ts.isArrayLiteralExpression(parent) ||
    (parent as ts.VariableDeclaration).initializer === node ||
    ts.isTypeQueryNode(parent)
  );
}

function usesIn(program: ts.Program): Uses {
  const checker = program.getTypeChecker();
  const keys = new Set<ts.Symbol | undefined>();
  let isApplication = false;
  for (const source of program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.endsWith('.generated.ts'))) {
    // The type of a package's module names its keys, and an annotation makes one of its class.
    const isAllKeys = source.isDeclarationFile
      ? /\b(ClassId|ModuleOf)</.test(source.text)
      : source.text.includes('quoin/decorators');
    if (source.isDeclarationFile && !isAllKeys) continue;
    isApplication ||=
      !source.isDeclarationFile &&
      /['"]quoin(\/\w+)?['"]/.test(source.text) &&
      /\b(createContainer|startQuoin)\(/.test(source.text);
    for (const name of findAll(source, ts.isIdentifier))
      if (isAllKeys || mayBeKey(name)) keys.add(symbolAt(checker, name));
  }
  return { isApplication, keys };
}

const known = new WeakMap<ts.Program, Uses>();

function usesOf(program: ts.Program): Uses {
  const uses = known.get(program) ?? usesIn(program);
  known.set(program, uses);
  return uses;
}

/** Whether anything in sight may use a class as a key. */
export const isSeenAsKey = (program: ts.Program, symbol: ts.Symbol): boolean =>
  usesOf(program).keys.has(symbol);

/** Whether a class is certainly no key: the project is an application, and nothing that it has in sight makes it one. */
export function isNoKey(program: ts.Program, symbol: ts.Symbol): boolean {
  const uses = usesOf(program);
  if (!uses.isApplication || uses.keys.has(symbol)) return false;
  // A package that uses Quoin may define its own classes in a module whose type does not say so.
  const home = symbol.valueDeclaration?.getSourceFile();
  const manifest = home?.isDeclarationFile ? packageFinder()(home.fileName)?.manifest : undefined;
  return !('quoin' in { ...manifest?.dependencies, ...manifest?.peerDependencies });
}
