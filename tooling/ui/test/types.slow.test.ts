import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const home = join(import.meta.dirname, '..');

test.each([
  ['vue-tsc', 'Cases.vue', ['--noEmit', '--pretty', 'false'], /^(\S+)\((\d+),\d+\): error/gm],
  ['svelte-check', 'Cases.svelte', ['--output', 'machine'], /(?:ERROR|WARNING) "(\S+)" (\d+):/g],
])(
  '%s accepts the examples, and refuses each mistake and nothing else',
  (tool, cases, flags, error) => {
    const { stdout, stderr } = spawnSync(join(home, 'node_modules/.bin', tool), flags, {
      cwd: home,
      encoding: 'utf8',
    });
    const file = `test/types/${cases}`;
    const mistakes = readFileSync(join(home, file), 'utf8')
      .split('\n')
      .flatMap((line, at) => (/\/[/*] error/.test(line) ? `${file}:${at + 1}` : []));
    const refused = new Set(Array.from(stdout.matchAll(error), ([, path, line]) => `${path}:${line}`));
    expect([...refused].sort(), stdout + stderr).toEqual(mistakes.sort());
  },
  240_000,
);
