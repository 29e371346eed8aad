/**
 * Infers `deps` in a build by esbuild.
 *
 * @module
 */
import type { Plugin } from 'esbuild';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/**
 * The esbuild plugin that replaces `auto` with the inferred `deps`.
 *
 * @example
 * ```ts
 * import { quoin } from '@quoin/compiler/esbuild';
 * import { build } from 'esbuild';
 *
 * await build({ entryPoints: ['src/main.ts'], bundle: true, outdir: 'dist', plugins: [quoin()] });
 * ```
 */
export function quoin(options?: PluginOptions): Plugin {
  return plugin.esbuild(options);
}
