import type { WebpackPluginInstance } from 'webpack';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/** The webpack plugin that replaces `auto` with the inferred `deps`. */
export function quoin(options?: PluginOptions): WebpackPluginInstance {
  return plugin.webpack(options);
}
