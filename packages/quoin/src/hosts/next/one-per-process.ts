import { TenantId } from '../../features/tenancy';
import {
  createContainer,
  defineModule,
  keyName,
  QuoinError,
  single,
  token,
  type Definition,
} from '../../index';
import { isObjectOfDeps, sharedAcrossCopies } from '../shared';
import { isDevelopment } from './lifetime';

type Spec = Definition['spec'];

/** An instance that containers share. Other copies of quoin read it too, so it only ever gains members. */
interface Shared {
  /** What `create` gave: for an async definition, a promise. */
  readonly created: unknown;
  users: number;
}

const sharedInstances = (): Map<string, Shared> => sharedAcrossCopies('next.instances', () => new Map());

/** What tells one value of `dep` from another. Instances do not: each copy of a module has its own. */
function plainValue(dep: unknown, value: unknown): unknown {
  if (Object(value) !== value) return `${typeof value} ${String(value)}`;
  if (!isObjectOfDeps(dep)) return null;
  return Object.entries(value as object).map(([name, member]) => [name, plainValue(dep[name], member)]);
}

function create(spec: Spec, args: unknown[]): unknown {
  const build = (): unknown =>
    spec.create ? spec.create(...args) : Reflect.construct(spec.key as new () => unknown, args);
  return spec.async ? (async () => build())() : build();
}

function close(spec: Spec, instance: unknown): unknown {
  if (spec.onClose) return spec.onClose(instance);
  // A container of one closes it as any other would: by its own `Symbol.dispose`, if it has one.
  const Instance = token(keyName(spec.key)).of<unknown>();
  const owner = createContainer({
    modules: [defineModule('process', [single(Instance, [], () => instance)])],
  });
  owner.get(Instance);
  return owner.close();
}

/** `create` and `onClose` for a container that takes the instance from the process, and gives it back. */
function borrowing(name: string, spec: Spec): Pick<Spec, 'create' | 'onClose'> {
  const instances = sharedInstances();
  const borrowed: { readonly instance: unknown; readonly id: string; readonly shared: Shared }[] = [];
  return {
    create(...args) {
      const id = JSON.stringify([name, spec.async, args.map((arg, at) => plainValue(spec.deps[at], arg))]);
      const shared = instances.get(id) ?? {
        created: create(spec, args.slice(0, spec.deps.length)),
        users: 0,
      };
      instances.set(id, shared);
      shared.users++;
      const borrow = (instance: unknown): unknown => (borrowed.push({ instance, id, shared }), instance);
      if (!spec.async) return borrow(shared.created);
      return (shared.created as Promise<unknown>).then(borrow, (error: unknown) => {
        if (instances.get(id) === shared) instances.delete(id);
        throw error;
      });
    },
    onClose(instance) {
      const at = borrowed.findIndex((entry) => Object.is(entry.instance, instance));
      const [entry] = at < 0 ? [] : borrowed.splice(at, 1);
      // An edit closes the containers, and the next ones want the same instance.
      if (!entry || --entry.shared.users > 0 || isDevelopment()) return undefined;
      instances.delete(entry.id);
      return close(spec, instance);
    },
  };
}

/**
 * Shares a single's instance, under `name`, between all the containers of the process. Use it for a pool,
 * because Next.js gives pages and route handlers separate copies of every module. A scoped definition is
 * shared within each tenant.
 */
export function onePerProcess<D extends Definition>(
  name: string,
  definition: D,
): Pick<D, 'quoin' | '~provides' | '~needs' | '~place'> {
  const spec = (definition as Partial<Definition> | undefined)?.spec;
  if (typeof name !== 'string' || name === '' || !spec) {
    throw new QuoinError(
      'INVALID_DEFINITION',
      "onePerProcess() takes a name and a definition, as in onePerProcess('shop.pool', single(Pool)).",
    );
  }
  if (spec.lifetime !== 'single' && spec.lifetime !== 'scoped') {
    throw new QuoinError(
      'INVALID_DEFINITION',
      `onePerProcess("${name}") cannot share the ${spec.lifetime} ${keyName(spec.key)}. Make it a single, or scoped within a tenant.`,
    );
  }
  const deps = spec.lifetime === 'scoped' ? [...spec.deps, TenantId] : spec.deps;
  // It has no options, so that no later `.onClose` can close what other containers still use.
  return { quoin: 'definition', spec: { ...spec, deps, ...borrowing(name, spec) } } as never;
}
