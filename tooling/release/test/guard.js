import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from '../run.js';
import { surfaceOf } from '../surface.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const sets = join(import.meta.dirname, 'released');
const textOf = (...path) => readFileSync(join(sets, ...path), 'utf8').replaceAll('\r\n', '\n');

/** Each release has a folder of programs written against it, and the list of what it offered. */
export const releases = readdirSync(sets);

const filesOf = (release) => readdirSync(join(sets, release)).sort();
const surfaceAt = (release) => textOf(release, 'surface.txt').trim().split('\n');

/** A digest of a release's folder, which changes with any edit of it. */
export function digestOf(release) {
  const contents = filesOf(release).map((file) => [file, textOf(release, file)]);
  return createHash('sha256').update(JSON.stringify(contents)).digest('hex').slice(0, 16);
}

/** The released values that the built code lacks, whatever its declarations say. */
async function absentAtRunTime(project, facts) {
  const values = facts.map((fact) => /^(.+): value (.+)$/.exec(fact)?.slice(1)).filter(Boolean);
  const program = `
    import { createRequire } from 'node:module';
    const loaders = { import: (name) => import(name), require: createRequire(process.cwd() + '/') };
    for (const [specifier, name] of ${JSON.stringify(values)}) {
      for (const [how, load] of Object.entries(loaders)) {
        const entry = await (async () => load(specifier))().catch(() => ({}));
        if (entry[name] === undefined) console.log(specifier + ': value ' + name + ', by ' + how);
      }
    }`;
  return (await run(project, ['node', '--input-type=module', '--eval', program])).split('\n').filter(Boolean);
}

/** What some release offered, and the packages installed in `project` do not. */
export async function goneFrom(project) {
  const released = [...new Set(releases.flatMap(surfaceAt))];
  const [offered, absent] = await Promise.all([surfaceOf(project), absentAtRunTime(project, released)]);
  return [...released.filter((fact) => !offered.includes(fact)), ...absent];
}

/**
 * Compiles a release's programs against the packages installed in `project`, and rejects with tsc's errors.
 * Gives the number of types that tsc instantiated, which measures its work without a clock.
 */
export async function compilePrograms(project, release) {
  rmSync(join(project, release), { recursive: true, force: true });
  cpSync(join(sets, release), join(project, release), { recursive: true });
  const report = await run(join(project, release), ['node', tsc, '--extendedDiagnostics']);
  return Number(/^Instantiations: +(\d+)/m.exec(report)[1]);
}

/** Runs a release's compiled programs, and gives what each one that failed printed. */
export async function failingPrograms(project, release) {
  const failures = [];
  for (const file of filesOf(release).filter((name) => /\.[cm]ts$/.test(name))) {
    const program = ['node', join('out', file.replace(/ts$/, 'js'))];
    await run(join(project, release), program).catch((error) => failures.push(error.message));
  }
  return failures;
}
