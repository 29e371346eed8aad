import { defineScope, scoped, scopedAsync, single, within } from 'quoin';
import { describe, expect, onTestFinished, test } from 'vitest';
import { containerOf, fail, key } from '../../core/support';
import { call } from './client';
import { frameworks, type Framework, type Setup } from './frameworks';

const Work = defineScope('work');

async function serve(framework: Framework, setup: Omit<Setup, 'kind'>) {
  const running = await framework.serve({ kind: Work, ...setup });
  onTestFinished(running.close);
  return running.port;
}

describe.each(frameworks)('errors under $name', (framework) => {
  const [SecretUser, SecretPage] = [key('SecretUser'), key('SecretPage')];
  const page = scoped(SecretPage, [SecretUser], () => 'page');

  test.each([
    ['a definition', (create: () => never) => scoped(SecretUser, [], create)],
    ['an async one', (create: () => never) => scopedAsync(SecretUser, [], async () => create())],
  ])('what %s throws for the framework reaches the client with its status and headers', async (_, define) => {
    const source = containerOf([within(Work, [define(fail(framework.unauthorised())), page])]);
    const port = await serve(framework, { source, handler: (scope) => scope.getAsync(SecretPage) });
    const response = await fetch(`http://127.0.0.1:${port}`, { headers: { connection: 'close' } });
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    expect(await response.text()).not.toContain('Secret');
  });

  test.each<[string, Setup['onError']]>([
    ["the framework's error handler", undefined],
    ['one that sends the message', (error) => [500, JSON.stringify({ message: error.message })]],
    ['one that sends the stack', (error) => [500, error.stack]],
  ])('no response of %s names a key or a module', async (_, onError) => {
    const SecretDb = key('SecretDb');
    const source = containerOf([
      single(SecretDb, [], fail(new Error('down'))),
      within(Work, [scoped(SecretUser, [SecretDb], () => 1), page]),
    ]);
    const asked = [SecretPage, key('SecretMissing')];
    const port = await serve(framework, { source, handler: (scope) => scope.get(asked.pop()!), onError });
    for (const { status, text } of [await call(port), await call(port)]) {
      expect(status).toBe(500);
      expect(text).not.toMatch(/Secret|"test"/);
    }
  });
});
