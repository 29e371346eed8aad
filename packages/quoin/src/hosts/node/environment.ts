import { matchBySpelling } from './property-table';
import { dotted } from './spelling';

/** Which variables become properties. */
export interface EnvironmentOptions {
  /** Keeps only the variables that start with this, such as `SHOP_`, and drops it from their names. */
  readonly prefix?: string;
  /** The variables to read; `process.env` by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/**
 * Environment variables as properties, each under two names: `DATABASE_URL` and `database.url`. A container also
 * matches them to the properties that it reads, so `MAIL_REPLY_TO` sets `mail.replyTo` or `mail.reply-to`.
 */
export function readEnvironment({ prefix = '', env = process.env }: EnvironmentOptions = {}): Record<
  string,
  string
> {
  const variables = Object.entries(env).flatMap(([name, value]) =>
    value !== undefined && name.startsWith(prefix) ? [[name.slice(prefix.length), value] as const] : [],
  );
  const derived = variables.map(([name, value]) => [dotted(name), value] as const);
  // A name that was really written wins over one derived from another.
  return matchBySpelling(Object.fromEntries([...derived, ...variables]), prefix);
}
