import ts from 'typescript';

/** The declaration that a symbol stands for, through any imports and re-exports. */
export function target(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

/** What a name in the source refers to, or `undefined` when it does not resolve. */
export function symbolAt(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const found = symbol && target(checker, symbol);
  return found?.declarations?.length ? found : undefined;
}

/** The name that a symbol was declared with, where a default export's own name is `default`. */
export function declaredName(symbol: ts.Symbol): string {
  const name = ts.getNameOfDeclaration(symbol.declarations?.[0]);
  return name && ts.isIdentifier(name) ? name.text : symbol.name.replace(/^default$/, 'Default');
}

/** The role that a `@quoin` tag gives one of Quoin's marker types or annotations. */
export function roleOf(symbol: ts.Symbol | undefined): string | undefined {
  const declaration = symbol?.declarations?.[0];
  const tag = declaration && ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === 'quoin');
  return tag && ts.getTextOfJSDocComment(tag.comment)?.trim();
}

/** The `quoin` tag that Quoin's own values carry in their type, such as `token` or `auto`. */
export function tagOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const property = type.getProperty('quoin');
  const tag = property && checker.getTypeOfSymbol(property);
  return tag?.isStringLiteral() ? tag.value : undefined;
}

/** The key that stands for a type: its class, or a token of its name, declared with it or visible at `site`. */
export function keyFor(checker: ts.TypeChecker, type: ts.Symbol, site: ts.Node): ts.Symbol | undefined {
  if (type.flags & ts.SymbolFlags.Class) return type;
  const isToken = (symbol: ts.Symbol): boolean =>
    (symbol.flags & ts.SymbolFlags.Variable) !== 0 &&
    checker.getTypeOfSymbol(symbol).getProperty('quoin') !== undefined;
  if (isToken(type)) return type;
  const namesake = checker.resolveName(declaredName(type), site, ts.SymbolFlags.Value, true);
  return namesake && isToken(target(checker, namesake)) ? target(checker, namesake) : undefined;
}
