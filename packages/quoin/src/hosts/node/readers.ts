// Who could read a variable: the properties that modules declare, and those of the tenants that were listed or added.
import { spellingsOfId, variableOf } from './spelling';

/** The parts of modules, definitions and dependencies that lead to a property's name. */
interface Part {
  readonly quoin?: string;
  readonly entries?: readonly unknown[];
  readonly spec?: { readonly deps?: unknown };
  readonly property?: string;
  readonly branches?: object;
  readonly name?: string;
  readonly options?: { readonly perTenant?: boolean };
}

/** The properties that modules read, in every branch of a `choose`, by the variable that spells them. */
export interface Declared {
  readonly general: ReadonlyMap<string, readonly string[]>;
  /** Those of which each tenant may have its own. */
  readonly perTenant: ReadonlyMap<string, readonly string[]>;
}

/** What `createTenants` keeps among a container's properties, under `TENANTS`. */
export interface TenantList {
  /** Those that were ever listed or added. The array only grows. */
  readonly ids: readonly string[];
  /** Whether `exists` may vouch for others. */
  readonly open: boolean;
}

export const TENANTS = /* @__PURE__ */ Symbol.for('quoin.tenants');

function file(under: Map<string, string[]>, spelling: string, name: string): void {
  const names = under.get(spelling) ?? [];
  if (!names.includes(name)) under.set(spelling, [...names, name]);
}

export function declaredBy(modules: unknown): Declared {
  const declared = { general: new Map<string, string[]>(), perTenant: new Map<string, string[]>() };
  const parts = new Set<unknown>([modules]);
  for (const part of parts) {
    // A class is a key, and what is malformed is for the container to report.
    if (typeof part !== 'object' || part === null) continue;
    const { quoin, entries, spec, property, branches, name, options } = part as Part;
    const read = quoin === 'property' ? name : quoin === 'choice' && property;
    if (typeof read === 'string') {
      file(declared.general, variableOf(read), read);
      if (options?.perTenant) file(declared.perTenant, variableOf(read), read);
    }
    const inner = typeof quoin === 'string' ? [entries, spec?.deps, branches] : Object.values(part);
    for (const each of inner) parts.add(each);
  }
  return declared;
}

const indexes = /* @__PURE__ */ new WeakMap<object, { count: number; readonly ids: Map<string, string[]> }>();

/** The ids of a list by their spellings. Only those added since the last call are filed. */
function idsBySpelling({ ids }: TenantList): ReadonlyMap<string, readonly string[]> {
  const index = indexes.get(ids) ?? { count: 0, ids: new Map<string, string[]>() };
  indexes.set(ids, index);
  for (const id of ids.slice(index.count))
    for (const spelling of spellingsOfId(id)) file(index.ids, spelling, id);
  index.count = ids.length;
  return index.ids;
}

const OWN = 'TENANTS_';

/** Each way to read a variable as a tenant's own property: how it spells the id, and the property's name. */
export function asTenantProperty(
  variable: string,
  { perTenant }: Declared,
): (readonly [id: string, name: string])[] {
  if (!variable.startsWith(OWN)) return [];
  return [...perTenant].flatMap(([spelling, names]) =>
    variable.endsWith(`_${spelling}`)
      ? names.map((name) => [variable.slice(OWN.length, -spelling.length - 1), name] as const)
      : [],
  );
}

/** The properties that a variable, in capitals, spells. */
export function meaningsOf(variable: string, declared: Declared, tenants: TenantList | undefined): string[] {
  const own = asTenantProperty(variable, declared).flatMap(([spelling, name]) =>
    ((tenants && idsBySpelling(tenants).get(spelling)) ?? []).map((id) => `tenants.${id}.${name}`),
  );
  return [...new Set([...(declared.general.get(variable) ?? []), ...own])];
}

/** Every variable that spells a property. */
export function* variablesRead(
  { general, perTenant }: Declared,
  tenants: TenantList | undefined,
): Iterable<string> {
  yield* general.keys();
  for (const id of tenants ? idsBySpelling(tenants).keys() : []) {
    for (const name of perTenant.keys()) yield `${OWN}${id}_${name}`;
  }
}
