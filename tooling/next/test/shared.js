import { expect, test } from 'vitest';

/** Declares the tests of a scope that is first asked for after the client has left. */
export function afterTheClientHasLeft(serverOf) {
  test.each([
    ['getScope', ['getScope closed, and then REQUEST_ENDED']],
    ['run', ['run stayed open', 'run closed']],
  ])('a scope from %s closes, though its client had left before it opened', async (how, lines) => {
    const { port, log } = serverOf();
    const leaving = new AbortController();
    const request = { headers: { 'x-tenant-id': 'de' }, signal: leaving.signal };
    fetch(`http://127.0.0.1:${port}/api/left?how=${how}`, request).catch(() => undefined);
    await expect.poll(log).toContain(`${how} waiting`);
    leaving.abort();
    await expect.poll(log, { timeout: 20_000 }).toEqual(expect.arrayContaining(lines));
  });
}

/** A server's first request loads `quoin/next` with `import()`. */
export async function expectSingleToSeeNoRequest({ port }) {
  const response = await fetch(`http://127.0.0.1:${port}/api/lazy`, { headers: { 'x-tenant-id': 'de' } });
  expect(await response.json()).toMatchObject({ sawRequest: false });
}
