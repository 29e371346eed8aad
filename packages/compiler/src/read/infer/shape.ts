import ts from 'typescript';
import { isNoKey, isSeenAsKey } from './class-keys';
import { keyFor, roleOf, symbolAt } from './symbols';
import { areSame, argumentsOf, isDistinct, tokensOf, valueTypeOf, widerTokensOf } from './tokens';
import type { TokenName } from './tokens';

/** What a parameter's type says about its dependency. An `unknown` one has no key, or several `tokens`. */
export type Shape =
  | (TokenName & { readonly kind: 'key'; readonly mention: ts.Node })
  | { readonly kind: 'optional' | 'lazy' | 'all' | 'allNamed' | 'provided' | 'promise'; readonly of: Shape }
  | { readonly kind: 'named'; readonly of: Shape; readonly qualifier: ts.Type }
  | { readonly kind: 'property'; readonly name: ts.Type; readonly type: ts.Type | undefined }
  | { readonly kind: 'param' }
  | { readonly kind: 'consumer' }
  | {
      readonly kind: 'unknown';
      readonly type: ts.Type;
      readonly tokens: readonly TokenName[];
      readonly areWider?: boolean;
    };

type Arguments = ReadonlyMap<ts.Symbol, { node: ts.TypeNode; outer: Arguments }>;

const containers = new Map<string, 'all' | 'promise'>([
  ['Array', 'all'],
  ['ReadonlyArray', 'all'],
  ['Promise', 'promise'],
]);

/** Reads types as they are written, because to the checker `Named<Db, 'x'>` is just `Db`. */
export class Shapes {
  /** The files of the aliases that were followed. */
  readonly #consulted: Set<string>;
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #site: ts.Node;

  constructor(program: ts.Program, site: ts.Node, consulted: Set<string>) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
    this.#site = site;
    this.#consulted = consulted;
  }

  /** The shape of a declared type. `type` settles what the text cannot: no annotation, or a type parameter. */
  of(node: ts.TypeNode | undefined, type: ts.Type, mention: ts.Node): Shape {
    const written = node && this.#ofNode(node, type, new Map(), 0);
    return written ?? this.#ofType(type, mention);
  }

  /** `whole` is what `node` comes to, with its type parameters filled in. */
  #ofNode(node: ts.TypeNode, whole: ts.Type, given: Arguments, depth: number): Shape | undefined {
    const type = this.#present(whole);
    const inner = (child: ts.TypeNode, part = type): Shape | undefined =>
      this.#ofNode(child, part, given, depth);
    const wrap = (kind: 'optional' | 'all', of?: Shape): Shape | undefined => of && { kind, of };
    if (ts.isParenthesizedTypeNode(node)) return inner(node.type);
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
      return inner(node.type);
    if (ts.isArrayTypeNode(node)) return wrap('all', inner(node.elementType, type.getNumberIndexType()));
    if (ts.isUnionTypeNode(node)) {
      const [only, ...others] = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
      return only && others.length === 0 ? wrap('optional', inner(only)) : undefined;
    }
    const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isImportTypeNode(node) && node.qualifier;
    const symbol = name ? symbolAt(this.#checker, name) : undefined;
    return symbol && this.#ofReference(symbol, node as ts.NodeWithTypeArguments, type, given, depth);
  }

  #ofReference(
    symbol: ts.Symbol,
    node: ts.NodeWithTypeArguments,
    type: ts.Type,
    given: Arguments,
    depth: number,
  ): Shape | undefined {
    if (symbol.flags & ts.SymbolFlags.TypeParameter) {
      const argument = given.get(symbol);
      return argument && this.#ofNode(argument.node, type, argument.outer, depth);
    }
    const [first, second] = node.typeArguments ?? [];
    const role = roleOf(symbol) ?? this.#containerKind(symbol);
    if (role === 'param' || role === 'consumer') return { kind: role };
    if (role === 'property' && first) {
      return { kind: role, name: this.#typeOf(first, given), type: second && this.#typeOf(second, given) };
    }
    if (role && first) {
      const part = this.#partOf(role, type);
      const of = this.#ofNode(first, part, given, depth) ?? this.#ofType(part, node);
      if (role === 'named' && second) return { kind: role, of, qualifier: this.#typeOf(second, given) };
      if (
        role === 'lazy' ||
        role === 'provided' ||
        role === 'all' ||
        role === 'allNamed' ||
        role === 'promise'
      )
        return { kind: role, of };
    }

    const key = keyFor(this.#checker, symbol, node) ?? keyFor(this.#checker, symbol, this.#site);
    if (key && !this.#yieldsToToken(key, type) && (!first || this.#isKeyOf(key, type)))
      return this.#ofKey(key, type, node);
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    // The limit ends an alias that refers to itself.
    if (!alias || depth > 20) return this.#byType(type, node);
    this.#consulted.add(alias.getSourceFile().fileName);
    const passed = (alias.typeParameters ?? []).flatMap(({ name, default: fallback }, index) => {
      const [parameter, argument] = [symbolAt(this.#checker, name), node.typeArguments?.[index] ?? fallback];
      return parameter && argument ? [[parameter, { node: argument, outer: given }] as const] : [];
    });
    return this.#ofNode(alias.type, type, new Map(passed), depth + 1);
  }

  #ofType(type: ts.Type, mention: ts.Node): Shape {
    if (this.#present(type) !== type)
      return { kind: 'optional', of: this.#ofType(this.#present(type), mention) };
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const kind = symbol && this.#containerKind(symbol);
    if (kind) return { kind, of: this.#ofType(this.#partOf(kind, type), mention) };
    // `typeof Db` has the symbol of Db too, but asks for the class and not an instance.
    const isClassItself =
      symbol && symbol.flags & ts.SymbolFlags.Class && type === this.#checker.getTypeOfSymbol(symbol);
    const key = symbol && !isClassItself ? keyFor(this.#checker, symbol, this.#site) : undefined;
    return key && !this.#yieldsToToken(key, type) && this.#isKeyOf(key, type)
      ? this.#ofKey(key, type, mention)
      : this.#byType(type, mention);
  }

  /** A class that nothing uses as a key is in doubt, if a token may hold one of its instances. */
  #ofKey(key: ts.Symbol, type: ts.Type, mention: ts.Node): Shape {
    const tokens = key.flags & ts.SymbolFlags.Class ? widerTokensOf(this.#program, type, this.#site) : [];
    return tokens.length > 0 && !isSeenAsKey(this.#program, key)
      ? { kind: 'unknown', type, tokens, areWider: true }
      : { kind: 'key', symbol: key, mention };
  }

  /** Whether a class is found by a token of its type, as a library's client often is. */
  #yieldsToToken(key: ts.Symbol, type: ts.Type): boolean {
    const isClass = (key.flags & ts.SymbolFlags.Class) !== 0;
    return isClass && tokensOf(this.#program, type, this.#site).length > 0 && isNoKey(this.#program, key);
  }

  /** Whether a key that has a generic type's name stands for it with these type arguments. */
  #isKeyOf(key: ts.Symbol, type: ts.Type): boolean {
    const checker = this.#checker;
    const args = argumentsOf(checker, type);
    if (args.length === 0) return true;
    const keyType = checker.getTypeOfSymbol(key);
    if (!(key.flags & ts.SymbolFlags.Class)) {
      const value = valueTypeOf(checker, keyType);
      return (
        keyType.getProperty('~id') === undefined || (value !== undefined && areSame(checker, value, type))
      );
    }
    const parameters = (type as ts.TypeReference).target?.typeParameters ?? [];
    return args.every(
      (one, index) =>
        one.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) || one === parameters[index]?.getDefault(),
    );
  }

  #byType(type: ts.Type, mention: ts.Node): Shape {
    const tokens = tokensOf(this.#program, type, this.#site);
    const wider =
      tokens.length === 0 && isDistinct(type) ? widerTokensOf(this.#program, type, this.#site) : [];
    if (wider.length > 0) return { kind: 'unknown', type, tokens: wider, areWider: true };
    const [only, ...others] = tokens;
    return only && others.length === 0
      ? { ...only, kind: 'key', mention }
      : { kind: 'unknown', type, tokens };
  }

  /** A type without `undefined`. One that may be `null` stays as it is, since nothing injects that. */
  #present(type: ts.Type): ts.Type {
    const has = (flag: ts.TypeFlags): boolean =>
      type.isUnion() && type.types.some(({ flags }) => flags & flag);
    return has(ts.TypeFlags.Undefined) && !has(ts.TypeFlags.Null) ? type.getNonNullableType() : type;
  }

  /** The type of one instance, in a type that holds instances. */
  #partOf(role: string, type: ts.Type): ts.Type {
    if (role === 'lazy') return type.getCallSignatures()[0]?.getReturnType() ?? type;
    const holds = role === 'all' || role === 'allNamed' || role === 'promise';
    return (holds && argumentsOf(this.#checker, type).at(-1)) || type;
  }

  #containerKind(symbol: ts.Symbol): 'all' | 'promise' | undefined {
    const kind = containers.get(symbol.name);
    return kind && this.#checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false) === symbol
      ? kind
      : undefined;
  }

  #typeOf(node: ts.TypeNode, given: Arguments): ts.Type {
    const type = this.#checker.getTypeFromTypeNode(node);
    const argument = type.isTypeParameter() ? given.get(type.symbol) : undefined;
    return argument ? this.#typeOf(argument.node, argument.outer) : type;
  }
}
