import { refusal } from './refusals';

/** What a resolver sees of a request, the same under every framework. */
export interface TenantRequest {
  /**
   * The host, as the framework reports it. It may have a port. It is a proxy's forwarded host only if the
   * framework trusts that proxy.
   */
  readonly host: string | undefined;
  /** The path, without the query. */
  readonly path: string;
  /** Returns a header's value, or `undefined`. */
  header(name: string): string | undefined;
  /** The framework's own object: Hono's context, a `Request`, or the request of Express or Fastify. */
  readonly raw: unknown;
}

/** Returns the tenant that a request names, or `undefined`. Any such function is a resolver. */
export interface TenantResolver {
  (request: TenantRequest): string | undefined | Promise<string | undefined>;
  /**
   * How {@link firstOf} treats it. A `proof` must agree with the other resolvers. A `default` is used only if
   * they find nothing.
   */
  readonly role?: 'proof' | 'default';
  /** The members of a chain, so that a chain inside another keeps their roles. */
  readonly members?: readonly TenantResolver[];
}

/** A `Request`, or the request of Node's own server. */
interface PlainRequest {
  readonly url?: string | undefined;
  readonly headers:
    { get(name: string): string | null } | Readonly<Record<string, string | readonly string[] | undefined>>;
}

/** One of Quoin's resolvers, which can also be called with a `Request`, or with Node's request. */
export type RequestResolver = Pick<TenantResolver, 'role' | 'members'> &
  // From a method, so that any other resolver can still be put in the place of one.
  {
    /** Returns the tenant that the request names, or `undefined`. */
    resolve(request: TenantRequest | PlainRequest): ReturnType<TenantResolver>;
  }['resolve'];

/** A plain request as resolvers see it. */
export function tenantRequestOf(raw: PlainRequest): TenantRequest {
  const { headers } = raw;
  const header = (name: string): string | undefined => {
    const value =
      typeof headers.get === 'function' ? headers.get(name) : Reflect.get(headers, name.toLowerCase());
    return Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : undefined;
  };
  const [, host = header('host') ?? header(':authority'), path = ''] =
    /^(?:[a-z]+:\/\/([^/?#]*))?([^?#]*)/i.exec(raw.url ?? '') ?? [];
  return { raw, host, path, header };
}

function resolver(
  resolve: (request: TenantRequest) => ReturnType<TenantResolver>,
  about?: Pick<TenantResolver, 'role' | 'members'>,
): RequestResolver {
  // Express's request has all that a resolver reads, and knows which proxies to trust.
  const isPlain = (request: object): request is PlainRequest =>
    'headers' in request && !('header' in request);
  return Object.assign(
    (request: TenantRequest | PlainRequest) => resolve(isPlain(request) ? tenantRequestOf(request) : request),
    about,
  );
}

/** Finds the tenant in the label before `baseDomain`. The bare domain and other domains name no tenant. */
export function fromSubdomain(
  baseDomain: string,
  options: {
    /** Labels that name no tenant, such as `www`. */
    ignore?: readonly string[];
  } = {},
): RequestResolver {
  const suffix = `.${hostName(baseDomain).replace(/^\./, '')}`;
  return resolver(({ host = '' }) => {
    const name = hostName(host);
    if (!name.endsWith(suffix)) return undefined;
    const label = name.slice(0, -suffix.length);
    return options.ignore?.includes(label) ? undefined : label;
  });
}

/**
 * Finds the tenant by the whole host name, in a table or by a function. The name is in lower case, with no
 * port.
 */
export function fromHost(
  hosts: Readonly<Record<string, string>> | ((host: string) => ReturnType<TenantResolver>),
): RequestResolver {
  if (typeof hosts === 'function') return resolver(({ host }) => (host ? hosts(hostName(host)) : undefined));
  const table = new Map(Object.entries(hosts).map(([host, id]) => [hostName(host), id]));
  return fromHost((host) => table.get(host));
}

/** Finds the tenant in a header. */
export function fromHeader(name = 'X-Tenant-Id'): RequestResolver {
  return resolver((request) => request.header(name));
}

/** Finds the tenant in a cookie. */
export function fromCookie(name: string): RequestResolver {
  return resolver((request) =>
    request
      .header('Cookie')
      ?.split(';')
      .map((pair) => pair.trim())
      .find((pair) => pair.startsWith(`${name}=`))
      ?.slice(name.length + 1)
      .replace(/^"(.*)"$/, '$1'),
  );
}

/** Finds the tenant in the path, after `prefix`: `fromPath('/shops')` finds `de` in `/shops/de/books`. */
export function fromPath(prefix = ''): RequestResolver {
  const start = `/${prefix}/`.replace(/\/+/g, '/');
  return resolver(
    ({ path }) => (path.startsWith(start) && path.slice(start.length).split('/', 1)[0]) || undefined,
  );
}

/**
 * Finds the tenant in a claim of the request's bearer token. `verify` returns the claims, or throws if the
 * token is not genuine. A request with no token names no tenant, so your own authentication must require one.
 */
export function fromClaim(
  claim: string,
  verify: (token: string) => object | Promise<object>,
): RequestResolver {
  const resolve = async (request: TenantRequest): Promise<string | undefined> => {
    const token = /^\s*Bearer\b\s*(.*)$/i.exec(request.header('Authorization') ?? '')?.[1];
    if (token === undefined) return undefined;
    let id: unknown;
    try {
      id = Reflect.get(await verify(token), claim);
    } catch (cause) {
      throw refusal('TENANT_TOKEN_INVALID', 'The bearer token could not be verified.', cause);
    }
    // Otherwise a token for no tenant would be good for all of them.
    if (typeof id !== 'string') throw refusal('TENANT_MISMATCH', `The token has no "${claim}" claim.`);
    return id;
  };
  return resolver(resolve, { role: 'proof' });
}

/** Always returns `id`. Put it last in {@link firstOf} to have a default tenant. */
export function fixedTenant(id: string): RequestResolver {
  return Object.assign(() => id, { role: 'default' as const });
}

/**
 * Tries each resolver in turn, and returns the first tenant found. If one of them is {@link fromClaim}, in
 * any position, the token's claim must match that tenant.
 */
export function firstOf(...resolvers: readonly TenantResolver[]): RequestResolver {
  const members = resolvers.flatMap((each) => each.members ?? [each]);
  const [stated, proofs, defaults] = [withRole(undefined), withRole('proof'), withRole('default')];

  function withRole(role: TenantResolver['role']): TenantResolver[] {
    return members.filter((member) => member.role === role);
  }

  const resolve = async (request: TenantRequest): Promise<string | undefined> => {
    let id = await first(stated, request);
    for (const proof of proofs) {
      const proven = await proof(request);
      id ??= proven;
      if (proven !== undefined && proven !== id) {
        throw refusal('TENANT_MISMATCH', 'The request names one tenant, and its token another.');
      }
    }
    return id ?? first(defaults, request);
  };
  return resolver(resolve, { members });
}

async function first(
  resolvers: readonly TenantResolver[],
  request: TenantRequest,
): Promise<string | undefined> {
  for (const each of resolvers) {
    // An empty id is an answer, and is refused later: it must not fall through to a default.
    const id = await each(request);
    if (id !== undefined) return id;
  }
  return undefined;
}

function hostName(host: string): string {
  return host.toLowerCase().replace(/\.?(:\d*)?$/, '');
}
