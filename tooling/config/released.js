import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const root = join(import.meta.dirname, '../..');

/** Whether this clone's history has a commit. A shallow one may not. */
export const hasCommit = (commit) =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status === 0;

/** Builds `quoin` as it was at `commit`, once, and returns the folder, which has an ES module for each entry point. */
export function releasedBuild(commit) {
  const cache = join(import.meta.dirname, '.tmp');
  const built = join(cache, commit);
  if (existsSync(built)) return built;
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'source-'));
  const archive = execFileSync('git', ['archive', `${commit}:packages/quoin`, 'src', 'package.json'], {
    cwd: root,
    maxBuffer: 1e8,
  });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(exports).filter(([, target]) => target['quoin-source']);
  const outdir = join(folder, 'dist');
  buildSync({
    entryPoints: entries.map(([path, target]) => ({
      out: path.slice(2) || 'index',
      in: join(folder, target['quoin-source']),
    })),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    packages: 'external',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
  });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  if (!existsSync(built)) renameSync(outdir, built);
  rmSync(folder, { recursive: true });
  return built;
}
