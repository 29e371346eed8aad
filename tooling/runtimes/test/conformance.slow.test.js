import { once } from 'node:events';
import { createServer } from 'node:http';
import { findChromium, launchChromium } from '@quoin/config/programs';
import { Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { bundle, engines, output, outputOnHermes } from '../engines.js';
import { cases } from '../suite/cases.js';
import { equal, failureOf, run } from '../suite/harness.js';

const allPassed = Object.fromEntries(Object.keys(cases).map((name) => [name, 'passed']));
const chromium = findChromium();

test('the harness reports a case that fails', async () => {
  const results = await run({ wrong: () => equal([1], [2]), lucky: () => failureOf(() => 1) });
  expect(JSON.parse(results)).toEqual({
    wrong: expect.stringContaining('Expected [2], got [1]'),
    lucky: expect.stringContaining('Expected a failure'),
  });
});

const noEval = '--disallow-code-generation-from-strings';

// These load the package's files themselves, so its `exports` are under test too.
for (const [name, program, ...flags] of [
  [
    `the installed Node (${(await output(engines.node, '--version')).trim()}), refusing eval`,
    engines.node,
    noEval,
  ],
  ['Node 24', engines.node24],
  ['Bun', engines.bun, '--no-install'],
  [
    'Deno, with no permissions',
    engines.deno,
    'run',
    '--no-lock',
    '--cached-only',
    '--node-modules-dir=manual',
  ],
]) {
  test.skipIf(!program)(`quoin conforms on ${name}`, async () => {
    expect(JSON.parse(await output(program, ...flags, 'suite/main.js'))).toEqual(allPassed);
  });
}

test.skipIf(!engines.hermes)('quoin conforms on the Hermes VM, with no polyfill', async () => {
  expect(JSON.parse(await outputOnHermes('suite/main.js'))).toEqual(allPassed);
});

test('quoin conforms on workerd', async () => {
  const script = await bundle('suite/worker.js', 'esm');
  const worker = new Miniflare({ script, modules: true, cf: false, compatibilityDate: '2026-04-01' });
  onTestFinished(() => worker.dispose());
  expect(await (await worker.dispatchFetch('http://localhost/')).json()).toEqual(allPassed);
});

test.skipIf(!chromium)('quoin conforms in Chromium under a strict Content-Security-Policy', async () => {
  const files = {
    '/': '<!doctype html><script src="/probe.js"></script><script src="/main.js"></script>',
    '/probe.js': `try { new Function(''); } catch { document.title = 'eval is refused'; }`,
    '/main.js': await bundle('suite/main.js'),
  };
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      'content-type': url === '/' ? 'text/html' : 'text/javascript',
      'content-security-policy': "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'",
    });
    response.end(files[url]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const browser = await launchChromium(chromium);
  onTestFinished(() => browser.close(), 60_000);

  const page = await browser.newPage();
  const [printed] = await Promise.all([
    page.waitForEvent('console', { predicate: (message) => message.type() === 'log', timeout: 60_000 }),
    page.goto(`http://127.0.0.1:${server.address().port}/`),
  ]);
  expect(await page.title()).toBe('eval is refused');
  expect(JSON.parse(printed.text())).toEqual(allPassed);
});
