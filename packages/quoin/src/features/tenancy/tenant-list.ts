import type { Container } from '../../core';
import { checkTenantProperties, type PropertySource } from './tenant-property';

/** Among a container's properties, under a key that no name can equal, so that it goes wherever they do. */
const TENANTS = /* @__PURE__ */ Symbol.for('quoin.tenants') as unknown as string;

/** The tenants that were listed or added. Only their ids are matched to variables, and `reconfigure` checks their values. */
interface TenantList {
  /** A retired one stays, so that its variables pass to no other. */
  readonly ids: string[];
  /** Whether `exists` may vouch for others. */
  readonly open: boolean;
  /** Each of `ids`, and whether it is still served. */
  readonly served: Map<string, boolean>;
  check(properties: PropertySource): void;
}

function listOf(container: Container): TenantList {
  const served = new Map<string, boolean>();
  const check = (properties: PropertySource): void =>
    checkTenantProperties(
      container,
      [...served.keys()].filter((id) => served.get(id)),
      properties,
    );
  return (
    (container.getProperty(TENANTS) as TenantList | undefined) ?? { ids: [], open: false, served, check }
  );
}

/** Adds tenants to the list, unless one of them has a missing or bad property. */
export function enlist(container: Container, ids: readonly string[], open: boolean): void {
  const list = listOf(container);
  const before = list.ids.length;
  for (const id of ids) if (!list.served.has(id)) list.ids.push(id);
  // Another object each time, by which a `reconfigure` under way knows to look again.
  container.setProperty(TENANTS, { ...list, open: list.open || open });
  try {
    checkTenantProperties(container, ids);
  } catch (error) {
    container.setProperty(TENANTS, { ...list, ids: list.ids.slice(0, before) });
    throw error;
  }
  for (const id of ids) list.served.set(id, true);
}

/** Notes that a tenant's properties no longer matter. */
export function discharge(container: Container, id: string): void {
  if (container.closed) return;
  const { served } = listOf(container);
  if (served.has(id)) served.set(id, false);
}
