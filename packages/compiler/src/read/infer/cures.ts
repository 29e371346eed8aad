// What a refusal says. Each cure that it spells out compiles, and ends the refusal.
import ts from 'typescript';
import { shownPath } from '../../shared/diagnostic';
import { quote } from './code';
import type { Shape } from './shape';
import { argumentsOf, isDistinct } from './tokens';

/** The cure that always works. */
export const byHand = 'write the deps of this definition by hand';

function declareToken(checker: ts.TypeChecker, type: ts.Type): string {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const home = symbol?.declarations?.[0]?.getSourceFile();
  const isGeneric = argumentsOf(checker, type).length > 0;
  // A token can share its type's name only beside it, and only if no value has that name already.
  if (symbol && !isGeneric && !home?.isDeclarationFile && !(symbol.flags & ts.SymbolFlags.Value))
    return `${text} has no token. Declare one beside it: export const ${text} = token('${text}').of<${text}>()`;
  const words = text.match(/[\p{L}\d]+/gu) ?? [];
  const name = [...words.slice(1), words[0] ?? '']
    .map((word) => word.replace(/^./, (first) => first.toUpperCase()))
    .join('');
  const fault = isGeneric ? `no key stands for exactly ${text}` : `${text} has no token`;
  return `${fault}. Declare one in any file: export const ${name}Token = token(${quote(name)}).of<${text}>()`;
}

/** Why a type is no key, and what to do about it. */
export function noKey(checker: ts.TypeChecker, shape: Shape, written: string): string {
  if (shape.kind === 'named' && shape.of.kind === 'key')
    return 'the qualifier of Named must be one literal or enum member';
  if (shape.kind === 'named' || shape.kind === 'provided') return noKey(checker, shape.of, written);
  if (shape.kind === 'unknown' && shape.tokens.length > 0) {
    const names = shape.tokens.map(({ symbol, member }) => {
      const home = shownPath(symbol.valueDeclaration?.getSourceFile().fileName ?? '');
      return `${symbol.name}${member ? `.${member}` : ''} in ${home}`;
    });
    if (shape.areWider)
      return `nothing defines ${written} itself, and ${names.join(', ')} may hold another type. Give the parameter that token's type, or ${byHand}`;
    return `${names.length} tokens have the type ${written}: ${names.join(', ')}. To say which, ${byHand}`;
  }
  if (shape.kind === 'unknown' && isDistinct(shape.type)) {
    const symbol = shape.type.aliasSymbol ?? shape.type.getSymbol();
    const isClassItself =
      symbol && symbol.flags & ts.SymbolFlags.Value && shape.type === checker.getTypeOfSymbol(symbol);
    const isOpen = argumentsOf(checker, shape.type).some((one) => one.isTypeParameter());
    if (symbol && !symbol.name.startsWith('__') && !isClassItself && !isOpen)
      return declareToken(checker, shape.type);
  }
  return `${written} is neither a class nor a type with a token. Use one of those, Param<T> or Property<'name', T>, or ${byHand}`;
}
