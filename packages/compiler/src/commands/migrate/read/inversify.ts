// Inversify 5 to 8, with inversify-binding-decorators.
import ts from 'typescript';
import { findAll } from '../../../read/project/program';
import { refuse } from '../model';
import type { Details, Guard, Id, Need } from '../model';
import { buildClass, lineageOf, refuseUnknown } from './classes';
import type { Injection, Receiver } from './classes';
import {
  aliasOf,
  armsOf,
  codeOf,
  constantOf,
  include,
  includeCalls,
  inScope,
  lookupAt,
  originOf,
  withoutAbsence,
} from './common';
import { hostOf } from './guards';
import { addImplied } from './implied';
import { attempt } from './reading';
import type { Dialect, Lookup, Reading, Use } from './reading';
import { decoratorsOf, excerpt, lastName } from './syntax';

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
    refuse(`"${receiver.name.getText()}" selects bindings by more than a qualifier can say`);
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
  return refuse(
    name === 'Request' ? perResolution : `its scope ${excerpt(scope as ts.Node)} is only known at run time`,
  );
}

const perResolution =
  'its request scope lasts for one call of get(), which no lifetime of Quoin does. Use a scope';

function classOf(reading: Reading, written: ts.Expression): Partial<Details> {
  const declaration = reading.classOf(written);
  const members = declaration
    ? lineageOf(reading, declaration)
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
  return (list ? reading.items(list) : []).map(({ node }) => {
    const options = reading.members(node);
    return {
      id: identifierOf(reading, options?.get('serviceIdentifier') ?? node),
      how: reading.isOn(options?.get('isMultiple'))
        ? 'all'
        : reading.isOn(options?.get('optional'))
          ? 'optional'
          : 'one',
      qualifier: options?.has('tags')
        ? refuse('it selects by tags')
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
      return refuse(perResolution);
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
    case 'onActivation':
      return refuse('its onActivation handler may change the instance. Write that as a decorate');
    default:
      return refuse(
        name.startsWith('when')
          ? `${name}() chooses by who asks. Give each binding a qualifier, and name it where it is needed`
          : `${name}() has no counterpart`,
      );
  }
}

function chainAfter(start: ts.Expression): Use[] {
  const { parent } = start;
  if (ts.isParenthesizedExpression(parent) || ts.isAwaitExpression(parent)) return chainAfter(parent);
  if (!ts.isPropertyAccessExpression(parent) || !ts.isCallExpression(parent.parent)) return [];
  return [
    { name: parent.name.text, args: parent.parent.arguments, node: parent.parent },
    ...chainAfter(parent.parent),
  ];
}

/** The containers that a project makes, and their options. */
class Containers {
  readonly made: ts.NewExpression[];
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.made = reading.sources
      .flatMap((source) => findAll(source, ts.isNewExpression))
      .filter(({ expression }) => reading.exportName(expression) === 'Container');
  }

  isChild(origin: ts.Expression | undefined): boolean {
    if (origin && ts.isNewExpression(origin))
      return this.#reading.members(origin.arguments?.[0])?.has('parent') ?? false;
    return !!origin && !!this.#reading.methodName(origin, /^createChild$/);
  }

  /** An option of the container that `origin` made or, where that is not known, the one that all of them have. */
  option<T>(origin: ts.Expression | undefined, read: (options: Map<string, ts.Expression>) => T): T {
    const candidates =
      origin && ts.isNewExpression(origin) ? [origin] : this.made.filter((one) => !this.isChild(one));
    const values = new Set(candidates.map((one) => read(this.#reading.options(one.arguments?.[0]))));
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
  all: readonly Guard[],
): void {
  const self = call.arguments[0] as ts.Expression;
  const [to, ...rest] = chain as [Use, ...Use[]];
  const [target] = to.args;
  const id = (): Id => reading.idOf(self);
  const guards = withoutAbsence(reading, all, id);
  const origin = originOf(reading, call);
  const cases = !target
    ? [{ node: self, guards }]
    : to.name === 'to'
      ? reading.cases(target, guards)
      : armsOf(reading, target, guards);

  for (const { node, guards: when } of cases) {
    reading.register(reading.unitOf(hostOf(call)), call, when, id, () => {
      const [stated] = call.typeArguments ?? [];
      if (stated) id().declared.push(reading.typeOf(stated, stated));
      const steps = [{ ...to, args: target ? [node, ...to.args.slice(1)] : [] }, ...rest];
      const details: Partial<Details> = Object.assign(
        {},
        ...steps.map((step) => stepOf(reading, step, self)),
      );
      const whole = {
        ...details,
        lifetime: details.lifetime ?? containers.defaultLifetime(origin),
        override: lastName(call.expression) !== 'bind',
        fallback: guards.length < all.length,
      };
      return containers.isChild(origin) ? inScope(whole) : whole;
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

function readLoad(reading: Reading, call: ts.CallExpression): void {
  for (const { node, guards } of call.arguments.flatMap((one) =>
    reading.items(ts.isSpreadElement(one) ? one.expression : one),
  )) {
    const made = reading.follow(node);
    const built = ts.isCallExpression(made) && reading.functionOf(made.expression);
    const creation = built
      ? findAll(built.body, ts.isNewExpression).find((one) =>
          /ContainerModule$/.test(reading.exportName(one.expression) ?? ''),
        )
      : made;
    const host =
      creation &&
      ts.isNewExpression(creation) &&
      creation.arguments?.[0] &&
      reading.functionOf(creation.arguments[0]);
    if (host) include(reading, call, reading.unitOf(host), guards, false);
    else if (!/buildProviderModule/.test(made.getText()))
      reading.notes.push({
        site: node,
        message: `Which bindings ${excerpt(node)} loads is only known at run time.`,
      });
  }
}

function read(reading: Reading): void {
  const containers = new Containers(reading);
  for (const call of reading.calls) {
    const chain = /^(bind|rebind(Sync|Async)?)$/.test(lastName(call.expression) ?? '')
      ? chainAfter(call)
      : [];
    const last = chain.at(-1);
    // By its shape as well, since a container that is passed around often has no type.
    if (
      last &&
      call.arguments.length === 1 &&
      /^to(Self|ConstantValue|DynamicValue|[A-Z]\w+(?<!String))?$/.test(chain[0]?.name ?? '')
    ) {
      reading.wiring.add(last.node);
      reading.eachRun(
        call,
        (guards) => readBinding(reading, containers, call, chain, guards),
        () => reading.idOf(call.arguments[0] as ts.Expression),
      );
    } else if (reading.methodName(call, /^(bind|rebind(Sync|Async)?)$/) && call.arguments[0]) {
      const [self] = call.arguments;
      reading.register(
        reading.unitOf(hostOf(call)),
        call,
        [],
        () => reading.idOf(self),
        () => refuse('the binding is finished in another statement'),
      );
    } else if (reading.methodName(call, /^load(Async|Sync)?$/)) {
      readLoad(reading, call);
    } else if (
      !ts.findAncestor(call, (one) => reading.wiring.has(one)) &&
      reading.methodName(
        call,
        /^(unbind(Sync|Async)?|unload\w*|onActivation|onDeactivation|applyMiddleware|merge)$/,
      )
    ) {
      reading.notes.push({
        site: call,
        message: `${excerpt(call)} changes bindings after they are made, and was not carried over.`,
      });
    }
  }
  for (const declaration of reading.classes) readProvided(reading, containers, declaration);
  for (const made of containers.made.filter((one) => !containers.isChild(one))) {
    const unit = reading.units.get(hostOf(made));
    if (unit) unit.isRoot = true;
  }
  includeCalls(reading);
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
  if (qualifier && name.includes('All')) refuse('it selects bindings by more than a qualifier can say');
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
  read,
  lookupOf,
};
