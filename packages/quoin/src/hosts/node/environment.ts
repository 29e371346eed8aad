/** Which variables become properties. */
export interface EnvironmentOptions {
  /** Keeps only the variables that start with this, such as `SHOP_`, and drops it from their names. */
  readonly prefix?: string;
  /** The variables to read; `process.env` by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** Environment variables as properties, each under two names: `DATABASE_URL` and `database.url`. */
export function readEnvironment({ prefix = '', env = process.env }: EnvironmentOptions = {}): Record<
  string,
  string
> {
  const variables = Object.entries(env).flatMap(([name, value]) =>
    value !== undefined && name.startsWith(prefix) ? [[name.slice(prefix.length), value] as const] : [],
  );
  const dotted = variables.map(([name, value]) => [name.toLowerCase().replaceAll('_', '.'), value] as const);
  // A name that was really written wins over one derived from another.
  return Object.fromEntries([...dotted, ...variables]);
}
