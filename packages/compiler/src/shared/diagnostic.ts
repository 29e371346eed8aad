import { relative } from 'node:path';

/** A place in a file, counted from 1, with the lines around it. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly frame: string;
}

/** One finding. `unchecked` marks what a command could not follow, and so does not vouch for. A `warning` never fails. */
export interface Diagnostic {
  readonly severity: 'error' | 'unchecked' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly location?: Location;
}

/** Carries a finding out of the depths of an analysis, to be collected with the others. */
export class Problem extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: string, message: string, location?: Location) {
    super(message);
    this.diagnostic = { severity: 'error', code, message, location };
  }
}

/** The command could not start its work: bad arguments, or no project. */
export class UsageError extends Error {}

/** Runs one piece of an analysis, so that its problem does not hide those of the next piece. */
export function collect<T>(diagnostics: Diagnostic[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    diagnostics.push(error.diagnostic);
    return undefined;
  }
}

/** A path as it is shown: from the working directory, with forward slashes. */
export function shownPath(file: string): string {
  return relative(process.cwd(), file).replaceAll('\\', '/') || '.';
}

const frameWidth = 160;

/** Builds the location of `length` characters of a text. */
export function locate(file: string, text: string, line: number, column: number, length: number): Location {
  const first = Math.max(1, line - 1);
  const gutter = String(line + 1).length;
  // A bundle may have one enormous line, so the frame is a window on it.
  const skip = column > frameWidth ? column - frameWidth / 2 : 0;
  const frame = text
    .split(/\r\n|[\r\n\u2028\u2029]/, line + 1)
    .slice(first - 1)
    .flatMap((whole, index) => {
      const number = first + index;
      const shown = whole.slice(skip, skip + frameWidth);
      const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`.trimEnd();
      if (number !== line) return [row];
      const indent = shown.slice(0, column - 1 - skip).replace(/[^\t]/g, ' ');
      const marks = '^'.repeat(Math.max(1, Math.min(length, shown.length - indent.length)));
      return [row, `  ${' '.repeat(gutter)} | ${indent}${marks}`];
    });
  return { file: shownPath(file), line, column, frame: frame.join('\n') };
}

/** A location in the form that editors and terminals link. */
export function formatLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** A finding as text for people. */
export function formatDiagnostic({ severity, code, message, location }: Diagnostic): string {
  const text = `${severity} ${code}: ${message}`;
  return location ? `${formatLocation(location)} - ${text}\n\n${location.frame}\n` : `${text}\n`;
}
