import { parseArgs } from 'node:util';
import { formatDiagnostic, UsageError } from '../../shared/diagnostic';
import type { Options, Report } from './command';
import { commands, helpOf, overview } from './commands';
import type { Command } from './commands';

type Terminal = Pick<Console, 'log' | 'error'>;

const jsonVersion = 1;

const failed = (report: Report): boolean =>
  report.failed ?? report.diagnostics.some(({ severity }) => severity === 'error');

function parse(name: string, command: Command, args: string[]): Options & { help?: boolean } {
  const options = Object.entries(command.options).map(([long, { takes, short, multiple = false }]) => [
    long,
    { type: takes ? 'string' : 'boolean', multiple, ...(short && { short }) },
  ]);
  try {
    const { values, positionals } = parseArgs({
      args,
      options: Object.fromEntries(options),
      allowPositionals: !!command.subject,
    });
    if (positionals.length > 1) throw new Error(`It takes one ${command.subject}.`);
    return { ...values, subject: positionals[0] };
  } catch (cause) {
    throw new UsageError(`${(cause as Error).message}\nSee quoin ${name} --help.`, { cause });
  }
}

function print(report: Report, json: boolean, terminal: Terminal): void {
  const { diagnostics, shown = diagnostics, summary, data, output } = report;
  const text = [...shown.map(formatDiagnostic), summary].join('\n');
  if (output !== undefined) {
    terminal.log(output);
    terminal.error(text);
  } else {
    terminal.log(
      json ? JSON.stringify({ version: jsonVersion, ok: !failed(report), diagnostics, ...data }) : text,
    );
  }
}

/** Runs the `quoin` command, and gives its exit code. */
export async function main([name = '', ...args]: string[], terminal: Terminal = console): Promise<number> {
  const json = args.includes('--json');
  try {
    if (['--help', '-h', 'help'].includes(name)) {
      terminal.log(overview());
      return 0;
    }
    const command = commands.get(name);
    if (!command)
      throw new UsageError(`${name ? `Unknown command "${name}".` : 'Name a command.'}\n\n${overview()}`);
    const options = parse(name, command, args);
    if (options.help) {
      terminal.log(helpOf(name, command));
      return 0;
    }
    const report = await (await command.load()).run(options, (later) => print(later, json, terminal));
    if (report) print(report, json, terminal);
    return report && failed(report) ? 1 : 0;
  } catch (error) {
    // A refusal by the file system needs no stack. Anything else is a fault of ours, and does.
    const expected = error instanceof UsageError || (error instanceof Error && 'syscall' in error);
    const message = expected ? error.message : String((error as Error).stack ?? error);
    if (json) terminal.log(JSON.stringify({ version: jsonVersion, ok: false, error: message }));
    else terminal.error(`quoin: ${message}`);
    return 2;
  }
}
