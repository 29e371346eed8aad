import { afterAll, expect, test } from 'vitest';
import { compare } from './generated/compare';

// For a long run: QUOIN_PROGRAMS=20000 vitest run test/check/generated
const total = Number(process.env.QUOIN_PROGRAMS ?? 300);
const first = Number(process.env.QUOIN_FIRST_SEED ?? 0);
const size = 100;
const sums = { failing: 0, found: 0, sound: 0, passed: 0, unreached: 0 };

test.each(Array.from({ length: Math.ceil(total / size) }, (_, at) => first + at * size))(
  'a program that fails when run never passes --strict, and every error is real: seeds from %i',
  async (from) => {
    const { wrong, ...tally } = await compare(Array.from({ length: size }, (_, at) => from + at));
    for (const name of Object.keys(sums) as (keyof typeof sums)[]) sums[name] += tally[name];
    expect(wrong.join('\n\n')).toBe('');
    // A checker that called everything unchecked would never be wrong.
    expect(tally.found).toBeGreaterThan(tally.failing / 8);
    expect(tally.passed).toBeGreaterThan(tally.sound / 8);
  },
  600_000,
);

afterAll(() => void (process.env.QUOIN_PROGRAMS && process.stdout.write(`${JSON.stringify(sums)}\n`)));
