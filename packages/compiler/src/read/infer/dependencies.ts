import ts from 'typescript';
import { locationOf } from '../project/program';
import { Problem } from '../../shared/diagnostic';
import { isName, quote } from './code';
import { byHand, noKey } from './cures';
import type { Imports } from './imports';
import { parserFor } from './parsers';
import { Shapes } from './shape';
import type { Shape } from './shape';

/** A constructor or function whose parameters are to be injected. */
export interface Callable {
  readonly name: string;
  readonly parameters: readonly ts.Symbol[];
  /** The place that asks for the inference. */
  readonly site: ts.Node;
  /** Whether Quoin passes an argument of its own after the dependencies. */
  readonly takesLast?: boolean;
  /** The type of a parameter, written so that it means the same where the `deps` go. */
  typeOf(parameter: ts.ParameterDeclaration, index: number): string | undefined;
}

/** A parameter, or a member of one that is an object of dependencies. */
interface Slot {
  readonly symbol: ts.Symbol;
  readonly subject: string;
  /** Its type, written so that it means the same where the `deps` go. */
  readonly typeText: string | undefined;
  readonly hasDefault?: boolean;
}

/** The one way to call or construct something. With several, which is meant would be a guess. */
export function onlySignature(
  signatures: readonly ts.Signature[],
  name: string,
  site: ts.Node,
): ts.Signature {
  const [signature, ...overloads] = signatures;
  if (signature && overloads.length === 0) return signature;
  const message = signature
    ? `${name} has overloads. Write its deps by hand, with a create function that calls the one you mean.`
    : `${name} is not a class or function that the compiler can see. Check its import, or ${byHand}.`;
  throw new Problem('CANNOT_INFER', message, locationOf(site));
}

/** Writes dependencies, as the code that a person would have written. */
export class Dependencies {
  /** The keys of parameters marked `Provided`. */
  readonly provided: Shape[] = [];
  readonly #imports: Imports;
  readonly #checker: ts.TypeChecker;

  constructor(imports: Imports) {
    this.#imports = imports;
    this.#checker = imports.exports.checker;
  }

  /** One item of `deps` for each parameter, but for those at the end that are left to their defaults. */
  of({ name, parameters, site, typeOf, takesLast }: Callable): string[] {
    const items = parameters.map((symbol, index) => {
      const declared = symbol.valueDeclaration;
      const parameter = declared && ts.isParameter(declared) ? declared : undefined;
      const subject = `parameter "${parameter?.name.getText().replace(/\s+/g, ' ') ?? symbol.name}" of ${name}`;
      return this.#ofSlot({ symbol, subject, typeText: parameter && typeOf(parameter, index) }, site);
    });
    while (!takesLast && items.length > 0 && items.at(-1) === undefined) items.pop();
    // Nothing can define a token that is made in place, so it gives undefined, and the default applies.
    const helper = (one: string): string => this.#imports.helper(one, site);
    return items.map((item) => item ?? `${helper('optional')}(${helper('token')}('default').of<never>())`);
  }

  /** Nothing for a slot that is left to its default value, since its type has no key. */
  #ofSlot(slot: Slot, site: ts.Node): string | undefined {
    const { symbol, subject, typeText } = slot;
    const declared = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
    const type = this.#checker.getTypeOfSymbol(symbol);
    const fail = (fault: string): never => {
      throw new Problem('CANNOT_INFER', `Cannot infer ${subject}: ${fault}.`, locationOf(declared ?? site));
    };
    if (declared?.dotDotDotToken) fail(`it is a rest parameter. Make it an array, or ${byHand}`);
    if (declared) this.#imports.consulted.add(declared.getSourceFile().fileName);

    // A method's annotation is what it returns.
    const node = declared && !ts.isFunctionLike(declared) ? declared.type : undefined;
    let shape = this.shapeOf(node, type, declared ?? site, site);
    let optional = Boolean(
      slot.hasDefault ||
      declared?.initializer ||
      declared?.questionToken ||
      symbol.flags & ts.SymbolFlags.Optional,
    );
    for (; shape.kind === 'optional'; shape = shape.of) optional = true;
    const written = node?.getText() ?? this.#checker.typeToString(type);
    if ((slot.hasDefault || declared?.initializer) && this.#isKeyless(slot, shape, site)) return undefined;
    const key = (inner: Shape): string => this.key(inner, site) ?? fail(noKey(this.#checker, inner, written));
    const call = (helper: string, ...args: string[]): string =>
      `${this.#imports.helper(helper, site)}(${args.join(', ')})`;

    switch (shape.kind) {
      case 'param':
        return `${this.#imports.helper('param', site)}${typeText ? `<${typeText}>` : ''}()`;
      case 'consumer':
        return call('consumer');
      case 'property': {
        if (!shape.name.isStringLiteral()) return fail('the name of a Property must be a string literal');
        const parser = shape.type ? parserFor(shape.type, this.#checker, call) : '';
        if (parser === undefined) {
          return fail(
            `a Property is a string, number, boolean, union of words or array of those. For ${written}, ${byHand}`,
          );
        }
        // An absent property is passed as undefined, so the parameter's own default applies.
        const options = [parser && `parse: ${parser}`, optional && 'default: undefined'].filter(Boolean);
        return call(
          'property',
          quote(shape.name.value),
          ...(options.length ? [`{ ${options.join(', ')} }`] : []),
        );
      }
      case 'lazy':
        if (optional) fail('a Lazy dependency cannot be optional. Make it required');
        return call('lazy', key(shape.of));
      case 'all':
      case 'allNamed':
        if (shape.of.kind === 'named')
          fail(`${shape.kind === 'all' ? 'an array' : 'AllNamed'} receives every qualifier. Remove Named`);
        return call(shape.kind, key(shape.of));
      default: {
        const promised =
          !optional &&
          shape.kind === 'unknown' &&
          shape.tokens.length === 0 &&
          this.#promisedBy(node, shape.type, site);
        if (promised) {
          const taking = promised.takesArguments && typeText ? `.taking<Parameters<${typeText}>>()` : '';
          return call('providerAsync', promised.key) + taking;
        }
        const members =
          shape.kind === 'unknown' && shape.tokens.length === 0 && this.#membersOf(slot, shape.type);
        if (!members) return optional ? call('optional', key(shape)) : key(shape);
        const label = (name: string): string =>
          isName(name) && name !== '__proto__' ? name : `[${quote(name)}]`;
        const items = members.flatMap((member) => {
          const item = this.#ofSlot(member, site);
          return item === undefined ? [] : `${label(member.symbol.name)}: ${item}`;
        });
        return items.length > 0 ? `{ ${items.join(', ')} }` : '{}';
      }
    }
  }

  /** The key of `T`, for a type that is `(...args) => Promise<T>`. */
  #promisedBy(
    node: ts.TypeNode | undefined,
    type: ts.Type,
    site: ts.Node,
  ): { key: string; takesArguments: boolean } | undefined {
    const [signature, ...overloads] = type.getCallSignatures();
    if (!signature || overloads.length > 0 || type.getProperties().length > 0) return undefined;
    const written = node && ts.isFunctionTypeNode(node) ? node.type : undefined;
    const result = this.shapeOf(written, signature.getReturnType(), node ?? site, site);
    const key = result.kind === 'promise' ? this.key(result.of, site) : undefined;
    return key ? { key, takesArguments: signature.parameters.length > 0 } : undefined;
  }

  /** Whether no key could be meant. With several tokens to choose from, one is. */
  #isKeyless(slot: Slot, shape: Shape, site: ts.Node): boolean {
    if (shape.kind === 'optional' || shape.kind === 'all') return this.#isKeyless(slot, shape.of, site);
    if (shape.kind !== 'unknown' || shape.tokens.length > 0) return false;
    return (this.#membersOf(slot, shape.type) ?? []).every((member) => {
      const declared = member.symbol.valueDeclaration as ts.PropertySignature | undefined;
      const type = this.#checker.getTypeOfSymbol(member.symbol);
      return this.#isKeyless(member, this.shapeOf(declared?.type, type, declared ?? site, site), site);
    });
  }

  /** The members of a parameter that is destructured, or whose type is an object written in place. */
  #membersOf({ symbol, subject, typeText }: Slot, type: ts.Type): Slot[] | undefined {
    const parameter = symbol.valueDeclaration;
    if (!parameter || !ts.isParameter(parameter)) return undefined;
    const pattern = ts.isObjectBindingPattern(parameter.name) ? parameter.name.elements : undefined;
    const isInPlace = parameter.type && ts.isTypeLiteralNode(parameter.type);
    const members = type.getProperties();
    const isData = !members.some(({ flags }) => flags & ts.SymbolFlags.Method) && !type.getStringIndexType();
    if (!(pattern || isInPlace) || members.length === 0 || !isData) return undefined;
    const takesAll = !pattern || pattern.some(({ dotDotDotToken }) => dotDotDotToken);
    return members.flatMap((member) => {
      const element = pattern?.find(
        (one) => ((one.propertyName ?? one.name) as ts.Identifier).text === member.name,
      );
      if (!takesAll && !element && member.flags & ts.SymbolFlags.Optional) return [];
      return {
        symbol: member,
        subject: `"${member.name}" in ${subject}`,
        typeText: typeText && `NonNullable<${typeText}>[${quote(member.name)}]`,
        hasDefault: element?.initializer !== undefined && (member.flags & ts.SymbolFlags.Optional) !== 0,
      };
    });
  }

  /** What a declared type asks for. */
  shapeOf(node: ts.TypeNode | undefined, type: ts.Type, mention: ts.Node, site: ts.Node): Shape {
    return new Shapes(this.#imports.exports.program, site, this.#imports.consulted).of(node, type, mention);
  }

  /** The expression of a shape that is a key, with or without a qualifier. */
  key(shape: Shape, site: ts.Node): string | undefined {
    if (shape.kind === 'key') {
      const { symbol, mention, member } = shape;
      const access = member === undefined ? '' : isName(member) ? `.${member}` : `[${quote(member)}]`;
      return this.#imports.value(symbol, mention, site) + access;
    }
    if (shape.kind === 'provided') {
      this.provided.push(shape.of);
      return this.key(shape.of, site);
    }
    if (shape.kind !== 'named') return undefined;
    const key = this.key(shape.of, site);
    const qualifier = key && this.#qualifier(shape.qualifier, site);
    return qualifier && `${this.#imports.helper('named', site)}(${key}, ${qualifier})`;
  }

  #qualifier(type: ts.Type, site: ts.Node): string | undefined {
    if (!type.isStringLiteral() && !type.isNumberLiteral()) return undefined;
    // To tsc, Region.EU and 'eu' are different qualifiers.
    const member = type.getSymbol()?.valueDeclaration;
    if (member && ts.isEnumMember(member) && ts.isIdentifier(member.name)) {
      const owner = this.#checker.getSymbolAtLocation(member.parent.name) as ts.Symbol;
      return `${this.#imports.value(owner, site, site)}.${member.name.text}`;
    }
    return type.isStringLiteral() ? quote(type.value) : String(type.value);
  }
}
