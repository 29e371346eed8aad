import ts from 'typescript';
import { byText, quote } from './code';

type Call = (helper: string, ...args: string[]) => string;

/** The parser of a property of a type: `''` when the text needs none, `undefined` when there is none for it. */
export function parserFor(declared: ts.Type, checker: ts.TypeChecker, call: Call): string | undefined {
  const type = declared.getNonNullableType();
  if (type.flags & ts.TypeFlags.String) return '';
  if (type.flags & ts.TypeFlags.Number) return call('asNumber');
  if (type.flags & ts.TypeFlags.Boolean) return call('asBoolean');

  const members = type.isUnion() ? type.types : [type];
  if (members.every((member) => member.isStringLiteral()) && !(type.flags & ts.TypeFlags.EnumLiteral)) {
    // The checker's order depends on what it happened to meet first.
    return call('asOneOf', ...members.map(({ value }) => quote(value)).sort(byText));
  }
  const [element] = checker.isArrayType(type) ? checker.getTypeArguments(type as ts.TypeReference) : [];
  const item = element && !checker.isArrayType(element) ? parserFor(element, checker, call) : undefined;
  return item === undefined ? undefined : call('asList', ...(item ? [item] : []));
}
