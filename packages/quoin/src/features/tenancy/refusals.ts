import { QuoinError } from '../../core';

const statuses = {
  TENANT_MISSING: 400,
  TENANT_INVALID: 400,
  TENANT_TOKEN_INVALID: 401,
  TENANT_MISMATCH: 403,
  TENANT_UNKNOWN: 404,
  TENANTS_CLOSED: 503,
};

/** An error with the HTTP `status` that Express and Fastify answer with. */
export function refusal(code: keyof typeof statuses, message: string, cause?: unknown): QuoinError {
  return Object.assign(new QuoinError(code, message, cause === undefined ? {} : { cause }), {
    status: statuses[code],
  });
}

/** Short enough for a DNS label, and safe in a header, a path, a log line and a cache key. */
const validId = /^\w[\w-]{0,62}$/;

export function checkId(id: unknown): asserts id is string {
  if (id === undefined || id === null || id === '') {
    throw refusal('TENANT_MISSING', 'No tenant was named, and there is no default.');
  }
  // The message leaves the id out: it is a stranger's text, on its way to a log.
  if (typeof id !== 'string' || !validId.test(id)) {
    throw refusal(
      'TENANT_INVALID',
      'A tenant id has 1 to 63 ASCII letters, digits, "_" or "-", and does not start with "-".',
    );
  }
}
