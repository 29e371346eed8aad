// Inversify 5 to 8, with inversify-binding-decorators.
import ts from 'typescript';
import { hostOf } from '../../../read/evaluate/guards';
import { usesOf } from '../../../read/evaluate/references';
import { findAll } from '../../../read/project/program';
import { attempt, refuse, registrationsOf } from '../model';
import type { Details, Id } from '../model';
import { placeOf } from '../text';
import { armsOf, lookupAt, withoutAbsence } from './common';
import { addImplied } from './implied';
import { chainAfter, classOf, lifetimeOf, stepOf, tagOf, type Lifetime } from './inversify-binding';
import { isModule, readLoad } from './inversify-modules';
import { decoratorsOf, excerpt, lastName } from './nodes';
import type { Dialect, Lookup, Reading, Use } from './reading';
import { Walk, type Run } from './walk';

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
