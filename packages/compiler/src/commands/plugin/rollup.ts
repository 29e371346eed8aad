import type { Plugin } from 'rollup';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/** The Rollup plugin that replaces `auto` with the inferred `deps`. List it before the one that strips types. */
export function quoin(options?: PluginOptions): Plugin {
  return plugin.rollup(options);
}
