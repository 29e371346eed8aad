import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { rollup } from 'rollup';
import { describe, expect, it } from 'vitest';
import { folder, type Files } from '../project';
import { umbrella, type UmbrellaOptions } from '../../src/commands/umbrella/index';

const built = (at: string, name: string, js: string, types: string, more = {}) => ({
  [`${at}/package.json`]: { name, version: '1.0.0', type: 'module', exports: './index.js', ...more },
  [`${at}/index.js`]: js,
  [`${at}/index.d.ts`]: types,
});
const base = (at: string) =>
  built(at, 'base', 'export class Book {}', 'export declare class Book { title: string }');
const feature = (name: string, js = '', more = {}) =>
  built(
    `node_modules/${name}`,
    name,
    `import { Book } from 'base'; export const ${name} = new Book(); ${js}`,
    `import { Book } from 'base'; export declare const ${name}: Book;`,
    more,
  );
const vendor = (at: string, version: string) => built(at, 'vendor', 'export const v = 1', '', { version });
const usesVendor = (name: string, more: object = { dependencies: { vendor: '^1.0.0' } }) =>
  feature(name, `export { v as ${name}V } from 'vendor';`, more);

function workspace(files: Files = {}) {
  const project = folder({
    'package.json': { name: 'all', type: 'module' },
    'src/index.ts': `export * from 'home'; export * from 'cart';`,
    'src/server.ts': `export { Book } from 'base';`,
    ...base('node_modules/base'),
    ...feature('home'),
    ...feature('cart'),
    ...files,
  });
  const build = async (options: Partial<UmbrellaOptions> = {}) => {
    const entries = { index: 'src/index.ts', server: 'src/server.ts' };
    for (const config of umbrella({
      root: project.root,
      entries,
      inline: ['base', 'home', 'cart'],
      ...options,
    })) {
      const bundle = await rollup({ ...config, onwarn() {} });
      for (const output of config.output as object[]) await bundle.write(output);
    }
  };
  return { ...project, build };
}

describe('umbrella', () => {
  it.each(['js', 'cjs'])(
    "keeps 'use client' on exactly the code that had it, in .%s files",
    async (extension) => {
      const { build, root, path, read } = workspace({
        'src/index.ts': `export * from 'home'; export * from './button'; export { Dialog } from './react';`,
        'src/button.ts': `// A note.\n"use client"\nimport { label } from './label'; export const Button = () => label;`,
        'src/label.ts': `export const label = String('use client, says no directive');`,
        'src/react.ts': `'use client'; export { Book } from 'base'; export const Dialog = () => 'dialog';`,
      });
      await build({ entries: { index: 'src/index.ts', react: 'src/react.ts' } });

      const texts = (readdirSync(path('dist'), { recursive: true }) as string[])
        .filter((file) => file.endsWith(`.${extension}`))
        .map((file) => read(`dist/${file}`));
      const isMarked = (text?: string) => text?.startsWith("'use client';");
      const holders = ['const Button', 'const Dialog', 'const label', 'class Book', 'const home'].map(
        (code) => texts.find((text) => text.includes(code)),
      );
      expect(holders.map(isMarked)).toEqual([true, true, false, false, false]);
      expect(['react', 'index'].map((entry) => isMarked(read(`dist/${entry}.${extension}`)))).toEqual([
        true,
        false,
      ]);
      const script = `import('./dist/index.${extension}').then((all) => console.log(all.Dialog(), all.Button()))`;
      expect(`${execFileSync('node', ['-e', script], { cwd: root })}`).toContain('dialog use client, says');
    },
  );

  it('shares one copy of a package between entries, in both formats and in the types', async () => {
    const { build, root, path, read } = workspace();
    await build();

    const script = `
      import { createRequire } from 'node:module';
      const require = createRequire(process.cwd() + '/');
      console.log(
        (await import('./dist/index.js')).home instanceof (await import('./dist/server.js')).Book,
        require('./dist/index.cjs').cart instanceof require('./dist/server.cjs').Book);`;
    expect(`${execFileSync('node', ['--input-type=module', '-e', script], { cwd: root })}`).toBe(
      'true true\n',
    );
    const files = readdirSync(path('dist'), { recursive: true }) as string[];
    const types = files.filter((file) => file.endsWith('.d.ts')).map((file) => read(`dist/${file}`));
    expect(types.join().match(/class Book/g)).toHaveLength(1);
    expect(types.join()).not.toMatch(/from '(base|home|cart)'/);
    expect(files).toEqual(expect.arrayContaining(['index.js.map', 'index.cjs.map', 'server.d.cts']));
  });

  it("inlines a package's subpath exports, types included", async () => {
    const { build, read } = workspace({
      ...built('node_modules/extra', 'extra', 'export class Deep {}', 'export declare class Deep {}', {
        exports: { './deep': './index.js' },
      }),
      'src/server.ts': `export * from 'extra/deep';`,
    });
    await build({ inline: ['base', 'home', 'cart', 'extra'] });
    expect(read('dist/server.d.ts')).toContain('declare class Deep');
  });

  it('fails naming both paths when a package would be bundled twice, and keeps the last build', async () => {
    const { build, write, path, read } = workspace();
    await build();
    write(base('node_modules/cart/node_modules/base'));

    const { message } = await build().then(
      () => new Error('built'),
      (error) => error,
    );

    expect(message).toContain('base would be bundled twice');
    expect(message).toContain(`${path('node_modules/base')} (imported by`);
    expect(message).toContain(`${path('node_modules/cart/node_modules/base')} (imported by cart)`);
    expect(read('dist/index.js')).toContain('cart');
  });

  it('fails when two features export one name', async () => {
    const clash = 'export const price = 1';
    const { build } = workspace({ ...feature('home', clash), ...feature('cart', clash) });
    await expect(build()).rejects.toThrow(/export the name "price".*home.*cart/s);
  });

  it('fails when two features export one type name', async () => {
    const clash = 'export interface Price { cents: number }';
    const { build } = workspace({
      'node_modules/home/index.d.ts': clash,
      'node_modules/cart/index.d.ts': clash,
    });
    await expect(build()).rejects.toThrow(/export the name "Price"/);
  });

  it('carries third-party dependencies over as the kind that the feature declares', async () => {
    const peer = {
      peerDependencies: { vendor: '^1.0.0' },
      peerDependenciesMeta: { vendor: { optional: true } },
    };
    const { build, read } = workspace(usesVendor('home', peer));

    await expect(build({ dependencies: 'check' })).rejects.toThrow('peerDependencies: "vendor": "^1.0.0"');
    await build({ dependencies: 'write' });

    expect(JSON.parse(read('package.json'))).toEqual({ name: 'all', type: 'module', ...peer });
    expect(read('dist/index.js')).toContain(`from 'vendor'`);
  });

  it('refuses features that have different versions of a third-party package', async () => {
    const { build } = workspace({
      ...usesVendor('home'),
      ...usesVendor('cart'),
      ...vendor('node_modules/vendor', '1.0.0'),
      ...vendor('node_modules/cart/node_modules/vendor', '2.0.0'),
    });
    await expect(build()).rejects.toThrow(/different versions of vendor.*cart has 2\.0\.0/s);
  });

  it('refuses to leave a workspace package as an import', async () => {
    const { build } = workspace(usesVendor('home', { dependencies: { vendor: 'workspace:*' } }));
    await expect(build()).rejects.toThrow('imports vendor (through home). Add it to `inline`');
  });

  it('refuses an inlined package that is also a dependency', async () => {
    const { build } = workspace({ 'package.json': { name: 'all', dependencies: { base: '1.0.0' } } });
    await expect(build()).rejects.toThrow(/Move to devDependencies in .*: base/);
  });

  it('names an inlined package that is not installed', async () => {
    const { build } = workspace({ 'src/server.ts': `export * from 'absent';` });
    await expect(build({ inline: ['base', 'home', 'cart', 'absent'] })).rejects.toThrow(
      'Cannot inline "absent"',
    );
  });
});
