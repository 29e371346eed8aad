import { checkId } from './refusals';

/** Returns a key for a cache that tenants share. Different tenants or parts never produce the same key. */
export function tenantKey(tenantId: string, ...parts: readonly (string | number)[]): string {
  checkId(tenantId);
  const escaped = parts.map((part) => String(part).replace(/%/g, '%25').replace(/:/g, '%3A'));
  return [tenantId, ...escaped].join(':');
}

type Level = 'debug' | 'info' | 'warn' | 'error';

/** A logger in the shape of `console`. */
export type TenantLogger = Record<Level, (message: string, ...details: unknown[]) => void>;

/** A logger that starts each line with `[tenant]`. With a structured logger, use its own child loggers. */
export function tenantLogger(tenantId: string, logger: TenantLogger = console): TenantLogger {
  checkId(tenantId);
  const at =
    (level: Level): TenantLogger[Level] =>
    (message, ...details) =>
      logger[level](`[${tenantId}] ${message}`, ...details);
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}
