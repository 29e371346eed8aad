// Nest's modules: what each imports, provides and exports.
import ts from 'typescript';
import { findAll } from '../../../read/project/program';
import { isInclude, refuse, registrationsOf } from '../model';
import type { Guard, Id, Registration, Unit } from '../model';
import { needsOf } from '../needs';
import { hooksOf, instanceOf } from './classes';
import { hostOf } from '../../../read/evaluate/guards';
import { guardsOf } from './conditions';
import { readConfig } from './nest-config';
import { classProvider, customProvider, factsOf, forwarded, tokenOf } from './nest-providers';
import { attempt } from '../model';
import type { Dialect, Reading } from './reading';
import { decoratorsOf, excerpt, lastName, type Code } from './nodes';
import type { Case } from './tracer';

/** What a module shows to those that import it. */
interface Surface {
  readonly ids: Set<Id>;
  readonly modules: Set<ts.Node>;
  isGlobal: boolean;
}

class Reader {
  readonly #reading: Reading;
  readonly #surfaces = new Map<Unit, Surface>();
  readonly #controllers = new Set<Registration>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  read(): void {
    const reading = this.#reading;
    for (const declaration of reading.classes) {
      const uses = reading.decorators(declaration);
      const module = uses.find(({ name }) => name === 'Module');
      if (!module || !declaration.name) continue;
      const unit = Object.assign(reading.unitOf(declaration), { isRoot: true });
      this.#surfaceOf(unit).isGlobal = uses.some(({ name }) => name === 'Global');
      reading.within(() => this.#metadata(unit, module.args[0] ?? (module.node as ts.Expression), () => []));
      const hooks = [
        'configure',
        'onModuleInit',
        'onApplicationBootstrap',
        'onModuleDestroy',
        'onApplicationShutdown',
      ];
      for (const { name } of hooksOf(reading, instanceOf(reading, declaration.name), hooks))
        reading.notes.push({
          site: declaration.name,
          message: `${declaration.name.text}.${name}() stays with Nest, which builds module classes.`,
        });
      for (const method of declaration.members.filter(ts.isMethodDeclaration)) this.#dynamic(unit, method);
    }
    for (const unit of reading.units.values()) this.#hide(unit);
    for (const unit of reading.units.values()) this.#refuseUnseen(unit);
    this.#supplyRequest();
    this.#noteDiscovered();
  }

  #surfaceOf(unit: Unit): Surface {
    const surface = this.#surfaces.get(unit) ?? { ids: new Set(), modules: new Set(), isGlobal: false };
    this.#surfaces.set(unit, surface);
    return surface;
  }

  /** A static method such as `forRoot`, which returns more metadata for its module. */
  #dynamic(base: Unit, method: ts.MethodDeclaration): void {
    const reading = this.#reading;
    const results = findAll(method, ts.isReturnStatement).filter(
      (one) => hostOf(one) === method && reading.members(one.expression)?.has('module'),
    );
    if (results.length === 0) return;
    const unit = reading.unitOf(method);
    base.isRoot = false;
    unit.entries.push({ unit: base, site: method, guards: [] });
    this.#surfaceOf(unit).modules.add(base.host);
    this.#surfaceOf(unit).isGlobal = this.#surfaceOf(base).isGlobal;
    reading.hosts.add(method);
    reading.within(() => {
      // With one call, its arguments say which classes and modules are meant.
      const [call, ...others] = reading.callers.of(method);
      if (call && others.length === 0) reading.enter(method as Code, call, call.arguments);
      for (const result of results)
        reading.within(() =>
          this.#metadata(unit, result.expression as ts.Expression, () => guardsOf(result)),
        );
    });
  }

  #metadata(unit: Unit, written: ts.Expression, when: () => readonly Guard[]): void {
    const reading = this.#reading;
    const problem = attempt(() => {
      const metadata = reading.options(written);
      const outer = reading.undecided(when());
      if (!outer) return;
      const itemsOf = (name: string): Iterable<Case> =>
        metadata.has(name) ? reading.items(metadata.get(name) as ts.Expression, outer) : [];
      reading.wiring.add(reading.follow(written));
      for (const { node, guards } of itemsOf('imports')) this.#import(unit, node, guards);
      for (const { node, guards } of itemsOf('providers')) this.#provider(unit, node, guards);
      for (const { node, guards } of itemsOf('controllers')) {
        this.#controllers.add(
          reading.register(
            unit,
            node,
            guards,
            () => reading.idOf(node),
            () => ({ ...classProvider(reading, node), eager: true }),
          ),
        );
      }
      const surface = this.#surfaceOf(unit);
      surface.isGlobal ||= metadata.has('global');
      for (const { node } of itemsOf('exports')) {
        const module = this.#moduleOf(node);
        if (module) surface.modules.add(module);
        else attempt(() => surface.ids.add(tokenOf(reading, reading.members(node)?.get('provide') ?? node)));
      }
    });
    if (problem)
      reading.register(
        unit,
        written,
        [],
        () => refuse(problem),
        () => refuse(problem),
      );
  }

  /** What an import comes down to, stopping at a call of a module's static method. */
  #called(written: ts.Expression): ts.Expression {
    const reading = this.#reading;
    const node = reading.follow(written, true);
    const code =
      ts.isCallExpression(node) && !ts.isPropertyAccessExpression(node.expression) && reading.enterCall(node);
    const [only, ...others] = (code && reading.results(code)) || [];
    return only && others.length === 0 && only.guards.length === 0 && only.node !== written
      ? this.#called(only.node)
      : node;
  }

  /** The project's module class, or its static method, that an import means. */
  #moduleOf(written: ts.Expression): ts.Node | undefined {
    const reading = this.#reading;
    const node = this.#called(forwarded(reading, written));
    if (ts.isCallExpression(node)) {
      const method = reading.functionOf(node.expression);
      const returnsModule =
        method &&
        findAll(method, ts.isReturnStatement).some((one) => reading.members(one.expression)?.has('module'));
      return returnsModule && ts.isMethodDeclaration(method) ? method : undefined;
    }
    const declaration = reading.classOf(node);
    return declaration && reading.decorators(declaration).some(({ name }) => name === 'Module')
      ? declaration
      : undefined;
  }

  #import(unit: Unit, written: ts.Expression, guards: readonly Guard[]): void {
    const reading = this.#reading;
    const node = this.#called(written);
    const host = this.#moduleOf(written);
    if (host) {
      for (const { test } of guards) reading.wiring.add(test);
      unit.entries.push({
        unit: reading.unitOf(host),
        site: written,
        guards,
        call: ts.isCallExpression(node) ? node : undefined,
        turn: reading.turn,
      });
      return;
    }
    const owner =
      ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
        ? node.expression.expression
        : node;
    const from = reading.packageOf(reading.classOf(owner));
    if (from) {
      readConfig(reading, unit, node, guards);
      const message = `${lastName(owner)} is a module of ${from}, and stays with Nest. Take what it provides with fromNest().`;
      if (!reading.notes.some((note) => note.message === message))
        reading.notes.push({ site: written, message });
    } else {
      const unknown = (): never => refuse(`the module ${excerpt(written)} is only known at run time`);
      reading.register(unit, written, guards, unknown, unknown);
    }
  }

  #provider(unit: Unit, written: ts.Expression, outer: readonly Guard[]): void {
    const reading = this.#reading;
    const provider = reading.members(written);
    const token = provider?.get('provide');
    const [form, target] = [...(provider ?? [])].find(([name]) => /^use[A-Z]/.test(name)) ?? [];
    if (!provider || !token || !form || !target) {
      const id = (): Id =>
        reading.classOf(written)
          ? reading.idOf(written)
          : refuse(`the provider ${excerpt(written)} is made at run time`);
      reading.register(unit, written, outer, id, () => ({ ...classProvider(reading, written), eager: true }));
    } else if (/^APP_(GUARD|PIPE|FILTER|INTERCEPTOR)$/.test(reading.text(token) ?? '')) {
      reading.notes.push({
        site: written,
        message: `${token.getText()} is part of Nest's handling of requests, and stays with Nest.`,
      });
    } else {
      reading.wiring.add(reading.follow(written));
      const cases =
        form === 'useClass' || form === 'useExisting'
          ? reading.cases(target, outer)
          : [{ node: target, guards: outer }];
      for (const { node, guards } of cases) {
        reading.register(
          unit,
          written,
          guards,
          () => tokenOf(reading, token),
          () => ({
            ...customProvider(reading, provider, form, node),
            eager: true,
          }),
        );
      }
    }
  }

  /** What a module does not export is private. A module and its dynamic parts are one to Nest, so they hide nothing. */
  #hide(unit: Unit): void {
    const { ids } = this.#surfaceOf(unit);
    const base = ts.isMethodDeclaration(unit.host) ? this.#reading.unitOf(unit.host.parent) : unit;
    if (!base.isRoot && registrationsOf(base).length > 0) return;
    for (const registration of registrationsOf(unit))
      registration.private = !this.#controllers.has(registration) && !ids.has(registration.id as Id);
  }

  #exports(unit: Unit, id: Id, seen = new Set<Unit>()): boolean {
    if (seen.has(unit)) return false;
    const { ids, modules } = this.#surfaceOf(unit);
    const passedOn = unit.entries
      .filter(isInclude)
      .filter(({ unit: { host } }) => modules.has(host) || modules.has(host.parent));
    return ids.has(id) || passedOn.some((one) => this.#exports(one.unit, id, seen.add(unit)));
  }

  /** In Quoin every module sees what is public, so an optional dependency could find what Nest kept from it. */
  #refuseUnseen(unit: Unit): void {
    for (const registration of registrationsOf(unit)) {
      for (const { id } of needsOf(this.#reading, registration).filter(({ how }) => how === 'optional')) {
        const owners = [...this.#surfaces].filter(([, { ids }]) => ids.has(id));
        const isSeen =
          owners.some(([, { isGlobal }]) => isGlobal) ||
          unit.entries.some((entry) => (isInclude(entry) ? this.#exports(entry.unit, id) : entry.id === id));
        if (owners.length > 0 && !isSeen)
          registration.problem ??= {
            cause: 'feature',
            reason: `it would now receive the optional ${id.name}, which its module does not import`,
          };
      }
    }
  }

  /** Nest's packages scan its providers for their decorators, and will not find a definition. */
  #noteDiscovered(): void {
    const reading = this.#reading;
    const providers = [...reading.units.values()]
      .flatMap(registrationsOf)
      .filter((one) => !this.#controllers.has(one));
    for (const declaration of new Set(providers.flatMap(({ built }) => built ?? []))) {
      const found = [declaration, ...declaration.members.filter(ts.isMethodDeclaration)]
        .flatMap(decoratorsOf)
        .find(({ expression }) => {
          const home = ts.isCallExpression(expression)
            ? reading.symbolOf(expression.expression)?.declarations?.[0]
            : undefined;
          return /nest/.test(reading.packageOf(home) ?? '') && !reading.isOwn(home);
        });
      const name = found && lastName((found.expression as ts.CallExpression).expression);
      if (found)
        reading.notes.push({
          site: found,
          message: `@${name} may work only on a provider of Nest's. Leave ${declaration.name?.text} with Nest.`,
        });
    }
  }

  #supplyRequest(): void {
    const reading = this.#reading;
    for (const unit of reading.units.values()) {
      const needs = registrationsOf(unit).flatMap((one) => needsOf(reading, one));
      const request = needs.find(({ id }) => id.name === 'REQUEST' && id === reading.ids.get('text REQUEST'));
      if (request)
        reading.register(
          unit,
          request.site,
          [],
          () => request.id,
          () => ({ lifetime: 'scoped', within: 'only', recipe: { kind: 'supplied' } }),
        );
    }
  }
}

/** How to read a project that uses Nest. */
export const nest: Dialect = {
  title: 'NestJS',
  package: '@nestjs/common',
  packages: /^@nestjs\/(common|core)$/,
  repeats: 'separate',
  bubbles: true,
  lookups: /^(get|resolve|create)$/,
  factsOf,
  read: (reading) => new Reader(reading).read(),
  lookupOf: () => undefined,
};
