import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { best, HEADING, race, ratio, row, type Result } from './race';
import { shared } from './scenarios';
import { special } from './special';
import { measureGrowth } from './growth';
import { measureHttp } from './http';
import { measureTypes } from './types';
import { rounded, summary } from './statistics';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '7' },
    only: { type: 'string', default: '' },
    baseline: { type: 'string', multiple: true, default: [] },
  },
});
const rounds = Number(values.rounds);
const scenarios = [...shared, ...special];
const others = { http: measureHttp, types: measureTypes, growth: measureGrowth };

const ids = [...scenarios.map(({ id }) => id), ...Object.keys(others)];
if (!(rounds >= 1) || positionals.some((id) => !ids.includes(id))) {
  console.error(`Usage: pnpm bench [--rounds N] [--only PATTERN] [--baseline COMMIT]... [${ids.join(' ')}]`);
  process.exit(2);
}
const chosen = (id: string): boolean => !positionals.length || positionals.includes(id);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${rounds} rounds`);
const table = [...HEADING];
const notes = [];
const measured = new Map<string, Result[]>();
for (const scenario of scenarios.filter(({ id }) => chosen(id))) {
  const results = race(scenario, rounds, new RegExp(values.only), values.baseline);
  console.log(`\n${scenario.title}`);
  for (const { name, samples, failure } of results) {
    console.log(`  ${name.padEnd(34)} ${failure ? `failed: ${failure}` : summary(samples, scenario.unit)}`);
  }
  table.push(row(scenario, results));
  measured.set(scenario.id, results);
  for (const baseline of results.filter(({ role }) => role === 'baseline')) {
    const changes = (['quoin', 'mini'] as const).flatMap((role) => {
      const change = ratio(best(results, role), baseline);
      return change ? `${role} ${rounded(change)}` : [];
    });
    notes.push(`${scenario.id}, time ÷ that of ${baseline.name}: ${changes.join(', ')}`);
  }
}

for (const id of ['cold', 'first']) {
  const [ours, hand] = (['quoin', 'hand'] as const).map((role) =>
    ratio(best(measured.get(`${id}-large`), role), best(measured.get(id), role)),
  );
  if (!ours || !hand) continue;
  notes.push(
    `${id}, 10,000 ÷ 1,000: ${rounded(ours)}, by hand ${rounded(hand)}: ${rounded(ours / hand)} times (target: at most 1.5)`,
  );
}
for (const [id, measure] of Object.entries(others)) if (chosen(id)) notes.push(...(await measure(rounds)));
console.log(['', ...table, '', ...notes].join('\n'));
