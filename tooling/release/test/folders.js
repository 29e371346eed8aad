import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from '../published.js';
import { run } from '../run.js';

/** A new folder outside the checkout, removed when the test ends, or by `atEnd`. Objects are written as JSON. */
export function folderWith(files = { 'package.json': { private: true } }, atEnd = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quoin-install-')));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  write(folder, files);
  return folder;
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** A git repository of the checkout's files as they are now, committed or not, with nothing built or installed. */
export async function repositoryCopy() {
  const copy = folderWith({});
  const files = await run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  for (const args of [
    ['init', '--initial-branch=main'],
    ['config', 'user.name', 'Rehearsal'],
    ['config', 'user.email', 'rehearsal@example.invalid'],
    ['config', 'commit.gpgsign', 'false'],
    ['add', '--all'],
    ['commit', '--message=Copy'],
  ]) {
    await run(copy, ['git', ...args]);
  }
  return copy;
}

export const npmInstall = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
