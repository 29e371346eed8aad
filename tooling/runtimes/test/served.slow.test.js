import { expect, test } from 'vitest';
import { engines, output } from '../engines.js';

const forDeno = [
  'run',
  '--no-lock',
  '--cached-only',
  '--node-modules-dir=manual',
  '--allow-read',
  '--allow-net=127.0.0.1',
];

for (const [name, program, flags] of [
  ['Bun', engines.bun, ['--no-install']],
  ['Deno', engines.deno, forDeno],
]) {
  test.skipIf(!program)(
    `on ${name}, a host changes nothing of a response, unless its commit fails`,
    async () => {
      const seen = JSON.parse(await output(program, ...flags, 'suite/served.js'));
      expect(seen['plain/file/none'].status).toBe(name === 'Bun' ? 206 : 200);
      for (const [path, response] of Object.entries(seen)) {
        const [host, body, work] = path.split('/');
        const plain = seen[`plain/${body}/${work}`];
        if (host !== 'plain' && work === 'conflict') expect([500, 'cut'], path).toContain(response.status);
        // A body that was all there may gain a length.
        else expect(response, path).toEqual({ ...plain, length: plain.length ?? response.length });
      }
    },
  );
}
