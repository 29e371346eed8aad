import ts from 'typescript';
import { refuse } from '../model';
import type { Details, Guard, Id, Unit } from '../model';
import { buildClass, hooksOf, instanceOf, refuseUnknown } from './classes';
import type { Injection, Receiver } from './classes';
import { aliasOf, armsOf, codeOf, constantOf, lookupAt, withoutAbsence } from './common';
import { Walk, type Run } from './walk';
import { addImplied } from './implied';
import type { Dialect, Lookup, Reading } from './reading';
import { excerpt, lastName } from './nodes';
import type { Case } from './tracer';

type Lifetime = Details['lifetime'];

/** The class in `delay(() => Class)`, or the expression itself. */
function undelayed(reading: Reading, written: ts.Expression): ts.Expression {
  const use = reading.useOf(written);
  const body = use?.name === 'delay' && use.args[0] && reading.functionOf(use.args[0])?.body;
  return body && !ts.isBlock(body) ? body : written;
}

function injectionOf(reading: Reading, receiver: Receiver): Injection | undefined {
  if (!ts.isParameter(receiver)) return undefined;
  refuseUnknown(reading, receiver);
  const [use] = reading.decorators(receiver);
  const [identifier, options] = use?.args ?? [];
  if (!use || !identifier) return undefined;
  if (use.name.endsWith('WithTransform'))
    refuse(`"${receiver.name.getText()}" is transformed. Do that in a create function`, 'feature');
  const direct = undelayed(reading, identifier);
  const isOptional = reading.isOn(reading.options(options).get('isOptional'));
  return {
    id: reading.idOf(direct),
    how: use.name === 'injectAll' ? 'all' : isOptional ? 'optional' : 'one',
    mayLoop: direct !== identifier,
  };
}

function classOf(reading: Reading, written: ts.Expression, lifetime: Lifetime): Details {
  const built = buildClass(reading, undelayed(reading, written), (receiver) =>
    injectionOf(reading, receiver),
  );
  return { ...built, lifetime, close: hooksOf(reading, built.gives, ['dispose']).map(({ name }) => name) };
}

function lifetimeOf(reading: Reading, lifecycle: ts.Expression | undefined): Lifetime {
  const written = lifecycle && lastName(reading.within(() => reading.follow(lifecycle)));
  const name = !lifecycle || written === 'undefined' ? 'Transient' : written;
  if (name === 'ResolutionScoped')
    refuse('it lasts for one call of resolve(), which no lifetime of Quoin does. Use a scope', 'feature');
  const lifetimes: Record<string, Lifetime> = {
    Transient: 'factory',
    Singleton: 'single',
    ContainerScoped: 'scoped',
  };
  return (
    lifetimes[name ?? ''] ??
    refuse(`its lifecycle ${excerpt(lifecycle as ts.Node)} is only known at run time`)
  );
}

function factoryOf(reading: Reading, written: ts.Expression): Details {
  const use = reading.useOf(written);
  if (!use) return { ...codeOf(reading, written, false), lifetime: 'factory' };
  if (!use.name.endsWith('CachingFactory') || !use.args[0])
    refuse(`${use.name}() has no counterpart`, 'feature');
  return {
    ...codeOf(reading, use.args[0], false),
    lifetime: use.name === 'instanceCachingFactory' ? 'single' : 'scoped',
  };
}

/** One way to provide: which member of a provider it is, and what that holds. */
type Source = Case & { readonly form: string };

function* sourcesOf(
  reading: Reading,
  form: string,
  written: ts.Expression,
  outer: readonly Guard[],
): Generator<Source> {
  if (form === 'useValue') return yield* armsOf(reading, written, outer).map((arm) => ({ ...arm, form }));
  for (const { node, guards } of reading.cases(written, outer)) {
    const provider = form === 'provider' ? reading.members(node) : undefined;
    const member = [...(provider ?? [])].find(([name]) => name.startsWith('use'));
    if (member) yield* sourcesOf(reading, ...member, guards);
    else yield { form, node, guards };
  }
}

function describe(reading: Reading, { form, node }: Source, lifetime: Lifetime): Details {
  if (form === 'useValue') return constantOf(reading, node);
  if (form === 'useFactory') return factoryOf(reading, node);
  const isToken = form === 'useToken' || (form === 'type' && !reading.classOf(undelayed(reading, node)));
  return isToken ? { ...aliasOf(reading.idOf(node), node), lifetime } : classOf(reading, node, lifetime);
}

const forms: Record<string, string> = { register: 'provider', registerInstance: 'useValue' };

function readCall(reading: Reading, call: ts.CallExpression, run: Run): void {
  const [name, all] = [lastName(call.expression) as string, run.guards];
  const [self, target = self, options] = call.arguments as ts.NodeArray<ts.Expression> & [ts.Expression];
  const id = (): Id => reading.idOf(self);
  const guards = withoutAbsence(reading, all, id);

  for (const source of sourcesOf(reading, forms[name] ?? 'type', target, guards)) {
    reading.register(reading.unitFor(run), call, source.guards, id, () => {
      const [stated] = call.typeArguments ?? [];
      if (stated) id().declared.push(reading.typeOf(stated, stated));
      const lifetime =
        name === 'registerSingleton'
          ? 'single'
          : lifetimeOf(reading, reading.options(options).get('lifecycle'));
      return { ...describe(reading, source, lifetime), fallback: guards.length < all.length };
    });
  }
}

function readRegistry(reading: Reading, unit: Unit, list: ts.Expression): void {
  reading.wiring.add(list);
  for (const { node, guards } of reading.items(list)) {
    const id = (): Id => reading.idOf(reading.options(node).get('token') ?? node);
    for (const source of sourcesOf(reading, 'provider', node, guards)) {
      reading.register(unit, node, source.guards, id, () =>
        describe(
          reading,
          source,
          lifetimeOf(reading, reading.options(reading.options(node).get('options')).get('lifecycle')),
        ),
      );
    }
  }
}

function read(reading: Reading): void {
  const marked: ts.ClassDeclaration[] = [];
  for (const declaration of reading.classes) {
    const self = declaration.name;
    for (const { name, args, node } of reading.decorators(declaration)) {
      if (name === 'registry' && args[0]) readRegistry(reading, reading.unitOf(declaration), args[0]);
      if (name === 'injectable' && !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract))
        marked.push(declaration);
      if (name === 'autoInjectable')
        reading.notes.push({
          site: node,
          message: `\`new ${self?.text}()\` still takes its arguments from tsyringe. Define the class, and inject it.`,
        });
      if (!self || (name !== 'singleton' && name !== 'scoped')) continue;
      reading.register(
        reading.classUnit(),
        node,
        [],
        () => reading.idOf(args[1] ?? self),
        () => classOf(reading, self, name === 'singleton' ? 'single' : lifetimeOf(reading, args[0])),
      );
    }
  }
  for (const call of reading.calls) {
    if (reading.methodName(call, /^(before|after)Resolution$/))
      reading.notes.push({
        site: call,
        message: 'This interceptor was not carried over. Write it as a decorate.',
      });
  }
  new Walk(reading, (call, run) => readCall(reading, call, run)).all();
  addImplied(reading, marked, (self) => classOf(reading, self, 'factory'));
}

function lookupOf(reading: Reading, node: ts.Node): Lookup | undefined {
  const name = reading.methodName(node, /^(resolve(All)?|isRegistered)$/);
  const [first] = name ? (node as ts.CallExpression).arguments : [];
  return (
    first &&
    lookupAt(reading, node as ts.CallExpression, {
      id: reading.idOf(undelayed(reading, first)),
      how: name === 'resolve' ? 'one' : name === 'resolveAll' ? 'all' : 'optional',
      asks: name === 'isRegistered',
    })
  );
}

/** How to read a project that uses tsyringe. */
export const tsyringe: Dialect = {
  title: 'tsyringe',
  package: 'tsyringe',
  packages: /^tsyringe$/,
  repeats: 'both',
  hasChildren: true,
  lookups: /^resolve(All)?$/,
  isSite: (reading, call) =>
    call.arguments.length > 0 && !!reading.methodName(call, /^register(Singleton|Instance|Type)?$/),
  containerAt: (reading, node) => (reading.methodName(node, /^createChildContainer$/) ? 'child' : undefined),
  factsOf: (reading, { name }) =>
    name && hooksOf(reading, instanceOf(reading, name), ['dispose']).length > 0
      ? ['the container calls its dispose()']
      : [],
  read,
  lookupOf,
};
