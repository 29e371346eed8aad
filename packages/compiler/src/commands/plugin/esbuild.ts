import type { Plugin } from 'esbuild';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/** The esbuild plugin that replaces `auto` with the inferred `deps`. */
export function quoin(options?: PluginOptions): Plugin {
  return plugin.esbuild(options);
}
