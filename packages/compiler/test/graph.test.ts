import { findChromium, launchChromium } from '@quoin/config/programs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { here, node, project, quoin } from './project';

const api = `import { createContainer, defineModule, single, token } from 'quoin';\n`;
const small = `${api}class Db {} class Cart {}
createContainer({ modules: [defineModule('shop', [single(Db), single(Cart, [Db])])] });`;

describe('quoin graph', () => {
  it('prints Mermaid, DOT or JSON, and nothing else, to standard output', async () => {
    project({ 'src/main.ts': small });
    expect((await quoin('graph')).out).toMatch(/^flowchart LR.*shop.*_\w+ --> _\w+$/s);
    expect((await quoin('graph', '--format', 'dot')).out).toMatch(/^digraph.*_\w+ -> _\w+;\n}$/s);
    expect(JSON.parse((await quoin('graph', '--json')).out)).toMatchObject({
      nodes: [{ name: 'Db', location: 'src/main.ts:3:51' }, { name: 'Cart' }],
      edges: [{ from: 'n1', to: 'n0' }],
    });
  });

  it('draws a broken graph, and exits with 1', async () => {
    project({ 'src/main.ts': small.replace('single(Db), ', '') });
    expect(await quoin('graph')).toMatchObject({
      code: 1,
      out: expect.stringContaining('MISSING_DEFINITION'),
    });
  });

  it('asks which container, where there are several', async () => {
    project({ 'src/a.ts': small, 'src/b.ts': small.replace('shop', 'other') });
    expect(await quoin('graph')).toMatchObject({
      code: 2,
      err: expect.stringContaining('--container src/b.ts:3'),
    });
    expect((await quoin('graph', '--container', 'src/b.ts')).out).toContain('other');
  });
});

const chromium = findChromium();

describe.skipIf(!chromium)('the HTML page', () => {
  it('searches 500 definitions and finds paths, loading nothing and showing names as text', async () => {
    const markup = '</script><img src=x onerror=alert(1)>';
    const modules = Array.from({ length: 20 }, (_, module) => {
      const numbers = Array.from({ length: 25 }, (_, at) => module * 25 + at);
      return `defineModule('m${module}', [${numbers.map((n) => `single(S${n}, [${n ? `S${n >> 1}` : 'Odd'}])`)}])`;
    });
    const { path } = project({
      'src/main.ts': `${api}const Odd = token('${markup}').of();
        ${Array.from({ length: 500 }, (_, n) => `class S${n} {}`).join('\n')}
        createContainer({ modules: [${modules}], external: [Odd] });`,
    });
    node(here('bin/quoin.js'), 'graph', '--out', 'out/graph.html');
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const events: string[] = [];
    page.on('request', (request) => events.push(request.url()));
    page.on('pageerror', (error) => events.push(error.message));
    const url = pathToFileURL(path('out/graph.html')).href;
    await page.goto(url);
    const texts = (selector: string) => page.locator(selector).allTextContents();

    expect(await page.locator('main .chip').count()).toBe(501);
    await page.getByLabel('Search').fill('s499');
    expect(await texts('main .chip:visible')).toEqual(['S499']);
    await page.locator('main .chip:visible').click();
    await page.getByLabel('Other end of the path').fill('S31');
    expect(await texts('#path .chip')).toEqual(['S499', 'S249', 'S124', 'S62', 'S31']);
    expect(await texts('main .needs')).toContain(markup);
    expect(events).toEqual([url]);
  });
});
