// One suite of behaviours for the three UI hosts. `app/` has the same page in each framework.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chromium, serve } from './serve';

const frameworks = ['react', 'vue', 'svelte'];

/** Opens the page once it is whole, with ways to see what is alive in it and what it has logged. */
const opener = (site: ReturnType<typeof serve>) => async (path: string, html?: string) => {
  const { page, shows } = await site.visit(path, html);
  const alive = (...names: string[]) =>
    expect.poll(() => page.evaluate('world.alive.toSorted()')).toEqual(names.sort());
  const logged = (pattern: RegExp): Promise<string[]> =>
    page.evaluate(`world.log.filter((line) => ${pattern}.test(line))`);
  await shows('#profile', expect.stringContaining('ann on guest'));
  return { page, shows, alive, logged };
};

describe.skipIf(!chromium)('in Chromium', () => {
  const site = serve('test/app');

  const open = opener(site);

  describe.each(frameworks)('%s', (framework) => {
    describe.each(['full', 'small'])('on the %s container', (container) => {
      const start = () => open(`${framework}/index.html?${container}`);

      test('what a subtree opens is alive once, and closes when the subtree goes', async () => {
        const { page, shows, alive } = await start();
        await shows('h1', 'emma on guest v1');
        await alive('socket guest v1', 'cart ann', 'book emma v1', 'flow');
        await page.evaluate('turn({ open: false })');
        await alive('socket guest v1');
      });

      test('a slice changes only when it differs, and each effect arrives once', async () => {
        const { page, shows, logged } = await start();
        await page.evaluate('world.log = world.log.filter((line) => !line.startsWith("slice"))');
        await page.fill('input', 'a note');
        await page.click('#like');
        await shows('#like', '1');
        await expect.poll(() => logged(/slice/)).toEqual(['slice 1']);
        expect(await logged(/opened|liked/)).toEqual(['opened emma', 'liked']);
      });

      test('other arguments give another view model and another instance, each with its own saved state', async () => {
        const { page, shows, alive, logged } = await start();
        await page.fill('input', 'about Emma');
        const made = await page.evaluate('world.made');
        await page.evaluate('turn({ book: "kim" })');
        await shows('h1', 'kim on guest v1');
        await shows('#label', 'label of kim');
        await alive('socket guest v1', 'cart ann', 'book kim v1', 'flow');
        expect([await page.inputValue('input'), await page.evaluate('world.made')]).toEqual(['', made + 1]);
        expect(await logged(/opened/)).toEqual(['opened emma', 'opened kim']);

        await page.reload();
        await shows('h1', 'emma on guest v1');
        expect(await page.inputValue('input')).toBe('about Emma');
      });

      test('components share the view model of their owner, until another user replaces the scope', async () => {
        const { page, shows, alive } = await start();
        await page.click('.step');
        await shows('.step', '1', '1');
        await page.evaluate('turn({ user: "bob" })');
        await shows('#cart', 'bob');
        await shows('#profile', 'bob on guest v1');
        await shows('.step', '0', '0');
        await alive('socket guest v1', 'cart bob', 'book emma v1', 'flow');
      });

      test('the failure of an async definition reaches the page', async () => {
        const { page, shows } = await start();
        await page.evaluate('turn({ user: "nobody" })');
        await shows('#profile', expect.stringContaining('no such user'));
      });
    });

    test('components follow a load, an unload and a reconfigure, and what is not affected stays', async () => {
      const { page, shows, alive } = await open(`${framework}/index.html`);
      await page.click('.step');
      const made = await page.evaluate('world.made');
      for (const [change, url] of [
        ['app.load(member)', 'member'],
        ['app.unload(member)', 'guest'],
        ['quoin.reconfigure(app, { url: "rotated" })', 'rotated'],
      ]) {
        await page.evaluate(`${change}.then(() => {})`);
        await shows('h1', `emma on ${url} v1`);
        await shows('#socket', `${url} v1, ${url} v1`);
        await shows('#profile', `ann on ${url} v1`);
        await alive(`socket ${url} v1`, 'cart ann', 'book emma v1', 'flow');
      }
      await shows('.step', '1', '1');
      expect(await page.evaluate('world.made')).toBe(made);
    });

    test('two server renders share nothing scoped and start nothing, and the HTML hydrates', async () => {
      const { render } = await site.vite.ssrLoadModule(`/${framework}/ssr`);
      const { world } = await site.vite.ssrLoadModule('/world');
      world.alive.length = 0;
      const [ann, bob] = await Promise.all([render('ann'), render('bob')]);
      expect(ann).toMatch(/not started.*"cart">ann</s);
      expect(bob).toMatch(/not started.*"cart">bob</s);
      expect([ann.includes('bob'), bob.includes('ann')]).toEqual([false, false]);
      // React does not say when a render has ended, so there the request's scope closes the rest.
      const left = framework === 'react' ? ['cart ann', 'cart bob'] : [];
      await expect.poll(() => world.alive.filter((name: string) => !name.startsWith('socket'))).toEqual(left);

      const { page, shows } = await open(`${framework}/index.html`, ann);
      await shows('h1', 'emma on guest v1');
      await page.click('#like');
      await shows('#like', '1');
      expect(await page.evaluate('document.querySelector("h1").served')).toBe(true);
    });
  });

  test('Vue: KeepAlive keeps a view model and holds its effects back, and refs and reactive objects hold what Quoin made', async () => {
    const { page, shows } = await site.visit('vue/kept.html');
    await page.click('#like');
    await page.click('#toggle');
    await shows('#like');
    await page.evaluate('world.book.like()');
    const liked = () => page.evaluate('world.log.filter((line) => line === "liked").length');
    expect(await liked()).toBe(1);
    await page.click('#toggle');
    await shows('#like', '2');
    await expect.poll(liked).toBe(2);
    expect(await page.evaluate('world.alive.toSorted()')).toEqual(['book emma v1', 'socket guest v1']);
    await shows('#held', 'guest v1, guest v1, emma');
  });
});

// A server of its own: Vite reloads the whole page if it knows of any importer that accepts no update.
describe.skipIf(!chromium)("under Vite's dev server", () => {
  const site = serve('test/app');
  const open = opener(site);

  test.each(frameworks)(
    'after each hot reload in %s, one of everything is alive and saved state is kept',
    async (framework) => {
      const { page, shows, alive, logged } = await open(`${framework}/hot.html`);
      await page.fill('input', 'a note');
      await page.evaluate('window.neverReloaded = true');
      const read = (file: string) => readFileSync(join(site.root, file), 'utf8');
      const version = (file: string) => /v\d+/.exec(read(file))![0];

      for (const [at, file] of [
        'socket.ts',
        'module.ts',
        'view-models.ts',
        'container.ts',
        'socket.ts',
      ].entries()) {
        const opened = (await logged(/opened/)).length;
        writeFileSync(
          join(site.root, file),
          `${read(file).replace(/(?<= v)\d+/, (n) => `${+n + 1}`)}// ${at}\n`,
        );
        await expect.poll(async () => (await logged(/opened/)).length).toBeGreaterThan(opened);
        await shows('h1', `emma on guest ${version('socket.ts')}`);
        await shows('#profile', `ann on guest ${version('socket.ts')}`);
        await alive(
          `socket guest ${version('socket.ts')}`,
          'cart ann',
          `book emma ${version('view-models.ts')}`,
          'flow',
        );
        expect([await page.inputValue('input'), await page.evaluate('window.neverReloaded')]).toEqual([
          'a note',
          true,
        ]);
      }
    },
  );
});
