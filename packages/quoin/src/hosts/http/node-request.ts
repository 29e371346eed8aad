import type { TenantRequest } from '../../features/tenancy';

/** What the requests of Express and Fastify have in common. */
interface NodeRequest {
  readonly originalUrl: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

export function tenantRequest(raw: NodeRequest, host: string | undefined): TenantRequest {
  return {
    raw,
    host,
    path: raw.originalUrl.split('?', 1)[0] ?? '',
    header(name) {
      const value = raw.headers[name.toLowerCase()];
      return Array.isArray(value) ? value.join(', ') : value;
    },
  };
}
