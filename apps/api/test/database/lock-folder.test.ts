import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { lockFolder } from '../../src/database/lock-folder';

/** A folder whose path is too long for a socket. */
function deepFolder() {
  const root = mkdtempSync(join(tmpdir(), 'quoin-lock-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'deep '.repeat(30).trim());
  mkdirSync(folder);
  return folder;
}

it('holds a folder under any of its names until it is unlocked, and leaves nothing in it', async () => {
  const folder = deepFolder();
  symlinkSync(folder, `${folder}-alias`, 'junction');
  const unlock = await lockFolder(folder);
  await expect(lockFolder(`${folder}-alias`)).rejects.toThrow('Another process is using');
  await unlock();
  await (
    await lockFolder(folder)
  )();
  expect(readdirSync(folder)).toEqual([]);
});

it('never lets two contenders win', async () => {
  const folder = deepFolder();
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => lockFolder(folder)));
  const refusals = results.flatMap((result) => (result.status === 'rejected' ? [result.reason.message] : []));
  for (const result of results) if (result.status === 'fulfilled') await result.value();
  expect(refusals.filter((message) => message.startsWith('Another process')).length).toBeGreaterThanOrEqual(
    7,
  );
});
