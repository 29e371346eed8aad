// Reading a file and a line from a stack trace.

export const UNKNOWN = 'unknown';

interface Frame {
  readonly call: string;
  readonly file: string;
  readonly line: string;
}

/** `at call (file:line:column)`, as V8 writes it, or `call@file:line:column`, as the other engines do. */
const FRAME = /^(?:\s+at (?:async )?(?:(.*?) \()?|([^\s@]*)@)(.+):(\d+):\d+\)?$/;

function framesOf(error: unknown): Frame[] {
  const { stack, message } = Object(error) as Partial<Error>;
  if (typeof stack !== 'string') return [];
  // A message may have lines that look like frames, and must not be shown.
  const start = typeof message === 'string' && message ? stack.indexOf(message) : -1;
  return stack
    .slice(start < 0 ? 0 : start + (message as string).length)
    .split('\n')
    .flatMap((text) => {
      const [, v8Call, otherCall, file, line] = FRAME.exec(text) ?? [];
      const isInternal = !file || /^(node|ext|native):/.test(file);
      return isInternal || !line ? [] : [{ call: v8Call ?? otherCall ?? '', file: pathOf(file), line }];
    });
}

function pathOf(file: string): string {
  if (!file.startsWith('file://')) return file;
  try {
    return decodeURIComponent(file.replace(/^file:\/\/(\/(?=\w:))?/, ''));
  } catch {
    return file;
  }
}

const shown = (frame: Frame | undefined): string => (frame ? `${frame.file}:${frame.line}` : UNKNOWN);

/** Where an error was made. */
export const thrownAt = (error: unknown): string => shown(framesOf(error)[0]);

/** Returns the function that says which line opened a scope, given an error that was made as it opened. */
export function openerFinder(): (trace: Error) => string {
  const [own] = framesOf(new Error());
  const folder = /^.*[/\\](?:dist[/\\]|src[/\\](?=features[/\\]inspect))/.exec(own?.file ?? '')?.[0];
  return (trace) => {
    const frames = framesOf(trace);
    // Where Quoin is bundled with the application, only the names of its calls tell them apart.
    const inQuoin = frames.map(({ call }) => /\b(createScope|withScope|new Work|new Visit)\b/.test(call));
    const outside = inQuoin.indexOf(false, Math.max(0, inQuoin.indexOf(true)));
    const callers = frames.slice(outside < 0 ? -1 : outside);
    const others = callers.filter(({ file }) => !folder || !file.startsWith(folder));
    return shown(others.find(({ file }) => !file.includes('node_modules')) ?? others[0] ?? callers[0]);
  };
}
