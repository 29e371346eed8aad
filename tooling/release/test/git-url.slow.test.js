import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { published } from '../published.js';
import { run } from '../run.js';
import { expectToWork, peers } from './consumer.js';
import { folderWith, npmInstall, repositoryCopy } from './folders.js';

test('npm installs quoin from a git URL, with all its entry points and no other package of the workspace', async () => {
  const folder = folderWith();
  await run(folder, [...npmInstall, `quoin@git+${pathToFileURL(await repositoryCopy())}`, ...peers]);

  expect(readdirSync(join(folder, 'node_modules/quoin/packages'))).toEqual(['quoin']);
  await expectToWork(folder, published.find(({ name }) => name === 'quoin').entries);
});
