// Classes whose decorators say what they need, as Inversify, tsyringe and Nest read them.
import ts from 'typescript';
import { refuse } from '../model';
import type { Details, Hook, Id, Need, Typed } from '../model';
import type { Reading } from './reading';
import { decoratorsOf, excerpt } from './nodes';

/** A place that receives a dependency. */
export type Receiver = ts.ParameterDeclaration | ts.PropertyDeclaration;

/** What a receiver's decorators say. Without an `id`, its type is the identifier. */
export type Injection = Partial<Pick<Need, 'id' | 'how' | 'qualifier' | 'mayLoop'>> | 'unmanaged';

/** The type of a class's instances. */
export function instanceOf(reading: Reading, site: ts.Expression): Typed {
  const [signature] = reading.valueType(site).getConstructSignatures();
  const declared = signature?.getReturnType();
  return { site, type: declared ?? reading.checker.getAnyType() };
}

/** The methods of an instance among `names`, in that order. */
export function hooksOf({ checker }: Reading, { type }: Typed, names: readonly string[]): Hook[] {
  return names.flatMap((name) => {
    const method = type.getProperty(name);
    const [signature] = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
    if (!signature) return [];
    const result = signature.getReturnType();
    return { name, async: checker.getAwaitedType(result) !== result };
  });
}

function idByType(reading: Reading, receiver: Receiver): Id {
  const members = receiver.type && ts.isUnionTypeNode(receiver.type) ? receiver.type.types : [receiver.type];
  const [only, ...others] = members.filter((one) => !/^(undefined|null)$/.test(one?.getText() ?? ''));
  const name = only && others.length === 0 && ts.isTypeReferenceNode(only) ? only.typeName : undefined;
  const declaration = name && reading.symbolOf(name)?.declarations?.find(ts.isClassDeclaration);
  return declaration
    ? reading.classId(declaration, name)
    : refuse(
        `"${receiver.name.getText()}" has no decorator that names its identifier, and its type is no class`,
        'constructor',
      );
}

function expectedBy(reading: Reading, receiver: Receiver, how: Need['how']): Typed | undefined {
  const whole = reading.typeOf(receiver, receiver.type);
  if (how === 'one' && !receiver.questionToken) return whole;
  const present = whole.type.getNonNullableType();
  const type = how === 'all' ? present.getNumberIndexType() : present;
  return type === whole.type ? whole : type && { type, site: receiver };
}

function needOf(reading: Reading, receiver: Receiver, injection: Injection): Need | undefined {
  if (injection === 'unmanaged') return undefined;
  const { how = 'one', id = idByType(reading, receiver) } = injection;
  return { ...injection, id, how, site: receiver, expects: expectedBy(reading, receiver, how) };
}

/** How the container builds a class. `injectionOf` gives nothing for a receiver with none of its decorators. */
export function buildClass(
  reading: Reading,
  written: ts.Expression,
  injectionOf: (receiver: Receiver) => Injection | undefined,
  init: readonly string[] = [],
): Required<Pick<Details, 'recipe' | 'async'>> & { gives: Typed } {
  const declaration =
    reading.classOf(written) ?? refuse(`the class ${excerpt(written)} is only known at run time`);
  reading.builds(declaration);
  const mention = reading.within(() => reading.follow(written));
  const lineage = reading.lineageOf(declaration);
  const constructors = lineage.map(({ members }) => members.findLast(ts.isConstructorDeclaration));
  const constructor = constructors.find(Boolean);
  let parameters: readonly ts.ParameterDeclaration[] = constructor?.parameters ?? [];
  const owner = constructor?.parent.name?.text;
  // Nest's loggers mark their parameters optional, and have types that nothing provides.
  const isLogger = reading.isOwn(constructor) && /^(Console)?Logger$/.test(owner ?? '');
  if (isLogger) parameters = [];
  if (reading.mayHideDecorators(constructor) && parameters.some(({ dotDotDotToken }) => !dotDotDotToken))
    refuse(`the constructor of ${owner} is in a package, whose decorators cannot be read`, 'constructor');

  // The compiler records parameter types only for a class with a decorator.
  const hasMetadata =
    constructor && [constructor.parent, ...parameters].some((one) => decoratorsOf(one).length > 0);
  const required = parameters.find((one) => !one.questionToken && !one.initializer && !one.dotDotDotToken);
  if (!hasMetadata && required)
    refuse(`${owner} has no decorator, so nothing says what "${required.name.getText()}" is`, 'constructor');
  const args = (hasMetadata ? parameters : []).map((one) =>
    reading.within(() => needOf(reading, one, injectionOf(one) ?? {})),
  );
  while (args.length > 0 && !args.at(-1)) args.pop();

  const fields = new Map<string, Need>();
  for (const member of lineage.toReversed().flatMap(({ members }) => [...members])) {
    const injection =
      decoratorsOf(member).length > 0 && !ts.isMethodDeclaration(member) && injectionOf(member as Receiver);
    const need = injection && needOf(reading, member as Receiver, injection);
    if (need) fields.set((member.name as ts.Identifier).text, need);
  }
  const gives = instanceOf(reading, mention);
  const hooks = hooksOf(reading, gives, init);
  return {
    recipe: { kind: 'class', class: mention, args, fields, init: hooks },
    gives,
    async: hooks.some(({ async }) => async),
  };
}

/** Refuses a parameter with a decorator of unknown meaning, unless another already says what it receives. */
export function refuseUnknown(reading: Reading, receiver: Receiver): void {
  const unknown = decoratorsOf(receiver).find(({ expression }) => !reading.useOf(expression));
  if (unknown && (ts.isParameter(receiver) || /inject/i.test(unknown.getText())))
    refuse(`what ${excerpt(unknown)} injects is only known at run time`, 'constructor');
}
