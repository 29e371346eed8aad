/**
 * Infers `deps` in a build by Rollup.
 *
 * @module
 */
import type { Plugin } from 'rollup';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/**
 * The Rollup plugin that replaces `auto` with the inferred `deps`. List it before the one that strips types.
 *
 * @example
 * ```ts
 * import { quoin } from '@quoin/compiler/rollup';
 * import esbuild from 'rollup-plugin-esbuild';
 *
 * export default { input: 'src/main.ts', plugins: [quoin(), esbuild()] };
 * ```
 */
export function quoin(options?: PluginOptions): Plugin {
  return plugin.rollup(options);
}
