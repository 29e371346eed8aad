// The forms in which `quoin settings` prints.
import type { Setting } from './settings';

const defaultOf = ({ required, default: value }: Setting): string =>
  required ? 'required' : (value ?? 'none');

/** A Markdown table, with its columns lined up so that it reads in a terminal too. */
function toTable(settings: readonly Setting[]): string {
  const escape = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\|<>*`[\]]/g, '\\$&');
  const code = (text: string): string =>
    /[`|\n\r]/.test(text) || text === '' ? escape(text) : `\`${text}\``;
  const rows = [
    ['Name', 'Environment variable', 'Type', 'Default', 'Needed by'],
    ...settings.map((one) => [
      code(one.name),
      code(one.variable ?? ''),
      escape(one.type),
      one.default === undefined || one.computed || one.required ? defaultOf(one) : code(one.default),
      escape(one.neededBy.join(', ')),
    ]),
  ];
  const widths = (rows[0] as string[]).map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  const [head, ...body] = rows.map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`,
  );
  return [head, `| ${widths.map((width) => '-'.repeat(width)).join(' | ')} |`, ...body].join('\n');
}

/** A `.env.example`. What has a default is commented out, so that copying the file changes nothing. */
function toEnv(settings: readonly Setting[]): string {
  const comment = (text: string): string => `# ${text.replace(/\s+/g, ' ')}`;
  return settings
    .map((one) => {
      const about = comment(
        `${one.type}. Default: ${defaultOf(one)}. Needed by ${one.neededBy.join(', ')}.`.replace(
          'Default: required',
          'Required',
        ),
      );
      if (one.variable === undefined)
        return `${about}\n${comment(`No variable gives ${one.name}: set it in properties.`)}`;
      return `${about}\n${one.required ? '' : '# '}${one.variable}=`;
    })
    .join('\n\n');
}

/** Each form, by the name that `--format` takes. */
export const renderers = new Map<string, (settings: readonly Setting[]) => string>([
  ['table', toTable],
  ['json', (settings) => JSON.stringify({ version: 1, settings }, null, 2)],
  ['env', toEnv],
]);
