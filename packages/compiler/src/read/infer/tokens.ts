// Finds a token by the type that it stands for, whatever it is called and wherever it is.
import ts from 'typescript';
import { tagOf } from './symbols';

/** A token: a constant, or a `member` of one. */
export interface TokenName {
  readonly symbol: ts.Symbol;
  readonly member?: string;
}

/** The type that a token or another of Quoin's values stands for. */
export function valueTypeOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const value = type.getProperty('~value');
  return value && checker.getTypeOfSymbol(value);
}

/** The type arguments of a generic class, interface or alias, without the `this` that the checker appends. */
export function argumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const count = (type as ts.TypeReference).target?.typeParameters?.length;
  return count
    ? checker.getTypeArguments(type as ts.TypeReference).slice(0, count)
    : (type.aliasTypeArguments ?? []);
}

const genericOf = (type: ts.Type): ts.Type =>
  (type as ts.TypeReference).target?.typeParameters ? (type as ts.TypeReference).target : type;

/** Whether two types are one, and not only of one shape. The checker has a second object for one that an alias names. */
export function areSame(checker: ts.TypeChecker, a: ts.Type, b: ts.Type, depth = 0): boolean {
  if (a === b || depth > 8 || genericOf(a) !== genericOf(b)) return a === b;
  const others = argumentsOf(checker, b);
  return argumentsOf(checker, a).every((one, index) =>
    areSame(checker, one, others[index] as ts.Type, depth + 1),
  );
}

/** Every `string` is the same type, so a token of one says nothing about a parameter. */
export function isDistinct(type: ts.Type): boolean {
  if (type.flags & ts.TypeFlags.EnumLike) return true;
  return type.isUnionOrIntersection()
    ? type.types.some(isDistinct)
    : (type.flags & ts.TypeFlags.Object) !== 0;
}

/** Cheap to ask, and spares the checker every other constant. A second name for a token is no second token. */
const mayMakeToken = (node: ts.Node): boolean => /\.of\s*<|\bToken</.test(node.getText());

const isTest = ({ fileName }: ts.SourceFile): boolean =>
  /\.(test|spec|stories)\.|\/__(tests|mocks)__\//.test(fileName);

interface Entry {
  readonly name: TokenName;
  readonly value: ts.Type;
}

/** Tokens by their type, or by the generic type that it is an instance of. */
type Index = Map<ts.Type, Entry[]>;

const indexes = new WeakMap<ts.Program, Index>();

function indexOf(program: ts.Program): Index {
  const checker = program.getTypeChecker();
  const index: Index = new Map();
  const add = (type: ts.Type, name: TokenName): void => {
    const value = tagOf(checker, type) === 'token' ? valueTypeOf(checker, type) : undefined;
    const id = type.getProperty('~id');
    const isQualified = id && checker.getTypeOfSymbol(id).getProperty('~named');
    if (!value || isQualified || !isDistinct(value)) return;
    const same = index.get(genericOf(value)) ?? [];
    index.set(genericOf(value), same);
    same.push({ name, value });
  };
  for (const source of program.getSourceFiles()) {
    if (!/\.of\s*<|\bToken</.test(source.text) || /\.generated\.ts$/.test(source.fileName)) continue;
    const constants = source.statements
      .filter(ts.isVariableStatement)
      .flatMap((one) => [...one.declarationList.declarations]);
    for (const { name } of constants.filter(mayMakeToken)) {
      const found = checker.getSymbolAtLocation(name);
      if (!found) continue;
      const symbol = checker.getExportSymbolOfSymbol(found);
      const type = checker.getTypeOfSymbol(symbol);
      add(type, { symbol });
      for (const member of tagOf(checker, type) ? [] : type.getProperties()) {
        if (member.valueDeclaration && mayMakeToken(member.valueDeclaration))
          add(checker.getTypeOfSymbol(member), { symbol, member: member.name });
      }
    }
  }
  return index;
}

/** The tokens among some that count at a place. Those of a test count only in that test. */
function tokensWhere(program: ts.Program, site: ts.Node, pick: (index: Index) => Entry[]): TokenName[] {
  const index = indexes.get(program) ?? indexOf(program);
  indexes.set(program, index);
  return pick(index).flatMap(({ name }) => {
    const home = name.symbol.valueDeclaration?.getSourceFile();
    return home && (home === site.getSourceFile() || !isTest(home)) ? name : [];
  });
}

/** The tokens of exactly a type. */
export function tokensOf(program: ts.Program, type: ts.Type, site: ts.Node): TokenName[] {
  return tokensWhere(program, site, (index) =>
    (index.get(genericOf(type)) ?? []).filter(({ value }) => areSame(program.getTypeChecker(), value, type)),
  );
}

/** The tokens of a union that has a type in it, such as `Redis | Cluster` for `Redis`. */
export function widerTokensOf(program: ts.Program, type: ts.Type, site: ts.Node): TokenName[] {
  const isWider = ({ value }: Entry): boolean =>
    value.isUnion() && value.types.some((one) => areSame(program.getTypeChecker(), one, type));
  return tokensWhere(program, site, (index) => [...index.values()].flat().filter(isWider));
}
