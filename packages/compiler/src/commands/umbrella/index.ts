/**
 * Bundles your feature packages and Quoin as one package.
 *
 * @module
 */
import { rmSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import type { OutputOptions, Plugin, RollupOptions } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import ts from 'typescript';
import { packageNameOf } from '../../shared/packages';
import { clientModules } from './client-modules';
import { carryDependencies } from './dependencies';
import { onceEach } from './once-each';
import { inputSourceMaps } from './source-maps';

/** What {@link umbrella} bundles. */
export interface UmbrellaOptions {
  /**
   * The source files, by output name: `{ index: 'src/index.ts' }` produces `dist/index.js`, `.cjs`, `.d.ts`
   * and `.d.cts`.
   */
  readonly entries: Readonly<Record<string, string>>;
  /** The packages to bundle, once each. Every other package stays an import. */
  readonly inline: readonly string[];
  /** Export conditions under which the inlined packages resolve. By default their built files are used. */
  readonly conditions?: readonly string[];
  /**
   * What to do when the features import a package that the umbrella's package.json lacks: `'write'` it there,
   * or `'check'` and fail. The default is `'check'` where the `CI` variable is set.
   */
  readonly dependencies?: 'write' | 'check';
  /** Plugins that run first on the JavaScript, such as `@quoin/compiler/rollup`. */
  readonly plugins?: readonly Plugin[];
  /** The umbrella package's folder. The default is the working directory. */
  readonly root?: string;
}

/**
 * Returns a Rollup configuration that bundles feature packages as one, with ESM, CommonJS, declarations and
 * source maps.
 *
 * @example
 * ```ts
 * import { umbrella } from '@quoin/compiler/umbrella';
 *
 * export default umbrella({ entries: { index: 'src/index.ts' }, inline: ['quoin', '@shop/checkout'] });
 * ```
 */
export function umbrella(options: UmbrellaOptions): RollupOptions[] {
  const { entries, inline, conditions = [], plugins = [] } = options;
  const root = resolve(options.root ?? '.');
  const dir = join(root, 'dist');
  const mode = options.dependencies ?? (process.env.CI ? 'check' : 'write');

  const output = (format: 'es' | 'cjs', extension: string): OutputOptions => ({
    dir,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name]-[hash].${extension}`,
    hoistTransitiveImports: false,
    interop: 'auto',
    sourcemap: !extension.startsWith('d.'),
  });
  const build = (compilers: Plugin[], outputs: OutputOptions[]): RollupOptions => ({
    input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, resolve(root, file)])),
    external: (id) => !/^[.#\0]/.test(id) && !isAbsolute(id) && !inline.includes(packageNameOf(id)),
    plugins: [...compilers, mustResolve(), onceEach(), carryDependencies(root, inline, mode)],
    output: outputs,
  });

  return [
    build(
      [
        ...plugins,
        emptyOnce(dir),
        nodeResolve({ exportConditions: [...conditions], extensions: ['.ts', '.tsx', '.mjs', '.js'] }),
        inputSourceMaps(),
        clientModules(),
        esbuild({ target: 'es2022', include: /\.[cm]?tsx?$/, exclude: [] }),
      ],
      [output('es', 'js'), output('cjs', 'cjs')],
    ),
    build(
      [
        dts({
          respectExternal: true,
          // Resolved as the JavaScript is, whatever the tsconfig nearest to each package says.
          compilerOptions: {
            module: ts.ModuleKind.ESNext,
            moduleResolution: ts.ModuleResolutionKind.Bundler,
            customConditions: [...conditions],
            preserveSymlinks: false,
          },
        }),
      ],
      [output('es', 'd.ts'), output('es', 'd.cts')],
    ),
  ];
}

/** Rollup would leave an import that it cannot resolve in the bundle, with only a warning. */
function mustResolve(): Plugin {
  return {
    name: 'quoin-umbrella-resolve',
    onLog(_level, log): void {
      if (log.code !== 'UNRESOLVED_IMPORT') return;
      const message = `Cannot inline "${log.exporter}", imported by ${log.id}. Install and build that package first.`;
      this.error({ code: 'UNRESOLVED_PACKAGE', message });
    },
  };
}

/** Removes the last build's chunks, but only once there is a new bundle to replace them. */
function emptyOnce(dir: string): Plugin {
  let emptied = false;
  return {
    name: 'quoin-umbrella-empty',
    generateBundle: {
      order: 'post',
      handler(): void {
        if (!emptied) rmSync(dir, { recursive: true, force: true });
        emptied = true;
      },
    },
  };
}
