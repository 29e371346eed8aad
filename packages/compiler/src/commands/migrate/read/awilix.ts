import ts from 'typescript';
import { lookUp } from '../../../read/evaluate/declarations';
import { findAll } from '../../../read/project/program';
import { attempt, refuse } from '../model';
import type { Argument, Details, Guard, Id, Need, Typed } from '../model';
import { isReference } from '../scan';
import { instanceOf } from './classes';
import { aliasOf, constantOf, lookupAt } from './common';
import { hooksOf as managedHooks } from './awilix-manager';
import { Walk, type Run } from './walk';
import { argumentsOf, nameId } from './cradle';
import { gatherOf, soleResult } from './gathers';
import { hostOf } from '../../../read/evaluate/guards';
import { loadedModules } from './load-modules';
import type { Dialect, Lookup, Reading } from './reading';
import { excerpt, isUndefined, lastName, unwrap } from './nodes';

/** The options of a resolver: text where a method such as `.singleton()` set one. */
type Settings = Map<string, ts.Expression | string>;

const shorthands: Record<string, [string, string]> = {
  singleton: ['lifetime', 'SINGLETON'],
  scoped: ['lifetime', 'SCOPED'],
  transient: ['lifetime', 'TRANSIENT'],
  classic: ['injectionMode', 'CLASSIC'],
  proxy: ['injectionMode', 'PROXY'],
};
const setters: Record<string, string> = {
  setLifetime: 'lifetime',
  setInjectionMode: 'injectionMode',
  disposer: 'dispose',
  inject: 'injector',
};
const lifetimes: Record<string, Details['lifetime']> = {
  SINGLETON: 'single',
  SCOPED: 'scoped',
  TRANSIENT: 'factory',
};

function wordOf(reading: Reading, setting: ts.Expression | string | undefined): string | undefined {
  if (typeof setting !== 'object') return setting;
  const node = reading.within(() => reading.follow(setting));
  const isOwn = ts.isPropertyAccessExpression(node) && reading.exportName(node.expression) !== undefined;
  return (
    reading.text(node) ??
    (isOwn ? lastName(node) : undefined) ??
    refuse(`${excerpt(setting)} is only known at run time`)
  );
}

/** The run that registers, and the conditions under which it does. */
interface Place {
  readonly run: Run;
  readonly guards: readonly Guard[];
}

class Reader {
  readonly #reading: Reading;
  readonly #containers: ts.CallExpression[];
  /** The calls of `asClass` and its kin that turned out to be registrations. */
  readonly #seen = new Set<ts.Node>();

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#containers = reading.calls.filter(
      ({ expression }) => reading.exportName(expression) === 'createContainer',
    );
  }

  read(): void {
    const reading = this.#reading;
    new Walk(reading, (call, run) => this.#call(call, run)).all();
    for (const call of reading.calls.filter((one) => !this.#seen.has(one))) {
      if (
        /^as(Class|Function)$/.test(lastName(call.expression) ?? '') &&
        !ts.findAncestor(call, (one) => this.#seen.has(one)) &&
        reading.within(() => reading.useOf(call))
      ) {
        const message = `${excerpt(call)} is not registered under a name that can be read, so it has no definition.`;
        reading.unseen(call, message);
      }
    }

    this.#addCradleTypes();
  }

  #call(call: ts.CallExpression, run: Run): void {
    const reading = this.#reading;
    const [first, second] = call.arguments as ts.NodeArray<ts.Expression> & [ts.Expression];
    const { guards } = run;
    const problem = attempt(() => {
      if (lastName(call.expression) !== 'loadModules') {
        if (second) return this.#resolvers(run, call, () => reading.idOf(first), second, guards);
        return this.#object(run, first, guards);
      }
      for (const { name, self, settings } of loadedModules(reading, call)) {
        const describe = (): Details => {
          const callee = self();
          const isClass = reading.classOf(callee) !== undefined;
          return this.#built({ run, guards }, callee, isClass, new Map(settings));
        };
        this.#add(run, call, guards, () => nameId(reading, name), describe);
      }
    });
    if (problem)
      this.#add(
        run,
        call,
        guards,
        () => refuse(problem),
        () => refuse(problem),
      );
  }

  #object(run: Run, written: ts.Expression, outer: readonly Guard[]): void {
    const reading = this.#reading;
    for (const { node, guards } of reading.items(written, outer)) {
      const object = reading.follow(node);
      if (isUndefined(object)) continue;
      if (!ts.isObjectLiteralExpression(object) || reading.isChanged(object)) {
        this.#computed(run, node, guards);
        continue;
      }
      reading.wiring.add(object);
      const { turn } = reading;
      for (const property of object.properties) {
        reading.turn = turn;
        if (ts.isSpreadAssignment(property)) {
          this.#object(run, property.expression, guards);
          continue;
        }
        const { name } = property;
        const id = (): Id =>
          ts.isComputedPropertyName(name) ? reading.idOf(name.expression) : nameId(reading, name.text);
        const value = ts.isPropertyAssignment(property) ? property.initializer : (name as ts.Expression);
        this.#resolvers(run, property, id, value, guards);
      }
    }
  }

  /** An object that code builds. Its type gives the names; it is converted if all that the code does is `asValue`. */
  #computed(run: Run, written: ts.Expression, guards: readonly Guard[]): void {
    const reading = this.#reading;
    const { checker } = reading;
    const node = reading.follow(written, true);
    const helper = ts.isCallExpression(node) && node.arguments.length === 1 ? node : undefined;
    const code = helper && reading.functionOf(helper.expression);
    const uses = code
      ? findAll(code.body, ts.isCallExpression).flatMap((one) => reading.useOf(one) ?? [])
      : [];
    const values =
      uses.length === 1 &&
      uses[0]?.name === 'asValue' &&
      ts.isIdentifier(uses[0].args[0] ?? node) &&
      helper?.arguments[0];
    const names = checker
      .getTypeAtLocation(written)
      .getProperties()
      .map(({ name }) => name);
    const unknown = (): never => refuse(`the resolvers in ${excerpt(written)} are made at run time`);
    if (!values) reading.isWhole = false;
    if (names.length === 0) this.#add(run, written, guards, unknown, unknown);
    for (const name of names) {
      this.#add(
        run,
        written,
        guards,
        () => nameId(reading, name),
        () => {
          const member =
            values && ts.isIdentifier(values) && checker.getTypeAtLocation(values).getProperty(name);
          if (!member) return unknown();
          const gives = { type: checker.getTypeOfSymbol(member), site: values };
          return { lifetime: 'constant', recipe: { kind: 'code', body: values, member: name }, gives };
        },
      );
    }
  }

  #resolvers(
    run: Run,
    site: ts.Node,
    id: () => Id,
    written: ts.Expression,
    outer: readonly Guard[],
    more: Partial<Details> = {},
  ): void {
    const reading = this.#reading;
    for (const { node, guards } of reading.cases(written, outer)) {
      const settings: Settings = new Map();
      const list = reading.follow(node, true);
      const gathered = reading.within(() => gatherOf(reading, list));
      let base = gathered ? list : reading.follow(node);
      while (ts.isCallExpression(base) && ts.isPropertyAccessExpression(base.expression)) {
        const method = base.expression.name.text;
        const [option, value] = shorthands[method] ?? [setters[method], base.arguments[0]];
        if (!option || !value) break;
        if (!settings.has(option)) settings.set(option, value);
        base = reading.follow(base.expression.expression);
      }
      const use = gathered ? undefined : reading.useOf(base);
      const [target, options] = use?.args ?? [];
      this.#seen.add(use?.node ?? base);
      const isBuilt = target && /^as(Class|Function)$/.test(use?.name ?? '');
      for (const one of isBuilt ? reading.cases(target, guards) : [{ node: target, guards }]) {
        const place = { run, guards: one.guards };
        const describe = (): Details => {
          if (gathered) return this.#gathered(place, base as ts.CallExpression, gathered, id().name);
          if (!use || !one.node) return refuse(`the resolver ${excerpt(node)} is made at run time`);
          if (use.name === 'asValue') return constantOf(reading, one.node);
          if (use.name === 'aliasTo') return aliasOf(reading.idOf(one.node), site);
          if (!isBuilt) refuse(`${use.name}() has no counterpart`, 'feature');
          return {
            ...this.#built(
              place,
              one.node,
              use.name === 'asClass',
              new Map([...reading.options(options), ...settings]),
            ),
            ...more,
          };
        };
        this.#add(run, site, one.guards, id, () => ({
          ...describe(),
          ...(more.isPart && { isPart: true, private: true }),
        }));
      }
    }
  }

  /** A list or object of resolvers. Each becomes a private factory, since Awilix keeps only what has a name. */
  #gathered({ run, guards }: Place, node: ts.CallExpression, as: 'list' | 'object', name: string): Details {
    const reading = this.#reading;
    const { checker } = reading;
    const written = node.arguments[0] as ts.Expression;
    const part = (label: string, site: ts.Expression): Need => {
      const id = reading.id(Symbol(), label, '');
      this.#resolvers(run, site, () => id, site, guards, {
        lifetime: 'factory',
        close: undefined,
        isPart: true,
      });
      return { id, how: 'one', site };
    };
    const items = as === 'list' ? [...reading.items(written)] : [];
    if (items.some((item) => item.guards.length > 0 || item.node === written))
      refuse(`the resolvers in ${excerpt(written)} are only known at run time`);
    const args: Argument[] =
      as === 'list'
        ? items.map((item) => part(`${name}Item`, item.node))
        : [
            {
              members: new Map([...reading.options(written)].map(([key, site]) => [key, part(key, site)])),
              partial: false,
            },
          ];
    const resolve = checker.getTypeAtLocation(node).getProperty('resolve');
    const type = resolve && checker.getTypeOfSymbol(resolve).getCallSignatures()[0]?.getReturnType();
    return { lifetime: 'factory', recipe: { kind: 'gather', as, args }, gives: type && { type, site: node } };
  }

  /** What `inject()` gives takes the place of the container's registration of that name, as a private factory. */
  #injected({ run, guards }: Place, injector: ts.Expression, args: readonly Argument[]): Argument[] {
    const reading = this.#reading;
    const code = reading.functionOf(injector);
    const members = reading.members(code && soleResult(code));
    if (!members || [...members.values()].some((member) => !ts.isExpression(member)))
      return refuse('what its inject() gives is only known at run time. Put that in its deps');
    const byId = new Map([...members].map(([name, body]) => [nameId(reading, name), body]));
    const replaced = (need: Need): Need => {
      const body = byId.get(need.id);
      if (!body) return need;
      const id = reading.id(Symbol(), need.id.name, '');
      reading.wiring.add(body);
      this.#add(
        run,
        body,
        guards,
        () => id,
        () => ({
          lifetime: 'factory',
          recipe: { kind: 'code', body },
          gives: reading.typeOf(body),
          private: true,
          isPart: true,
        }),
      );
      return { ...need, id, how: 'one' };
    };
    return args.map((one) =>
      one && 'members' in one
        ? { ...one, members: new Map([...one.members].map(([name, need]) => [name, replaced(need)])) }
        : one && replaced(one),
    );
  }

  #built(place: Place, written: ts.Expression, isClass: boolean, settings: Settings): Details {
    const reading = this.#reading;
    const callee = isClass ? reading.follow(written) : reading.unbound(written);
    const mode = wordOf(reading, settings.get('injectionMode')) ?? this.#defaultMode();
    const taken = argumentsOf(reading, callee, isClass, mode === 'CLASSIC');
    const injector = settings.get('injector') as ts.Expression | undefined;
    const args = injector ? this.#injected(place, injector, taken) : taken;
    const made = isClass ? { gives: instanceOf(reading, callee) } : reading.resultOf(callee, false);
    const lifetime =
      lifetimes[wordOf(reading, settings.get('lifetime')) ?? 'TRANSIENT'] ??
      refuse('its lifetime is not known');
    const { init, ...managed } = managedHooks(reading, settings, made.gives as Typed, lifetime);
    return {
      ...made,
      lifetime,
      close: settings.get('dispose') as ts.Expression | undefined,
      ...managed,
      recipe: isClass
        ? { kind: 'class', class: callee, args, fields: new Map(), init }
        : { kind: 'call', callee, args, init },
    };
  }

  #defaultMode(): string {
    const reading = this.#reading;
    const modes = new Set(
      this.#containers.map(
        (call) => wordOf(reading, reading.options(call.arguments[0]).get('injectionMode')) ?? 'PROXY',
      ),
    );
    if (modes.size > 1)
      refuse("the project's containers have different injection modes, and any of them may load it");
    return [...modes][0] ?? 'PROXY';
  }

  #add(run: Run, site: ts.Node, guards: readonly Guard[], id: () => Id, describe: () => Details): void {
    this.#reading.register(this.#reading.unitFor(run), site, guards, id, describe);
  }

  /** `createContainer<Cradle>()` states the type of each name. */
  #addCradleTypes(): void {
    const { checker, ids } = this.#reading;
    for (const cradle of this.#containers.flatMap(({ typeArguments }) => typeArguments?.[0] ?? [])) {
      for (const member of checker.getTypeFromTypeNode(cradle).getProperties()) {
        const site = member.valueDeclaration ?? cradle;
        const type = checker.getTypeOfSymbol(member);
        const node = (site as ts.PropertySignature).type;
        ids.get(`text ${member.name}`)?.declared.push({
          type,
          site,
          node: node && checker.getTypeFromTypeNode(node) === type ? node : undefined,
        });
      }
    }
  }
}

/** The name that a variable of `const { name } = container.cradle` took, at the one place that uses it. */
function takenFromCradle(reading: Reading, node: ts.Identifier): string | undefined {
  const element = lookUp(node.text, node)?.declaration;
  if (!element || !ts.isBindingElement(element) || element.name === node || !isReference(node))
    return undefined;
  const { initializer } = element.parent.parent;
  const source = initializer && unwrap(initializer);
  if (
    !source ||
    !ts.isPropertyAccessExpression(source) ||
    source.name.text !== 'cradle' ||
    !reading.isContainer(source.expression)
  )
    return undefined;
  const mentions = findAll(hostOf(element), ts.isIdentifier).filter(
    (one) => one.text === node.text && isReference(one) && lookUp(one.text, one)?.declaration === element,
  );
  const name =
    !element.dotDotDotToken && !element.initializer && lastName(element.propertyName ?? element.name);
  return name && mentions.length === 1 && !ts.isShorthandPropertyAssignment(node.parent)
    ? name
    : refuse(
        `${excerpt(node)} is taken from the old container, and kept. Write container.cradle.${node.text} in its place`,
        'container',
      );
}

function lookupOf(reading: Reading, node: ts.Node): Lookup | undefined {
  const taken = ts.isIdentifier(node) && takenFromCradle(reading, node);
  if (taken) return { id: nameId(reading, taken), how: 'one', site: node };
  if (ts.isPropertyAccessExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { name, expression } = node.expression;
    if (name.text === 'cradle' && reading.isContainer(expression))
      return { id: nameId(reading, node.name.text), how: 'one', site: node };
  }
  const name = reading.methodName(node, /^(resolve|hasRegistration)$/);
  const [first, options] = name ? (node as ts.CallExpression).arguments : [];
  if (!first) return undefined;
  const asks = name === 'hasRegistration';
  const how = asks || reading.isOn(reading.options(options).get('allowUnregistered')) ? 'optional' : 'one';
  return lookupAt(reading, node as ts.CallExpression, { id: reading.idOf(first), how, asks });
}

/** How to read a project that uses Awilix. */
export const awilix: Dialect = {
  title: 'Awilix',
  package: 'awilix',
  packages: /^awilix$/,
  repeats: 'replace',
  lookups: /^(resolve|build)$/,
  isSite(reading, call) {
    if (call.arguments.length === 0 || !/^(register|loadModules)$/.test(lastName(call.expression) ?? ''))
      return false;
    const isUntyped = reading.checker.getTypeAtLocation(call.expression).flags & ts.TypeFlags.Any;
    return isUntyped
      ? findAll(call, ts.isCallExpression).some((one) => reading.exportName(one.expression))
      : !!reading.methodName(call, /./);
  },
  containerAt(reading, node) {
    // The scope that awilix-express, awilix-koa and @fastify/awilix put on a request.
    const isOnRequest =
      ts.isPropertyAccessExpression(node) &&
      /^(req|request|ctx)\.(state\.)?(container|diScope|scope)$|\.diScope$/.test(node.getText());
    if (isOnRequest || reading.methodName(node, /^createScope$/)) return 'child';
    return ts.isCallExpression(node) && reading.exportName(node.expression) === 'createContainer'
      ? 'root'
      : undefined;
  },
  read: (reading) => new Reader(reading).read(),
  lookupOf,
};
