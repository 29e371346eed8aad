/**
 * Infers `deps` in a build by webpack.
 *
 * @module
 */
import type { WebpackPluginInstance } from 'webpack';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/**
 * The webpack plugin that replaces `auto` with the inferred `deps`.
 *
 * @example
 * ```ts
 * import { quoin } from '@quoin/compiler/webpack';
 * import type { Configuration } from 'webpack';
 *
 * export default { plugins: [quoin()] } satisfies Configuration;
 * ```
 */
export function quoin(options?: PluginOptions): WebpackPluginInstance {
  return plugin.webpack(options);
}
