import * as quoin from 'quoin';
import { compiledWiring } from 'quoin/compiled';
import { createContainer as createMini } from 'quoin/mini';
import { KEYS, type Def, type Scenario } from './scenario';

export interface Instance {
  def: Def;
  owner: string;
  deps: Instance[];
  text: string;
  state: 'open' | 'closing' | 'closed';
}

const Session = quoin.defineScope('session');
export const kinds = [undefined, Session, quoin.defineScope('step', { parent: Session })];
export const keys = Array.from({ length: KEYS }, (_, at) => quoin.token(`k${at}` as string).of<Instance>());
const names = kinds.map((_, depth) => quoin.token(`name${depth}` as string).of<string>());
/** Each module has a private definition of each of these, which tells of the module and of who asked. */
const badges = kinds.map((_, depth) => quoin.token(`badge${depth}` as string).of<string[]>());

function privateBadges(module: string): any[] {
  return kinds.map((kind, depth) => {
    const badge = quoin
      .factory(badges[depth]!, [names[depth]!, quoin.consumer()], (owner, asker) => [
        owner,
        module,
        asker!.name,
      ])
      .private();
    return kind ? quoin.within(kind, [badge]) : badge;
  });
}

const wait = async (ticks: number) => {
  for (let tick = 0; tick < ticks * 3; tick++) await null;
};

/** The ways to make a container. */
export const containers = {
  full: (options: any): any => quoin.createContainer(options),
  compiled: (options: any): any => quoin.createContainer({ ...options, wiring: compiledWiring.after(0) }),
  small: (options: any): any => createMini(options),
};

/** For each kind of scope and each key that it sees, the key of a `providerAsync` of that. */
export const providers = kinds.map((_, depth) =>
  keys.map((_, at) => quoin.token(`provider${depth}.${at}` as string).of<any>()),
);

/** A wrapper is the same instance to the model, with its text in brackets. */
const original = (instance: Instance): Instance => (instance as any).original ?? instance;

/** A real container for a scenario's modules, whose instances note every broken promise in `faults`. */
export class Subject {
  readonly app: quoin.Container;
  readonly modules: quoin.Module[];
  readonly instances: Instance[] = [];
  readonly faults: string[] = [];
  readonly failing = new Set<number>();
  /** Each creation and each closing, in order. */
  readonly journal: string[] = [];

  constructor({ modules, intercepted }: Scenario, allowEager: boolean, create = containers.full) {
    this.modules = modules.map((defs, at) =>
      quoin.defineModule(`m${at}`, [
        ...privateBadges(`m${at}`),
        ...defs.map((def) => this.#define(def, allowEager && def.eager)),
      ]),
    );
    const naming: quoin.Module = quoin.defineModule('names', [
      quoin.value(names[0]!, 'root'),
      quoin.within(kinds[1]!, [quoin.supplied(names[1]!)]),
      quoin.within(kinds[2]!, [quoin.supplied(names[2]!)]),
    ]);
    const chosen: quoin.Module = quoin.choose('naming', { naming, none: quoin.defineModule('none', []) });
    const extras: any[] = modules[0]!.flatMap((def) =>
      kinds.slice(def.depth).map((kind, above) => {
        const provider = quoin.factory(
          providers[def.depth + above]![def.key]!,
          [quoin.providerAsync(keys[def.key]!)],
          (get) => get,
        );
        return kind ? quoin.within(kind, [provider]) : provider;
      }),
    );
    const interceptor = quoin.intercept(
      [],
      (instance: any) => ({ original: instance, text: `<${instance.text}>` }),
      {
        where: ({ key }) => intercepted.includes(keys.indexOf(key as never)),
      },
    );
    const all = [chosen, this.modules[0]!, quoin.defineModule('extras', [...extras, interceptor])];
    this.app = create({ modules: all, properties: { naming: 'naming', p0: 0, p1: 0 }, logLevel: 'error' });
  }

  open(parent: quoin.Resolver, depth: number, name: string): quoin.Scope {
    return parent.createScope(kinds[depth]!).supply(names[depth]!, name);
  }

  /** Asks for a key as a command says. Where the first module gives it no provider, that is `getAsync`. */
  ask(scope: any, depth: number, { type, key }: { type: string; key: number }): unknown {
    if (type !== 'providerAsync') return scope[type](keys[key]);
    const provider = providers[depth]![key];
    return scope.has(provider) ? scope.get(provider)() : scope.getAsync(keys[key]);
  }

  live(): string[] {
    return this.instances
      .flatMap(({ def, state, text }) => (def.shared && state !== 'closed' ? text : []))
      .sort();
  }

  #define(def: Def, eager: boolean): any {
    const create = (owner: string, setting: string, ...given: Instance[]): Instance => {
      if (this.failing.has(def.key)) throw new Error('injected');
      const text = `${def.id}${setting}@${owner}(${given.map((dep) => dep.text)})`;
      const deps = given.map(original);
      for (const dep of deps) {
        if (dep.state !== 'open') this.faults.push(`${text} was built from a closed instance`);
        // A scope's name starts with its parent's.
        if (!`${owner}/`.startsWith(`${dep.owner}/`)) this.faults.push(`${text} crosses scopes`);
      }
      const instance: Instance = { def, owner, deps, text, state: 'open' };
      this.instances.push(instance);
      this.journal.push(`built ${text}`);
      return instance;
    };
    const close = async (instance: Instance) => {
      if (instance.state !== 'open') this.faults.push(`${instance.text} was closed twice`);
      instance.state = 'closing';
      this.journal.push(`closed ${instance.text}`);
      if (this.instances.some(({ state, deps }) => state !== 'closed' && deps.includes(instance))) {
        this.faults.push(`${instance.text} was closed before a dependent`);
      }
      await wait(def.ticks);
      instance.state = 'closed';
    };

    const lifetime = !def.shared ? 'factory' : def.depth ? 'scoped' : 'single';
    const form: any = quoin[def.async ? (`${lifetime}Async` as const) : lifetime];
    const listed = [(def.indirect ? badges : names)[def.depth], ...def.deps.map((dep) => keys[dep])];
    if (def.configured) listed.push(quoin.property(`p${def.key % 2}`) as never);
    const deps = def.packed ? [{ ...listed }] : listed;
    const unpack = (...given: any[]): Instance => {
      const [name, ...rest] = def.packed ? Object.values<any>(given[0]) : given;
      if (def.indirect && `${name[1]}.${name[2]}` !== def.id) this.faults.push(`${def.id} was given ${name}`);
      const setting = def.configured ? `=${rest.pop()}` : '';
      return create(def.indirect ? name[0] : name, setting, ...rest);
    };
    const Class = class {
      constructor(...given: any[]) {
        return unpack(...given);
      }
    };
    const later = (...given: any[]) => wait(def.ticks).then(() => unpack(...given));
    const definition = (
      def.aliased && !def.async
        ? form(Class, deps).as(keys[def.key])
        : form(keys[def.key], deps, def.async ? later : unpack)
    )
      .onClose(close)
      .eager(eager && lifetime === 'single')
      .override();
    return def.depth ? quoin.within(kinds[def.depth]!, [definition]) : definition;
  }
}
