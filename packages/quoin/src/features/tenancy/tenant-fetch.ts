import { QuoinError } from '../../core';
import { invalidOption } from './options';
import { checkId } from './refusals';

/** Where {@link tenantFetch} sends the tenant, and how it learns it. */
export interface TenantFetchOptions {
  /** The only origins that are told the tenant, such as `https://billing.internal`. */
  readonly origins: readonly string[];
  /** Returns the current tenant. It is called for each request. */
  readonly tenant: () => string | undefined;
  /** The header that carries the tenant. The default is `X-Tenant-Id`. */
  readonly header?: string;
  /** The `fetch` to wrap. The default is the global one. */
  readonly fetch?: typeof fetch;
}

/**
 * Returns a `fetch` that sends the current tenant to the listed origins, and fails if there is none. Such a
 * call returns a redirect without following it, since that could carry the header to any origin.
 */
export function tenantFetch(options: TenantFetchOptions): typeof fetch {
  const { tenant, header = 'X-Tenant-Id' } = options;
  const origins = new Set(options.origins.map(checkedOrigin));

  return async (input, init) => {
    const send = options.fetch ?? fetch;
    const request = typeof input === 'object' && 'url' in input ? input : undefined;
    const { origin } = new URL(request?.url ?? String(input));
    if (!origins.has(origin)) return send(input, init);

    const id = tenant();
    if (id === undefined) {
      throw new QuoinError(
        'NO_CURRENT_TENANT',
        `A call to ${origin} must name a tenant, and there is none. Make it in a tenant's request or in tenants.run().`,
      );
    }
    checkId(id);
    const headers = new Headers(init?.headers ?? request?.headers);
    headers.set(header, id);
    const redirect = (init?.redirect ?? request?.redirect) === 'error' ? 'error' : 'manual';
    return send(input, { ...init, headers, redirect });
  };
}

function checkedOrigin(text: string): string {
  if (/^https?:\/\/[^/?#*@\s]+\/?$/i.test(text)) return new URL(text).origin;
  throw invalidOption(
    'Each of "origins" must be a scheme and a host, with no path or wildcard: https://billing.internal.',
  );
}
