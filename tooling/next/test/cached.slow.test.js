import { expect, onTestFinished, test } from 'vitest';
import { installShop } from './project.js';

test('under cacheComponents, a page whose containers have listeners is prerendered, and has a scope for each user', async () => {
  const app = await installShop({}, 'cached');
  onTestFinished(app.remove);
  await app.build();
  const server = await app.serve('start');
  onTestFinished(() => server.stop());
  for (const user of ['ann', 'bob']) {
    const page = await (
      await fetch(`http://127.0.0.1:${server.port}`, { headers: { 'x-user': user } })
    ).text();
    expect(page).toMatch(new RegExp(`<h1>Hello</h1>.*<p>${user}</p>`, 's'));
  }
});
