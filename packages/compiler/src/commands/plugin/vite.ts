import type { Plugin } from 'vite';
import type { PluginOptions } from './options';
import { plugin } from './plugin';

export type { PluginOptions };

/** The Vite plugin that replaces `auto` with the inferred `deps`. */
export function quoin(options?: PluginOptions): Plugin {
  return plugin.vite(options);
}
