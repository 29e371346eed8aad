// What a constructor or function takes from Awilix: by its parameters' names, or from the one object it is given.
import ts from 'typescript';
import { findAll } from '../../../read/project/program';
import { refuse } from '../model';
import type { Argument, Id, Need } from '../model';
import type { Reading } from './reading';
import { excerpt } from './nodes';

/** The identifier of a registration's name. */
export const nameId = (reading: Reading, name: string): Id => reading.id(`text ${name}`, name);

function namesIn(reading: Reading, pattern: ts.ObjectBindingPattern): string[] | undefined {
  const names = pattern.elements.map(({ dotDotDotToken, propertyName, name }) => {
    const written = propertyName ?? name;
    if (dotDotDotToken) return undefined;
    return ts.isComputedPropertyName(written)
      ? reading.text(written.expression)
      : (written as ts.Identifier).text;
  });
  return names.includes(undefined) ? undefined : (names as string[]);
}

/** The members that a function reads of its parameter, if that is all that it does with it. */
function namesRead(reading: Reading, parameter: ts.ParameterDeclaration): string[] | undefined {
  const { name, parent } = parameter;
  if (ts.isObjectBindingPattern(name)) return namesIn(reading, name);
  const { body } = parent as ts.FunctionLikeDeclaration;
  if (!body || !ts.isIdentifier(name) || ts.isParameterPropertyDeclaration(parameter, parent))
    return undefined;
  const reads = findAll(body, ts.isIdentifier)
    .filter((use) => use.text === name.text && reading.symbolOf(use)?.valueDeclaration === parameter)
    .map(({ parent: around }) => {
      if (ts.isPropertyAccessExpression(around)) return [around.name.text];
      const isTakenApart = ts.isVariableDeclaration(around) && ts.isObjectBindingPattern(around.name);
      return isTakenApart ? namesIn(reading, around.name as ts.ObjectBindingPattern) : undefined;
    });
  return reads.includes(undefined) ? undefined : (reads.flat() as string[]);
}

/** The arguments that Awilix passes, in its `CLASSIC` mode or else as one proxy. */
export function argumentsOf(
  reading: Reading,
  callee: ts.Expression,
  isClass: boolean,
  isClassic: boolean,
): Argument[] {
  const { checker } = reading;
  const type = reading.valueType(callee);
  const [signature, ...overloads] = isClass ? type.getConstructSignatures() : type.getCallSignatures();
  if (!signature || overloads.length > 0)
    return refuse(`the parameters of ${excerpt(callee)} cannot be told`, 'constructor');
  if (type.getProperties().some(({ name }) => name.startsWith('__@RESOLVER')))
    refuse(`${excerpt(callee)} has [RESOLVER] options. Move them to the registration`, 'feature');
  const need = (name: string, symbol: ts.Symbol | undefined, how: Need['how']): Need => {
    const declared = symbol?.valueDeclaration as ts.ParameterDeclaration | undefined;
    const own = symbol && checker.getTypeOfSymbol(symbol);
    const node =
      declared?.type && checker.getTypeFromTypeNode(declared.type) === own ? declared.type : undefined;
    const expects = own && {
      type: how === 'one' ? own : own.getNonNullableType(),
      site: node ?? callee,
      node,
    };
    return { id: nameId(reading, name), how, site: declared ?? callee, expects, mayLoop: true };
  };

  if (isClassic) {
    return signature.parameters.map((symbol) => {
      const { name, initializer, dotDotDotToken } = symbol.valueDeclaration as ts.ParameterDeclaration;
      if (!ts.isIdentifier(name) || dotDotDotToken)
        refuse(`${excerpt(name)} is no name for classic injection to read`, 'constructor');
      return need(symbol.name, symbol, initializer ? 'optional' : 'one');
    });
  }
  const [first] = signature.parameters;
  if (!first) return [];
  const cradle = checker.getTypeOfSymbol(first).getNonNullableType();
  const listed = cradle.getProperties();
  const isOpen = listed.length === 0 || cradle.getStringIndexType() !== undefined;
  const names =
    namesRead(reading, first.valueDeclaration as ts.ParameterDeclaration) ??
    (isOpen
      ? refuse(
          `neither the code nor the type of ${excerpt(callee)} says what it takes from the cradle`,
          'constructor',
        )
      : listed.map(({ name }) => name));
  const isOptional = (symbol: ts.Symbol | undefined): boolean =>
    !!symbol && (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  const members = new Map(
    names.map((name) => [
      name,
      need(name, cradle.getProperty(name), isOptional(cradle.getProperty(name)) ? 'optional' : 'one'),
    ]),
  );
  return [{ members, partial: listed.some((symbol) => !isOptional(symbol) && !members.has(symbol.name)) }];
}
