// What one of Inversify's bindings says: the calls after `bind`, and the decorators of its class.
import ts from 'typescript';
import { usesOf } from '../../../read/evaluate/references';
import { refuse } from '../model';
import type { Details, Id, Need } from '../model';
import { buildClass, refuseUnknown } from './classes';
import type { Injection, Receiver } from './classes';
import { aliasOf, codeOf, constantOf } from './common';
import { excerpt, lastName } from './nodes';
import type { Reading, Use } from './reading';

export type Lifetime = Details['lifetime'];

export function tagOf(
  reading: Reading,
  key: ts.Expression | undefined,
  value: ts.Expression | undefined,
): string {
  const flag = value && /^(true|false)$/.exec(reading.follow(value).getText())?.[0];
  return `${reading.qualifierOf(key)}=${flag ?? reading.qualifierOf(value)}`;
}

function identifierOf(reading: Reading, written: ts.Expression): Id {
  const node = reading.follow(written);
  const isLazy =
    ts.isNewExpression(node) && reading.exportName(node.expression)?.startsWith('LazyServiceIdentif');
  const body = isLazy && node.arguments?.[0] && reading.functionOf(node.arguments[0])?.body;
  return reading.idOf(body && !ts.isBlock(body) ? body : written);
}

function injectionOf(reading: Reading, receiver: Receiver): Injection | undefined {
  const uses = reading.decorators(receiver);
  const argsOf = (name: string): Use['args'] | undefined => uses.find((use) => use.name === name)?.args;
  if (argsOf('unmanaged')) return 'unmanaged';
  refuseUnknown(reading, receiver);
  if (uses.length === 0) return undefined;
  const [named, tagged, many] = [argsOf('named'), argsOf('tagged'), argsOf('multiInject')];
  if (uses.filter(({ name }) => name === 'named' || name === 'tagged').length > (many ? 0 : 1))
    refuse(`"${receiver.name.getText()}" selects bindings by more than a qualifier can say`, 'feature');
  const [identifier] = many ?? argsOf('inject') ?? [];
  return {
    id: identifier && identifierOf(reading, identifier),
    how: many ? 'all' : argsOf('optional') ? 'optional' : 'one',
    qualifier: named ? reading.qualifierOf(named[0]) : tagged && tagOf(reading, tagged[0], tagged[1]),
  };
}

export function lifetimeOf(reading: Reading, scope: ts.Expression | undefined): Lifetime | undefined {
  const name = scope && (reading.text(scope) ?? lastName(scope) ?? '');
  if (name === undefined) return undefined;
  if (name === 'Singleton' || name === 'Transient') return name === 'Singleton' ? 'single' : 'factory';
  if (name === 'Request') refuse(perResolution, 'feature');
  return refuse(`its scope ${excerpt(scope as ts.Node)} is only known at run time`);
}

const perResolution =
  'its request scope lasts for one call of get(), which no lifetime of Quoin does. Use a scope';

export function classOf(reading: Reading, written: ts.Expression): Partial<Details> {
  const declaration = reading.classOf(written);
  const members = declaration
    ? reading
        .lineageOf(declaration)
        .toReversed()
        .flatMap((one) => [...one.members])
    : [];
  const marked = (name: string): string[] => [
    ...new Set(
      members
        .filter((one) => reading.decorators(one).some((use) => use.name === name))
        .map((one) => one.name?.getText() ?? ''),
    ),
  ];
  const own = declaration && reading.decorators(declaration).find(({ name }) => name === 'injectable');
  const lifetime = lifetimeOf(reading, own?.args[0]);
  return {
    ...buildClass(reading, written, (receiver) => injectionOf(reading, receiver), marked('postConstruct')),
    ...(lifetime && { lifetime }),
    close: marked('preDestroy'),
  };
}

function needsOf(reading: Reading, list: ts.Expression | undefined): Need[] {
  return Array.from(list ? reading.items(list) : [], ({ node }): Need => {
    const options = reading.members(node);
    return {
      id: identifierOf(reading, options?.get('serviceIdentifier') ?? node),
      how: reading.isOn(options?.get('isMultiple'))
        ? 'all'
        : reading.isOn(options?.get('optional'))
          ? 'optional'
          : 'one',
      qualifier: options?.has('tags')
        ? refuse('it selects by tags', 'feature')
        : options?.get('name') && reading.qualifierOf(options.get('name')),
      site: node,
    };
  });
}

/** What one call in the chain after `bind` adds. */
export function stepOf(
  reading: Reading,
  { name, args: [first, second], node }: Use,
  self: ts.Expression,
): Partial<Details> {
  const argument = first as ts.Expression;
  switch (name) {
    case 'to':
    case 'toSelf':
      return classOf(reading, first ?? self);
    case 'toConstantValue':
    case 'toConstructor':
    case 'toFunction':
      return constantOf(reading, argument);
    case 'toDynamicValue':
      return codeOf(reading, argument, true);
    case 'toFactory':
    case 'toProvider':
      return { ...codeOf(reading, argument, true), lifetime: 'single' };
    case 'toResolvedValue':
      return {
        ...reading.resultOf(argument, true),
        recipe: { kind: 'call', callee: argument, args: needsOf(reading, second) },
      };
    case 'toAutoFactory':
      return aliasOf(reading.idOf(argument), node, 'lazy');
    case 'toService':
      return aliasOf(reading.idOf(argument), node);
    case 'inSingletonScope':
      return { lifetime: 'single' };
    case 'inTransientScope':
      return { lifetime: 'factory' };
    case 'inRequestScope':
      return refuse(perResolution, 'feature');
    case 'whenTargetNamed':
    case 'whenNamed':
      return { qualifier: reading.qualifierOf(first) };
    case 'whenTargetTagged':
    case 'whenTagged':
      return { qualifier: tagOf(reading, first, second) };
    case 'whenTargetIsDefault':
    case 'whenDefault':
    case 'done':
      return {};
    case 'onDeactivation':
      return { close: argument };
    case 'kept':
      return refuse('the binding is finished in another statement', 'control-flow');
    case 'onActivation':
      return refuse('its onActivation handler may change the instance. Write that as a decorate', 'feature');
    default:
      return refuse(
        name.startsWith('when')
          ? `${name}() chooses by who asks. Give each binding a qualifier, and name it where it is needed`
          : `${name}() has no counterpart`,
        'feature',
      );
  }
}

/** The calls after `bind`, also those that a helper's callers make on the binding that it returns. */
export function chainAfter(start: ts.Expression, callers: readonly ts.CallExpression[] = []): Use[] {
  const { parent } = start;
  const caller = callers.at(-1);
  if (caller && (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)))
    return chainAfter(caller, callers.slice(0, -1));
  const passesOn =
    ts.isParenthesizedExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isAsExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isConditionalExpression(parent);
  if (passesOn) return chainAfter(parent, callers);
  const isKept = ts.isVariableDeclaration(parent)
    ? usesOf(parent).length > 0
    : ts.isCallExpression(parent) ||
      (ts.isBinaryExpression(parent) && parent.operatorToken.getText() === '=');
  if (isKept) return [{ name: 'kept', args: [], node: parent }];
  if (!ts.isPropertyAccessExpression(parent) || !ts.isCallExpression(parent.parent)) return [];
  return [
    { name: parent.name.text, args: parent.parent.arguments, node: parent.parent },
    ...chainAfter(parent.parent, callers),
  ];
}
