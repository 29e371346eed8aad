import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { releasedBuild } from '../../config/released.js';
import type { Entrant, Scenario } from './program';
import { median, rounded, summary } from './statistics';

/** Generated programs go inside this package, so that they find the peers. */
export function writeProgram(name: string, source: string): string {
  const folder = join(import.meta.dirname, '../.tmp');
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${name.replace(/\W+/g, '-')}.js`);
  writeFileSync(file, source);
  return file;
}

export interface Result extends Entrant {
  readonly samples: number[];
  failure?: string;
}

/** The same program on the package as it was at a commit. */
function onBaseline({ source }: Entrant, commit: string): Entrant {
  const dist = releasedBuild(commit);
  const urlOf = (entry = 'index'): string => JSON.stringify(pathToFileURL(join(dist, `${entry}.js`)));
  const moved = source.replace(/from 'quoin(?:\/(\w+))?'/g, (_, entry?: string) => `from ${urlOf(entry)}`);
  return { name: `quoin at ${commit}`, role: 'baseline', source: moved };
}

/** Runs every entrant once a round, each time in a new process, so that a slow spell falls on all alike. */
export function race(
  scenario: Scenario,
  rounds: number,
  only: RegExp,
  baselines: readonly string[],
): Result[] {
  const results = scenario
    .entrants()
    .flatMap((entrant) =>
      entrant.role === 'quoin'
        ? [entrant, ...baselines.map((commit) => onBaseline(entrant, commit))]
        : entrant,
    )
    .filter(({ name }) => only.test(name))
    .map((entrant): Result => ({ ...entrant, samples: [] }));
  for (let round = 0; round < rounds * (scenario.repeat ?? 1); round++) {
    for (const result of round % 2 ? [...results].reverse() : results) {
      if (result.failure) continue;
      const file = writeProgram(`${scenario.id} ${result.name}`, result.source);
      const run = spawnSync(process.execPath, ['--expose-gc', file], { encoding: 'utf8', timeout: 30_000 });
      if (run.status === 0) result.samples.push(Number(run.stdout));
      else if (result.role === 'peer')
        result.failure = /\w*Error.{0,60}/.exec(run.stderr)?.[0] ?? 'over 30 s';
      else throw new Error(`${result.name} failed in "${scenario.id}":\n${run.stderr}`);
    }
  }
  return results.sort((a, b) => (median(a.samples) || Infinity) - (median(b.samples) || Infinity));
}

export const HEADING = [
  '| Scenario | By hand | Quoin | Mini | Compiled | Best peer | Peer ÷ Quoin | Peer ÷ mini | Peer ÷ compiled |',
  '| --- | --- | --- | --- | --- | --- | --- | --- | --- |',
];

/** The fastest entrant of a role. */
export const best = (results: readonly Result[] | undefined, role: Result['role']): Result | undefined =>
  results?.find((result) => result.role === role && !result.failure);

/** The quotient of two medians, if both were measured. */
export const ratio = (a: Result | undefined, b: Result | undefined): number | undefined =>
  a && b && median(a.samples) / median(b.samples);

/** A scenario's line in the table. */
export function row({ title, unit, targets }: Scenario, results: readonly Result[]): string {
  const peer = best(results, 'peer');
  const times = (['hand', 'quoin', 'mini', 'compiled', 'peer'] as const).map((role) => {
    const result = best(results, role);
    return result ? summary(result.samples, unit) + (result === peer ? `, ${peer.name}` : '') : '';
  });
  const ratios = (['quoin', 'mini', 'compiled'] as const).map((role) => {
    const [lead, target] = [ratio(peer, best(results, role)), targets?.[role]];
    return lead ? rounded(lead) + (target ? ` (${lead >= target ? 'meets' : 'MISSES'} ${target})` : '') : '';
  });
  return `| ${[title, ...times, ...ratios].join(' | ')} |`;
}
