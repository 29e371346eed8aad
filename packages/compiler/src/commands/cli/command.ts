import type { Diagnostic } from '../../shared/diagnostic';

/** What a command found. With `--json`, `data` is printed beside the diagnostics. */
export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: string;
  /** The diagnostics to print as text, where the summary has the rest. */
  readonly shown?: readonly Diagnostic[];
  readonly data?: object;
  /** The command's product, which then has standard output to itself. */
  readonly output?: string;
  /** Whether the exit code is 1. By default it is when a diagnostic is an error. */
  readonly failed?: boolean;
}

/** The options of all commands, as parsed. */
export interface Options {
  /** The one argument that is no option, for a command that takes one. */
  readonly subject?: string | undefined;
  readonly stdio?: boolean;
  readonly project?: string;
  readonly json?: boolean;
  readonly watch?: boolean;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly format?: string;
  readonly out?: string;
  readonly container?: string;
  readonly bundle?: string;
  readonly package?: string[];
  readonly all?: boolean;
  readonly from?: string;
  readonly entry?: string[];
  readonly force?: boolean;
  readonly 'dry-run'?: boolean;
  readonly prefix?: string;
}

/** Runs a command. One that keeps running prints each later result through `print`. */
export type Run = (options: Options, print: (report: Report) => void) => Report | Promise<Report> | undefined;

/** "1 problem", "2 problems". */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
