// One provider of a Nest module.
import ts from 'typescript';
import { refuse } from '../model';
import type { Details, Id, Need, Typed } from '../model';
import { buildClass, hooksOf, instanceOf, refuseUnknown } from './classes';
import type { Injection, Receiver } from './classes';
import { aliasOf, constantOf } from './common';
import { configId } from './nest-config';
import type { Reading } from './reading';
import { decoratorsOf, excerpt, lastName } from './nodes';

/** What `forwardRef(() => X)` refers to, or the expression itself. */
export function forwarded(reading: Reading, written: ts.Expression): ts.Expression {
  const use = reading.useOf(written);
  const body = use?.name === 'forwardRef' && use.args[0] && reading.functionOf(use.args[0])?.body;
  return body && !ts.isBlock(body) ? body : written;
}

/** Nest's packages pair a decorator with a function: `@InjectRepository(User)` and `getRepositoryToken(User)`. */
function packageId(reading: Reading, node: ts.Expression): Id | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const symbol = reading.symbolOf(node.expression);
  const kind = /^(?:Inject(\w+)|get(\w+)Token)$/
    .exec(symbol?.name ?? '')
    ?.slice(1)
    .join('');
  if (!kind || !reading.packageOf(symbol?.declarations?.[0])) return undefined;
  const parts = node.arguments.map(
    (one) =>
      reading.classOf(one)?.name?.text ??
      reading.text(one) ??
      refuse(`${excerpt(one)} is only known at run time`),
  );
  return reading.id(`package ${kind} ${parts.join(' ')}`, parts.join('') + kind, node.getText());
}

/** The identifier that a token is. */
export function tokenOf(reading: Reading, written: ts.Expression): Id {
  const node = forwarded(reading, written);
  const end = reading.within(() => reading.follow(node));
  return configId(reading, end) ?? packageId(reading, end) ?? reading.idOf(node);
}

function injectionOf(reading: Reading, receiver: Receiver): Injection | undefined {
  const uses = reading.decorators(receiver);
  const how = uses.some(({ name }) => name === 'Optional') ? 'optional' : 'one';
  const [id] = decoratorsOf(receiver).flatMap(
    ({ expression }) => packageId(reading, reading.follow(expression)) ?? [],
  );
  if (id) return { id, how };
  refuseUnknown(reading, receiver);
  const inject = uses.find(({ name }) => name === 'Inject');
  const [token] = inject?.args ?? [];
  if (token) return { id: tokenOf(reading, token), how, mayLoop: forwarded(reading, token) !== token };
  // Nest looks for a provider of `String` or `Number`, finds none, and passes undefined.
  const isPlain = /^(string|number|boolean)(\s*\|\s*undefined)?$/.test(receiver.type?.getText() ?? '');
  if (how === 'optional' && isPlain && ts.isParameter(receiver)) return 'unmanaged';
  return inject || ts.isParameter(receiver) ? { how } : undefined;
}

function lifetimeOf(reading: Reading, scope: ts.Expression | undefined): Details['lifetime'] {
  const lifetimes: Record<string, Details['lifetime']> = {
    DEFAULT: 'single',
    TRANSIENT: 'factory',
    REQUEST: 'scoped',
  };
  const written = scope && lastName(reading.within(() => reading.follow(scope)));
  const name = !scope || written === 'undefined' ? 'DEFAULT' : written;
  return lifetimes[name ?? ''] ?? refuse(`its scope ${excerpt(scope as ts.Node)} is only known at run time`);
}

function endOf(reading: Reading, gives: Typed): Pick<Details, 'close' | 'started'> {
  const names = (...hooks: string[]): string[] => hooksOf(reading, gives, hooks).map(({ name }) => name);
  return {
    close: names('onModuleDestroy', 'beforeApplicationShutdown', 'onApplicationShutdown'),
    started: names('onApplicationBootstrap')[0],
  };
}

/** A class that Nest builds. The provider's `scope` wins over the one in the class's decorator. */
export function classProvider(reading: Reading, written: ts.Expression, scope?: ts.Expression): Details {
  const declaration = reading.classOf(written);
  const own =
    declaration && reading.decorators(declaration).map(({ args }) => reading.members(args[0])?.get('scope'));
  const lifetime = lifetimeOf(reading, scope ?? own?.find(Boolean));
  reading.builds(declaration, { lifetime });
  const built = buildClass(reading, written, (receiver) => injectionOf(reading, receiver), ['onModuleInit']);
  return { ...built, ...endOf(reading, built.gives), lifetime };
}

function injected(reading: Reading, list: ts.Expression | undefined, callee: ts.Expression): Need[] {
  const { checker } = reading;
  const [signature] = checker.getTypeAtLocation(callee).getCallSignatures();
  return Array.from(list ? reading.items(list) : [], ({ node, guards }, index): Need => {
    if (guards.length > 0) refuse('what it injects depends on a condition');
    const options = reading.members(node);
    const how = reading.isOn(options?.get('optional')) ? 'optional' : 'one';
    const parameter = signature?.parameters[index]?.valueDeclaration as ts.ParameterDeclaration | undefined;
    const expects =
      parameter?.type && how === 'one' && !parameter.dotDotDotToken
        ? reading.typeOf(parameter, parameter.type)
        : undefined;
    return { id: tokenOf(reading, options?.get('token') ?? node), how, site: node, expects };
  });
}

/** A provider that is an object, by its `use...` member, `form`, and what that holds. */
export function customProvider(
  reading: Reading,
  provider: Map<string, ts.Expression>,
  form: string,
  node: ts.Expression,
): Details {
  if (form === 'useClass') return classProvider(reading, node, provider.get('scope'));
  if (form === 'useExisting') return aliasOf(tokenOf(reading, node), node);
  const details: Details =
    form === 'useValue'
      ? constantOf(reading, node)
      : {
          ...reading.resultOf(node, true),
          lifetime: lifetimeOf(reading, provider.get('scope')),
          recipe: { kind: 'call', callee: node, args: injected(reading, provider.get('inject'), node) },
        };
  const gives = details.gives as Typed;
  if (hooksOf(reading, gives, ['onModuleInit']).length > 0)
    refuse('Nest calls onModuleInit on what it gives. Call that in a create function', 'feature');
  if (hooksOf(reading, gives, ['then']).length > 0)
    refuse('Nest awaits the promise that it gives. Use singleAsync', 'feature');
  return { ...details, ...endOf(reading, gives) };
}

const hooks = [
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
];

/** What a class says of its scope and hooks. */
export function factsOf(reading: Reading, declaration: ts.ClassDeclaration): string[] {
  const scope = reading
    .decorators(declaration)
    .map(({ args }) => reading.members(args[0])?.get('scope'))
    .find(Boolean);
  const methods = declaration.name ? hooksOf(reading, instanceOf(reading, declaration.name), hooks) : [];
  return [
    ...(scope ? [`its scope is ${scope.getText()}`] : []),
    ...methods.map(({ name }) => `Nest calls its ${name}()`),
  ];
}
