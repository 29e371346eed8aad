import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApi } from '@quoin/api/testing';
import { runServer } from 'verdaccio';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../published.js';
import { run } from '../run.js';
import { folderWith, npmInstall, repositoryCopy, write } from './folders.js';

/** An empty registry on loopback, with no uplink to pass anything on to. */
async function startRegistry() {
  const home = folderWith({});
  const server = await runServer({
    self_path: home,
    storage: join(home, 'storage'),
    uplinks: {},
    web: { enable: false },
    auth: { htpasswd: { file: join(home, 'htpasswd') } },
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

test('a changeset on a feature releases a new umbrella, with which alone a program buys a book', async () => {
  const registry = await startRegistry();
  const versionsOf = async (name) =>
    Object.keys((await (await fetch(registry + name)).json()).versions ?? {});
  const copy = await repositoryCopy();
  const versionIn = (folder) =>
    JSON.parse(readFileSync(join(copy, 'packages', folder, 'package.json'), 'utf8')).version;
  await run(copy, [
    'pnpm',
    'install',
    '--frozen-lockfile',
    '--prefer-offline',
    '--filter=@quoin/release...',
    '--filter=quoin-workspace',
  ]);

  // From here on the copy knows no other registry, whatever the scripts do.
  write(copy, {
    '.npmrc': `registry=${registry}\n@quoin:registry=${registry}\n${registry.slice(5)}:_authToken=rehearsal\n`,
  });
  const env = { npm_config_registry: registry, TURBO_CACHE_DIR: join(root, '.turbo/cache') };
  const pnpm = (...args) => run(copy, ['pnpm', ...args], env);
  await expect(pnpm('release', '--skip-tests')).rejects.toThrow('Say where to publish');

  // Changesets that are waiting in the checkout are applied first, so that they cannot explain the new version.
  await pnpm('changeset', 'version');
  const before = versionIn('umbrella');
  write(copy, { '.changeset/rehearsal.md': `---\n'@quoin/checkout': patch\n---\n\nRehearse a release.\n` });
  await pnpm('changeset', 'version');
  await pnpm('release', '--skip-tests', '--registry', registry);

  expect(versionIn('umbrella')).toBe(before.replace(/\d+$/, (patch) => Number(patch) + 1));
  expect(await versionsOf('@quoin/bookshop')).toEqual([versionIn('umbrella')]);
  expect(await versionsOf('quoin')).toEqual([versionIn('quoin')]);
  expect(await versionsOf('@quoin/compiler')).toEqual([versionIn('compiler')]);
  for (const name of ['data', 'home', 'checkout', 'api', 'web', 'native'])
    expect(await versionsOf(`@quoin/${name}`)).toEqual([]);

  const folder = folderWith({ 'package.json': { private: true }, '.npmrc': `@quoin:registry=${registry}\n` });
  await run(folder, [...npmInstall, '--prefer-offline=false', '@quoin/bookshop']);
  cpSync(join(import.meta.dirname, 'programs/buyer.mjs'), join(folder, 'buyer.mjs'));
  const api = await startApi();
  onTestFinished(() => api.close());

  const { listed, book, order } = JSON.parse(await run(folder, ['node', 'buyer.mjs', api.url]));

  const get = async (path) => (await fetch(`${api.url}/api/${path}`)).json();
  expect(listed).toBeGreaterThan(1);
  expect(await get(`orders/${order.id}`)).toMatchObject({ totalCents: order.totalCents });
  expect(await get(`books/${book.id}`)).toMatchObject({ stock: book.stock - 1 });
});
