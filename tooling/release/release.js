// pnpm release --registry <url> [--skip-tests]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { reportOf, savedReportOf } from './api-reports.js';
import { published, root } from './published.js';
import { faultsOf, pack } from './tarball.js';

function stop(reason) {
  console.error(reason);
  process.exit(1);
}

function pnpm(args, env = {}) {
  const { status } = spawnSync('pnpm', args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  if (status !== 0) stop(`The release stopped, because this failed: pnpm ${args.join(' ')}`);
}

async function faultsOfPackage(one, scratch) {
  const faults = await faultsOf(await pack(one.folder, scratch));
  if ((await reportOf(one)) !== savedReportOf(one))
    faults.push('Its public API differs from its report. Run pnpm api.');
  return faults.map((fault) => `${one.name}: ${fault}`);
}

const { values } = parseArgs({
  options: { registry: { type: 'string' }, 'skip-tests': { type: 'boolean' } },
});
const { registry = '' } = values;
// There is no default, so that nothing reaches a public registry by accident.
if (!/^https?:\/\//.test(registry)) stop('Say where to publish: pnpm release --registry <url>');

for (const script of values['skip-tests'] ? ['build:published'] : ['check', 'check:slow'])
  pnpm(['run', script]);

const scratch = mkdtempSync(join(tmpdir(), 'quoin-release-'));
const faults = await Promise.all(published.map((one) => faultsOfPackage(one, scratch))).finally(() =>
  rmSync(scratch, { recursive: true, force: true }),
);
if (faults.flat().length > 0) stop(`Nothing was published.\n${faults.flat().join('\n')}`);

pnpm(['exec', 'changeset', 'publish'], {
  npm_config_registry: registry,
  'npm_config_@quoin:registry': registry,
});
