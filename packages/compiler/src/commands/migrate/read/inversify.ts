// Inversify 5 to 8, with inversify-binding-decorators.
import ts from 'typescript';
import { usesOf } from '../../../read/evaluate/references';
import { findAll } from '../../../read/project/program';
import { hostOf } from '../../../read/evaluate/guards';
import { refuse, registrationsOf } from '../model';
import { placeOf } from '../text';
import type { Details, Id, Need } from '../model';
import { buildClass, refuseUnknown } from './classes';
import type { Injection, Receiver } from './classes';
import { aliasOf, armsOf, codeOf, constantOf, lookupAt, withoutAbsence } from './common';
import { isModule, readLoad } from './inversify-modules';
import { Walk, type Run } from './walk';
import { addImplied } from './implied';
import { attempt } from '../model';
import type { Dialect, Lookup, Reading, Use } from './reading';
import { decoratorsOf, excerpt, lastName } from './nodes';

type Lifetime = Details['lifetime'];

function tagOf(reading: Reading, key: ts.Expression | undefined, value: ts.Expression | undefined): string {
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

function lifetimeOf(reading: Reading, scope: ts.Expression | undefined): Lifetime | undefined {
  const name = scope && (reading.text(scope) ?? lastName(scope) ?? '');
  if (name === undefined) return undefined;
  if (name === 'Singleton' || name === 'Transient') return name === 'Singleton' ? 'single' : 'factory';
  if (name === 'Request') refuse(perResolution, 'feature');
  return refuse(`its scope ${excerpt(scope as ts.Node)} is only known at run time`);
}

const perResolution =
  'its request scope lasts for one call of get(), which no lifetime of Quoin does. Use a scope';

function classOf(reading: Reading, written: ts.Expression): Partial<Details> {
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
function stepOf(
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
function chainAfter(start: ts.Expression, callers: readonly ts.CallExpression[] = []): Use[] {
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

/** The containers that a project makes, and their options. */
class Containers {
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** An option of the container that `origin` made or, where that is not known, the one that all of them have. */
  option<T>(origin: ts.Expression | undefined, read: (options: Map<string, ts.Expression>) => T): T {
    const optionsOf = (node: ts.Node): ts.Expression | undefined => (node as ts.NewExpression).arguments?.[0];
    // createChild() with no options takes its parent's.
    const hasOwn = origin && (ts.isNewExpression(origin) || optionsOf(origin));
    const candidates = hasOwn
      ? [origin]
      : this.#reading.containers.flatMap(({ node, isChild }) => (isChild ? [] : node));
    const values = new Set(candidates.map((one) => read(this.#reading.options(optionsOf(one)))));
    if (values.size > 1)
      refuse("the project's containers have different options, and any of them may load it");
    return values.size === 0 ? read(new Map()) : ([...values][0] as T);
  }

  defaultLifetime(origin?: ts.Expression): Lifetime {
    return this.option(
      origin,
      (options) => lifetimeOf(this.#reading, options.get('defaultScope')) ?? 'factory',
    );
  }
}

function readBinding(
  reading: Reading,
  containers: Containers,
  call: ts.CallExpression,
  chain: Use[],
  run: Run,
): void {
  const all = run.guards;
  const self = call.arguments[0] as ts.Expression;
  const [to, ...rest] = chain as [Use, ...Use[]];
  const [target] = to.args;
  const id = (): Id => reading.idOf(self);
  const guards = withoutAbsence(reading, all, id);

  const cases = !target
    ? [{ node: self, guards }]
    : to.name === 'to'
      ? reading.cases(target, guards)
      : armsOf(reading, target, guards);

  for (const { node, guards: when } of cases) {
    reading.register(reading.unitFor(run), call, when, id, () => {
      const [stated] = call.typeArguments ?? [];
      if (stated) id().declared.push(reading.typeOf(stated, stated));
      const steps = [{ ...to, args: target ? [node, ...to.args.slice(1)] : [] }, ...rest];
      const details: Partial<Details> = Object.assign(
        {},
        ...steps.map((step) => stepOf(reading, step, self)),
      );
      return {
        ...details,
        // A constant is one value, whatever scope it is then given.
        lifetime: /^to(ConstantValue|Constructor|Function)$/.test(to.name)
          ? 'constant'
          : to.name === 'toService'
            ? 'factory'
            : (details.lifetime ?? containers.defaultLifetime(run.origin?.node)),
        override: bindName(reading, call) !== 'bind',
        fallback: guards.length < all.length,
      };
    });
  }
}

/** `@provide(id)` and `@fluentProvide(id)...done()` bind the class that they are on. */
function readProvided(reading: Reading, containers: Containers, declaration: ts.ClassDeclaration): void {
  for (const { expression, parent } of decoratorsOf(declaration)) {
    const start = findAll(expression, ts.isCallExpression).find((one) =>
      /^(provide|fluentProvide)$/.test(reading.exportName(one.expression) ?? ''),
    );
    const self = declaration.name;
    if (!self) continue;
    if (start) {
      const id = (): Id => reading.idOf(start.arguments[0] ?? self);
      reading.register(reading.classUnit(), expression, [], id, () => {
        if (start.arguments[1] && reading.functionOf(start.arguments[1]))
          refuse('a function configures its binding');
        const steps = [{ name: 'toSelf', args: [], node: parent }, ...chainAfter(start)];
        return Object.assign(
          { lifetime: containers.defaultLifetime() },
          ...steps.map((step) => stepOf(reading, step, self)),
        );
      });
    } else if (ts.isCallExpression(expression) && lastName(expression.expression) === 'controller') {
      const message = `${self.text} is bound by the HTTP library when the server is built, so it has no definition here.`;
      reading.notes.push({ site: expression, message });
    } else if (/provide/i.test(expression.getText().split('(')[0] ?? '')) {
      const unknown = (): never => refuse(`what ${excerpt(expression)} binds is only known at run time`);
      reading.register(reading.classUnit(), expression, [], unknown, unknown);
    }
  }
}

/** The name of the method, if a call is of `bind` or `rebind`. */
function bindName(reading: Reading, call: ts.CallExpression): string | undefined {
  const names = /^(bind|rebind(Sync|Async)?)$/;
  const name = lastName(call.expression) ?? '';
  if (!names.test(name) || call.arguments.length !== 1) return undefined;
  // By its shape as well, since a container that is passed around often has no type.
  const hasShape = /^to(Self|ConstantValue|DynamicValue|[A-Z]\w+(?<!String))?$/.test(
    chainAfter(call)[0]?.name ?? '',
  );
  return hasShape || reading.methodName(call, names) ? name : undefined;
}

const isLoad = (reading: Reading, call: ts.CallExpression): boolean =>
  !!reading.methodName(call, /^load(Async|Sync)?$/);
const isUnbind = (reading: Reading, call: ts.CallExpression): boolean =>
  !!reading.methodName(call, /^unbind(Sync|Async)?$/);

/** What is unbound is in the old container no longer, though its definition would be in the new one. */
function readUnbind(reading: Reading, call: ts.CallExpression): void {
  const reason = `it is unbound again at ${placeOf(call)}`;
  attempt(() => {
    const id = reading.idOf(call.arguments[0] as ts.Expression);
    for (const one of [...reading.units.values()].flatMap(registrationsOf))
      if (one.id === id) one.problem ??= { cause: 'repeated', reason };
  });
}

function read(reading: Reading): void {
  const containers = new Containers(reading);
  new Walk(reading, (call, run, walk) => {
    if (isLoad(reading, call)) return readLoad(reading, call, run, walk);
    const chain = chainAfter(call, run.calls);
    for (const { name, node } of chain) if (name !== 'kept') reading.wiring.add(node);
    if (chain[0]?.name.startsWith('to')) return readBinding(reading, containers, call, chain, run);
    const id = (): Id => reading.idOf(call.arguments[0] as ts.Expression);
    reading.register(reading.unitFor(run), call, [], id, () =>
      refuse('the binding is finished in another statement', 'control-flow'),
    );
  }).all();
  for (const call of reading.calls) {
    const changes = reading.methodName(
      call,
      /^(unbind(Sync|Async)?|unload\w*|onActivation|onDeactivation|applyMiddleware|merge)$/,
    );
    if (!changes || ts.findAncestor(call, (one) => reading.wiring.has(one))) continue;
    reading.notes.push({
      site: call,
      message: `${excerpt(call)} changes bindings after they are made, and was not carried over.`,
    });
    if (isUnbind(reading, call) && reading.callers.hosts.has(hostOf(call))) readUnbind(reading, call);
  }
  for (const declaration of reading.classes) readProvided(reading, containers, declaration);
  attempt(() => {
    if (
      containers.option(undefined, (options) =>
        reading.isOn(options.get('autoBindInjectable') ?? options.get('autobind')),
      )
    )
      addImplied(reading, [], (self) => ({
        lifetime: containers.defaultLifetime(),
        ...classOf(reading, self),
      }));
  });
}

function lookupOf(reading: Reading, node: ts.Node): Lookup | undefined {
  const name = reading.methodName(node, /^((tryG|g)et(All)?(Named|Tagged)?(Async)?|isBound)$/);
  const [first, second, third] = name ? (node as ts.CallExpression).arguments : [];
  if (!name || !first) return undefined;
  const options = /Named|Tagged/.test(name) ? new Map<string, ts.Expression>() : reading.options(second);
  const tag = reading.options(options.get('tag'));
  const qualifier = name.includes('Tagged')
    ? tagOf(reading, second, third)
    : tag.size > 0
      ? tagOf(reading, tag.get('key'), tag.get('value'))
      : name.includes('Named') || options.has('name')
        ? reading.qualifierOf(options.get('name') ?? second)
        : undefined;
  const isOptional = /^(try|is)/.test(name) || reading.isOn(options.get('optional'));
  if (qualifier && name.includes('All'))
    refuse('it selects bindings by more than a qualifier can say', 'feature');
  return lookupAt(reading, node as ts.CallExpression, {
    id: reading.idOf(first),
    how: name.includes('All') ? 'all' : isOptional ? 'optional' : 'one',
    qualifier,
    asks: name === 'isBound',
    async: name.endsWith('Async'),
  });
}

/** How to read a project that uses Inversify. */
export const inversify: Dialect = {
  title: 'Inversify',
  package: 'inversify',
  packages: /^(inversify|inversify-binding-decorators|@inversifyjs\/.*)$/,
  repeats: 'add',
  hasChildren: true,
  lookups: /^((tryG|g)et(All)?(Named|Tagged)?(Async)?|resolve)$/,
  isSite: (reading, call) => !!bindName(reading, call) || isLoad(reading, call),
  isModule,
  containerAt(reading, node) {
    if (reading.methodName(node, /^createChild$/)) return 'child';
    if (!ts.isNewExpression(node)) return undefined;
    const declaration = reading.classOf(node.expression);
    const isContainer =
      declaration &&
      reading.lineageOf(declaration).some((one) => one.name?.text === 'Container' && reading.isOwn(one));
    if (!isContainer) return undefined;
    const { parent } = node;
    const isAdopted =
      ts.isVariableDeclaration(parent) &&
      usesOf(parent).some((use) => /^\w+\.parent\s*=[^=]/.test(use.parent.parent.getText()));
    return isAdopted || reading.members(node.arguments?.[0])?.has('parent') ? 'child' : 'root';
  },
  factsOf: (reading, declaration) =>
    reading
      .lineageOf(declaration)
      .flatMap(({ members }) =>
        members.flatMap((member) =>
          reading
            .decorators(member)
            .flatMap(({ name }) =>
              /^p(ostConstruct|reDestroy)$/.test(name) ? `${member.name?.getText()}() is its @${name}` : [],
            ),
        ),
      ),
  read,
  lookupOf,
};
