export interface ApiOptions {
  /** More environment variables, such as `DATABASE_URL`. `undefined` unsets one. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The text of its `.env`. */
  readonly envFile?: string;
}

/** The built API, running in a child process. */
export interface Api {
  /** Such as `http://127.0.0.1:41234`. */
  readonly url: string;
  /** Its working directory. */
  readonly home: string;
  readonly dataDir: string;
  readonly staffSecret: string;
  /** The lines that it has logged so far, parsed. */
  readonly logs: readonly Record<string, unknown>[];
  signal(name: 'SIGHUP'): void;
  /** Ends the process and gives its exit code. The data stays. */
  stop(signal?: 'SIGTERM' | 'SIGKILL'): Promise<number | null>;
  /** Starts it again, on the same port and data. */
  start(): Promise<void>;
  /** A staff token with every permission in these shops. */
  staffToken(...shops: string[]): Promise<string>;
  /** Ends the process and deletes its data. */
  close(): Promise<void>;
}

/** Starts `apps/api/dist/main.js` on a free port, with new data. It rejects with what the process said. */
export function startApi(options?: ApiOptions): Promise<Api>;
