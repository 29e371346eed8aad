/**
 * Infers `deps` in a build by Vite.
 *
 * @module
 */
import type { Plugin } from 'vite';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/**
 * The Vite plugin that replaces `auto` with the inferred `deps`.
 *
 * @example
 * ```ts
 * import { quoin } from '@quoin/compiler/vite';
 * import { defineConfig } from 'vite';
 *
 * export default defineConfig({ plugins: [quoin()] });
 * ```
 */
export function quoin(options?: PluginOptions): Plugin {
  return plugin.vite(options);
}
