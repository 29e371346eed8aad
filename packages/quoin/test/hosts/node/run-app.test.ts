import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { aMoment, call, eventually } from '../http/client';

const folder = mkdtempSync(join(tmpdir(), 'quoin-run-app-'));
const outfile = join(folder, 'server.mjs');

beforeAll(async () => {
  await build({
    entryPoints: [join(import.meta.dirname, 'programs/server.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    conditions: ['quoin-source'],
    banner: { js: "import { createRequire as r } from 'node:module'; const require = r(import.meta.url);" },
    logLevel: 'error',
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

function run(framework: string, fault = '') {
  const child = spawn(process.execPath, [outfile, framework, fault]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const prints = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve) =>
      child.stdout.on('data', () => pattern.test(output) && resolve(pattern.exec(output)!)),
    );
  return {
    kill: (signal: NodeJS.Signals) => child.kill(signal),
    prints,
    port: prints(/port (\d+)\n/).then(([, port]) => Number(port)),
    exited: once(child, 'close').then(([code]) => ({ code, output })),
  };
}

describe.each(['Hono', 'Express', 'Fastify', 'Express 4', 'Fastify 4'])('SIGTERM under %s', (framework) => {
  test('loses no request, is not held up by idle connections, and closes nothing in use', async () => {
    const server = run(framework);
    const port = await server.port;
    const idle = new Agent({ keepAlive: true });
    await call(port, { agent: idle });
    connect(port, '127.0.0.1').on('error', () => {});

    const answers: string[] = [];
    const clients = Array.from({ length: 16 }, async () => {
      const agent = new Agent({ keepAlive: true });
      for (;;) {
        const answer = call(port, { agent });
        let code: string | undefined;
        answer.request.on('error', (error: NodeJS.ErrnoException) => (code = error.code));
        const { status, text } = await answer;
        // A connection that was refused carried no request.
        if (code === 'ECONNREFUSED') return;
        answers.push(code ?? `${status} ${text}`);
      }
    });
    await eventually(() => expect(answers.length).toBeGreaterThan(50));
    const slow = call(port, { agent: idle, path: '/slow' });
    await once(slow.request, 'finish');
    server.kill('SIGTERM');
    await Promise.all(clients);

    expect(await slow).toEqual({ status: 200, text: 'ok' });
    expect(new Set(answers)).toEqual(new Set(['200 ok']));
    const total = answers.length + 2;
    // Had the idle connections held it up, it would have met its deadline, and exited with 1.
    expect(await server.exited).toEqual({
      code: 0,
      output: expect.stringContaining(`after ${total} of ${total}`),
    });
  });

  test('tells endless responses, and cuts at the deadline the one that goes on', async () => {
    const server = run(framework, 'short');
    const port = await server.port;
    const streams = ['/polite', '/endless'].map((path) => call(port, { path }));
    await Promise.all(streams.map(({ request }) => once(request, 'response')));
    server.kill('SIGTERM');
    expect(await Promise.all(streams)).toEqual([
      { status: 200, text: 'hello goodbye' },
      { status: 0, text: 'hello goodbye' },
    ]);
    expect(await server.exited).toEqual({
      code: 1,
      output: expect.stringContaining('service "http" had not ended'),
    });
  });
});

test('with delayMs, health says stopping while requests are still served', async () => {
  const server = run('Hono', 'delay');
  const port = await server.port;
  expect((await call(port, { path: '/health' })).text).toBe('ready');
  server.kill('SIGTERM');
  await eventually(async () => expect((await call(port, { path: '/health' })).text).toBe('stopping'));
  expect((await server.exited).code).toBe(0);
});

test('a signal during start-up starts nothing more, and undoes what had begun', async () => {
  const server = run('Hono', 'slow start');
  await server.prints(/opening/);
  server.kill('SIGTERM');
  expect(await server.exited).toEqual({ code: 0, output: 'opening\nclosed after 0 of 0\n' });
});

test('Ctrl+C that arrives twice is one stop', async () => {
  const server = run('Express');
  const slow = call(await server.port, { path: '/slow' });
  await once(slow.request, 'finish');
  await aMoment();
  server.kill('SIGINT');
  await aMoment();
  server.kill('SIGINT');
  expect((await slow).text).toBe('ok');
  expect(await server.exited).toEqual({
    code: 0,
    output: expect.stringMatching(/\d\nclosed after 1 of 1\n$/),
  });
});

test('a hook that never ends is named, and the process exits with 1', async () => {
  const server = run('Fastify', 'hung hook');
  await server.port;
  server.kill('SIGTERM');
  const { code, output } = await server.exited;
  expect(output).toContain('the hook of Db in "server" had not ended');
  expect(code).toBe(1);
});

test('a failed start prints its cause, undoes what had begun, and exits with 1', async () => {
  const { code, output } = await run('Hono', 'no start').exited;
  expect(output).toMatch(/closed after 0 of 0[^]*Service "consumer" could not start: no broker/);
  expect(code).toBe(1);
});

test('a service that fails stops the app cleanly, and exits with 1', async () => {
  const server = run('Hono');
  await server.port;
  server.kill('SIGUSR2');
  const { code, output } = await server.exited;
  expect(output).toMatch(/closed after 0 of 0[^]*Service "consumer" failed: broker lost/);
  expect(code).toBe(1);
});
