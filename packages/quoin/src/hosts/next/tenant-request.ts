import type { TenantRequest } from '../../features/tenancy';
import { QuoinError } from '../../index';

/** A request as the tenant resolvers see it. Its headers are all that Next.js shows to a component. */
export function tenantRequest(headers: Headers): TenantRequest {
  return {
    raw: headers,
    // After a server action's redirect, Next.js fetches the page from itself, and only this header has the host.
    host: (headers.get('x-forwarded-host') ?? headers.get('host'))?.split(',')[0]?.trim(),
    get path(): string {
      throw new QuoinError(
        'INVALID_REQUEST_SCOPE',
        "Next.js does not show a request's path to its scope. Copy the tenant from the path to a header in proxy.ts, and use fromHeader().",
      );
    },
    header: (name) => headers.get(name) ?? undefined,
  };
}
