import { createContainer, defineModule, property, single, token } from 'quoin';
import { readEnvironment } from 'quoin/node';
import { expect, test, vi, onTestFinished } from 'vitest';
import { app } from '../check/findings';
import { quoin } from '../project';

const body = `import { readEnvironment } from 'quoin/node';
  declare const process: { env: Record<string, string | undefined> };
  const asUrl = Object.assign((raw: string) => raw, { expected: 'a URL | a path' });
  const smtp = defineModule('smtp', [single(C, [property('smtp.url', { parse: asUrl })])]);
  const base = defineModule('base', [
    single(A, [{ port: property('port', { parse: asInteger({ min: 1 }), default: 80 }) }, property('db.poolSize', { default: undefined })]),
    single(B, [property('port', { parse: asInteger({ min: 1 }), default: 80 }), property('SECRET', { default: process.env.SHOP_SECRET ?? 'dev' })]),
  ]);
  const mail = choose('mail', { smtp, none: defineModule('none', []) }, { default: 'none' });
  createContainer({ modules: [base, mail], properties: readEnvironment({ prefix: 'SHOP_' }) });`;

test('it lists every property of every branch, and no value of the environment', async () => {
  const { read } = app(body, { '.env': 'SHOP_SECRET=hunter2' });
  vi.stubEnv('SHOP_SECRET', 'hunter2');
  onTestFinished(() => void vi.unstubAllEnvs());

  const table = await quoin('settings');
  expect(table.out.split('\n').map((row) => row.replace(/ +/g, ' ').replace(/-+/g, '-'))).toEqual([
    '| Name | Environment variable | Type | Default | Needed by |',
    '| - | - | - | - | - |',
    '| `SECRET` | `SHOP_SECRET` | text | worked out at run time | B |',
    '| `db.poolSize` | `SHOP_DB_POOL_SIZE` | text | none | A |',
    '| `mail` | `SHOP_MAIL` | one of smtp, none | `"none"` | choose() |',
    '| `port` | `SHOP_PORT` | a whole number of at least 1 | `80` | A, B |',
    '| `smtp.url` | `SHOP_SMTP_URL` | a URL \\| a path | required | C (when mail is smtp) |',
  ]);

  const { settings } = JSON.parse((await quoin('settings', '--json', '--prefix', '')).out);
  expect(settings.at(-1)).toMatchObject({ name: 'smtp.url', variable: 'SMTP_URL', required: true });

  await quoin('settings', '--out', '.env.example');
  const example = read('.env.example');
  expect(example.split('\n').filter((line) => /^[^#]/.test(line))).toEqual(['SHOP_SMTP_URL=']);
  expect(example).toContain('Default: 80. Needed by A, B.\n# SHOP_PORT=\n');
  expect(example).not.toContain('hunter2');

  expect(await quoin('settings', '--out', '.env')).toMatchObject({ code: 2 });
  expect(read('.env')).toBe('SHOP_SECRET=hunter2');
});

test('a property whose name only run time knows is reported, not left out', async () => {
  app(`declare const name: string;
    createContainer({ modules: [defineModule('app', [single(A, [property(name)])])] });`);
  expect((await quoin('settings')).err).toMatch(/main.ts:4.*Cannot follow `property\(name\)`/);
});

test('each variable that it prints sets its property, and no other', async () => {
  const names = ['mail.replyTo', 'api.baseURL', 'a-b', 'c_d', 'db.url', 'dbUrl', 'x.yZ', 'x.y-z', 'PORT'];
  const deps = names.map((name, at) => `p${at}: property('${name}', { default: '' })`);
  app(`createContainer({ modules: [defineModule('app', [single(A, [{ ${deps.join()} }])])] });`);
  const { settings } = JSON.parse((await quoin('settings', '--json')).out);
  const readers = names.map((name) => single(token(name).of(), [property(name, { default: '' })], String));

  const unset = settings.flatMap(({ name, variable }: { name: string; variable?: string }) => {
    if (!variable) return name;
    const properties = readEnvironment({ env: { [variable]: 'set' } });
    const container = createContainer({
      modules: [defineModule('app', readers)],
      properties,
      logLevel: 'silent',
    });
    expect(names.filter((each) => container.getProperty(each))).toEqual([name]);
    return [];
  });
  expect(unset.sort()).toEqual(['x.y-z', 'x.yZ']);
});
