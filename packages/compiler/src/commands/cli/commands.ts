import type { Options, Run } from './command';

interface Option {
  readonly about: string;
  /** The name of the option's value. Without one, it is a switch. */
  readonly takes?: string;
  readonly short?: string;
  readonly multiple?: boolean;
}

/** A command's help, and its code, which loads on demand since TypeScript is slow to load. */
export interface Command {
  readonly about: string;
  /** The name of its argument, if it takes one. */
  readonly subject?: string;
  readonly options: { readonly [Name in keyof Options | 'help']?: Option };
  load(): Promise<{ run: Run }>;
}

const common: Command['options'] = {
  project: { takes: 'path', short: 'p', about: 'a tsconfig.json or its folder (default: the nearest)' },
  json: { about: 'print the result as JSON' },
  help: { short: 'h', about: 'print this help' },
};

/** Every command, by name. */
export const commands = new Map<string, Command>(
  Object.entries({
    generate: {
      about: 'Write annotated classes and *.auto.ts files out as plain modules.',
      options: {
        watch: { short: 'w', about: 'generate again on every change' },
        check: { about: 'write nothing, and fail if a generated file is out of date' },
        ...common,
      },
      load: () => import('./generate'),
    },
    check: {
      about: 'Find the wiring problems of every container, without running the application.',
      options: { strict: { about: 'fail also when something could not be checked' }, ...common },
      load: () => import('./check'),
    },
    graph: {
      about: "Draw a container's graph, without running the application.",
      options: {
        format: {
          takes: 'name',
          short: 'f',
          about: 'mermaid, dot, json or html (default: by --out, or mermaid)',
        },
        out: { takes: 'file', short: 'o', about: 'write to a file, not to standard output' },
        check: { about: 'write nothing, and fail if the file of --out is out of date' },
        container: { takes: 'file[:line]', about: 'which container, where the project has several' },
        ...common,
      },
      load: () => import('./graph'),
    },
    why: {
      about: 'Say where a key is defined, what it overrode, who decorates it and who needs it.',
      subject: 'key',
      options: { container: { takes: 'file[:line]', about: 'only this container' }, ...common },
      load: () => import('./why'),
    },
    lsp: {
      about: 'Run a language server on standard input and output.',
      options: {
        stdio: { about: 'accepted since editors pass it; it is the only transport' },
        help: common.help,
      },
      load: () => import('./lsp'),
    },
    settings: {
      about: 'List the properties that a container needs, without running the application.',
      options: {
        format: { takes: 'name', short: 'f', about: 'table, json or env (default: by --out, or table)' },
        out: { takes: 'file', short: 'o', about: 'write to a file, not to standard output' },
        prefix: {
          takes: 'text',
          about: "what each variable starts with (default: readEnvironment's prefix)",
        },
        container: { takes: 'file[:line]', about: 'which container, where the project has several' },
        ...common,
      },
      load: () => import('./settings'),
    },
    migrate: {
      about: "Write Quoin modules and tokens from another container's wiring, without running it.",
      options: {
        from: { takes: 'name', about: 'inversify, tsyringe, nest or awilix' },
        out: { takes: 'folder', short: 'o', about: 'where to write (default: wiring, in the source folder)' },
        entry: { takes: 'file', multiple: true, about: 'read only the program that starts at this file' },
        force: { about: 'replace files that exist' },
        'dry-run': { about: 'report, and write nothing' },
        ...common,
      },
      load: () => import('./migrate'),
    },
    doctor: {
      about: 'Find packages that are present twice in an install or a bundle.',
      options: {
        bundle: { takes: 'path', about: 'examine a bundle, or a folder of them, through its source maps' },
        package: { takes: 'name', multiple: true, about: 'also report this installed package' },
        all: { about: 'report every installed package, not only those that can hold keys' },
        ...common,
      },
      load: () => import('./doctor'),
    },
  }),
);

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const exitCodes = 'Exit codes: 0 fine, 1 problems found, 2 could not run.';

/** The help of `quoin` itself. */
export function overview(): string {
  const rows = table([...commands].map(([name, { about }]) => [name, about]));
  return `Usage: quoin <command> [options]\n\n${rows}\n\nRun quoin <command> --help for its options.\n${exitCodes}`;
}

/** The help of one command. */
export function helpOf(name: string, { about, options, subject }: Command): string {
  const rows = Object.entries(options).map(([long, option]): [string, string] => [
    `${option.short ? `-${option.short},` : '   '} --${long}${option.takes ? ` <${option.takes}>` : ''}`,
    option.about,
  ]);
  return `Usage: quoin ${name}${subject ? ` <${subject}>` : ''} [options]\n\n${about}\n\n${table(rows)}\n\n${exitCodes}`;
}
