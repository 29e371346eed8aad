import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { folder, quoin } from '../project';

const installed = (at: string, version: string, dependencies: Record<string, string> = {}) => ({
  [`${at}/package.json`]: { name: at.split('node_modules/').at(-1), version, dependencies },
  [`${at}/index.js`]: `${Object.keys(dependencies)
    .map((name) => `import '${name}';`)
    .join('')} console.log('${at}');`,
});

const twice = (name: string) => ({
  'package.json': { name: 'app', dependencies: { [name]: '2', '@shop/home': '1' } },
  'main.js': `import '${name}'; import '@shop/home';`,
  ...installed(`node_modules/${name}`, '2.0.0'),
  ...installed('node_modules/@shop/home', '1.0.0', { helper: '1' }),
  ...installed('node_modules/helper', '1.0.0', { [name]: '1' }),
  ...installed(`node_modules/helper/node_modules/${name}`, '1.0.0'),
});

const copies = [
  { version: '2.0.0', broughtBy: [['app']] },
  { version: '1.0.0', broughtBy: [['app', '@shop/home', 'helper']] },
];

async function doctor(root: string, ...args: string[]) {
  const { code, out } = await quoin('doctor', '--project', root, '--json', ...args);
  return { code, ...JSON.parse(out) };
}

describe('quoin doctor', () => {
  it('finds quoin twice in an install, and who brings each copy', async () => {
    const { root } = folder(twice('quoin'));
    expect(await doctor(root)).toMatchObject({ code: 1, duplicates: [{ name: 'quoin', copies }] });
    expect((await quoin('doctor', '-p', root)).out).toContain('brought by app -> @shop/home -> helper');
  });

  it('reports a package that cannot hold keys only when asked', async () => {
    const { root } = folder(twice('pad'));
    expect(await doctor(root)).toMatchObject({ code: 0, duplicates: [] });
    expect(await doctor(root, '--package', 'pad')).toMatchObject({ code: 1 });
    expect(await doctor(root, '--all')).toMatchObject({ code: 1 });
  });

  it('takes links to one folder for one copy, and judges each member of a workspace alone', async () => {
    const { root, path, link } = folder({
      'package.json': { name: 'root' },
      'pnpm-workspace.yaml': 'packages:\n  - apps/*\n',
      'apps/web/package.json': { name: 'web', dependencies: { quoin: '1' } },
      'apps/api/package.json': { name: 'api', dependencies: { quoin: '2' } },
      'apps/same/package.json': { name: 'same', dependencies: { quoin: '1', web: '*' } },
      'apps/both/package.json': { name: 'both', dependencies: { api: '*', web: '*' } },
      ...installed('store/1/node_modules/quoin', '1.0.0'),
      ...installed('store/2/node_modules/quoin', '2.0.0'),
    });
    for (const [app, version] of [
      ['web', 1],
      ['api', 2],
      ['same', 1],
    ]) {
      link(`apps/${app}/node_modules/quoin`, path(`store/${version}/node_modules/quoin`));
      link(`node_modules/${app}`, path(`apps/${app}`));
    }
    expect((await doctor(root)).duplicates).toMatchObject([{ name: 'quoin', within: 'the install of both' }]);
  });

  it.each([true, 'inline'] as const)(
    'finds any package twice in a bundle (source map: %s)',
    async (sourcemap) => {
      const { root, path } = folder(twice('pad'));
      await build({
        entryPoints: [path('main.js')],
        outdir: path('dist'),
        bundle: true,
        minify: true,
        sourcemap,
      });
      expect(await doctor(root, '--bundle', path('dist'))).toMatchObject({
        code: 1,
        duplicates: [{ name: 'pad', copies }],
      });
    },
  );

  it('finds a package bundled both as an ES module and as CommonJS', async () => {
    const { root, path } = folder({
      'package.json': { name: 'app' },
      'main.js': `import 'dual'; require('dual');`,
      'node_modules/dual/package.json': {
        name: 'dual',
        exports: { import: './index.js', require: './index.cjs' },
      },
      'node_modules/dual/index.js': 'console.log(1)',
      'node_modules/dual/index.cjs': 'console.log(2)',
    });
    await build({ entryPoints: [path('main.js')], outfile: path('out.js'), bundle: true, sourcemap: true });
    expect(await doctor(root, '--bundle', path('out.js'))).toMatchObject({
      code: 1,
      duplicates: [{ name: 'dual' }],
    });
  });

  it('does not pass what it cannot see', async () => {
    const { root, path } = folder({
      'package.json': { name: 'app', dependencies: { absent: '1' } },
      'out.js': '',
    });
    expect(await doctor(root)).toMatchObject({
      code: 2,
      error: expect.stringContaining('absent, which is not installed'),
    });
    expect(await doctor(root, '--bundle', path('out.js'))).toMatchObject({
      code: 2,
      error: expect.stringContaining('no source maps'),
    });
  });
});
