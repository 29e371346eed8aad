import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { compile, createProject, writeFiles } from '../types/project';

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');

test.each([['./readme', [`Hello, reader. It is ${new Date().getFullYear()}.`]]])(
  '%s prints what its page says',
  async (program, printed) => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    await import(/* @vite-ignore */ program);
    expect(log.mock.calls.flat()).toEqual(printed);
  },
);

test('the README quotes the error that its example gives without the platform module', () => {
  const folder = createProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, { 'main.ts': read('readme.ts').replace('[greeting, platform]', '[greeting]') });
  const { output } = compile('typescript', folder, ['main.ts'], { noEmit: true, lib: ['es2022', 'dom'] });
  const quoted = /^```text\n(.*)\n```/m.exec(read('../../../../README.md'))![1]!;
  for (const part of quoted.split('…')) expect(output).toContain(part);
});
