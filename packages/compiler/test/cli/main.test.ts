import { describe, expect, it } from 'vitest';
import { project, quoin } from '../project';

describe('the quoin command', () => {
  it.each(['generate', 'check', 'graph', 'doctor'])(
    'has help for %s, with the common options',
    async (name) => {
      expect((await quoin('--help')).out).toContain(name);
      expect(await quoin(name, '--help')).toMatchObject({
        code: 0,
        out: expect.stringMatching(/--project.*--json/s),
      });
    },
  );

  it.each([
    [[], 'Name a command'],
    [['constructor'], 'Unknown command "constructor"'],
    [['check', '--fix'], "Unknown option '--fix'"],
    [['check', '--project', 'nowhere'], 'There is no project at nowhere'],
    [['check', '--project', 'broken.json'], 'Cannot read broken.json'],
    [['check', '--project', 'extends.json'], 'absent.json'],
    [['check', '--project', 'solution.json'], 'Try --project tsconfig.json'],
    [['generate', '--watch', '--check'], 'choose one'],
    [['graph', '--format', 'png'], 'Unknown format "png"'],
  ])('exits with 2 and says why for %j', async (args, reason) => {
    project({
      'src/a.ts': '',
      'broken.json': '{ "compilerOptions": ',
      'extends.json': { extends: './absent.json' },
      'solution.json': { files: [], references: [{ path: '.' }] },
    });
    expect(await quoin(...args)).toEqual({ code: 2, out: '', err: expect.stringContaining(reason) });
  });

  it('with --json, gives its failure as JSON too', async () => {
    const { out } = await quoin('check', '--json', '--project', 'nowhere');
    expect(JSON.parse(out)).toEqual({ version: 1, ok: false, error: 'There is no project at nowhere.' });
  });

  it('accepts options that only a later TypeScript knows', async () => {
    project({ 'src/a.ts': '' }, { optionOfTheFuture: true });
    expect(await quoin('generate')).toMatchObject({ code: 0 });
  });
});
