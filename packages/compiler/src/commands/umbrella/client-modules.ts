import { parse } from 'node:path';
import type { OutputOptions, Plugin, ProgramNode } from 'rollup';

const isForClient = ({ body }: ProgramNode): boolean =>
  body.some((statement) => 'directive' in statement && statement.directive === 'use client');

/**
 * Keeps `'use client'`, which Rollup drops. It marks a whole file, so each module that has it becomes a file of
 * its own, and whatever else an entry exports stays usable in a server component.
 */
export function clientModules(): Plugin {
  const chunkNames = new Map<string, string>();
  return {
    name: 'quoin-umbrella-client-modules',

    buildStart: (): void => chunkNames.clear(),

    moduleParsed({ id, ast }): void {
      if (ast && isForClient(ast)) chunkNames.set(id, parse(id).name);
    },

    onLog: (_level, { code, message }): boolean =>
      !(code === 'MODULE_LEVEL_DIRECTIVE' && message.includes('"use client"')),

    outputOptions(options): OutputOptions {
      // Modules are parsed in any order, and the output must be the same each time.
      const ids = [...chunkNames.keys()].sort();
      return {
        ...options,
        onlyExplicitManualChunks: true,
        manualChunks: (id) =>
          chunkNames.has(id) ? `${chunkNames.get(id)}.client${ids.indexOf(id)}` : undefined,
      };
    },

    banner: ({ moduleIds, facadeModuleId }): string =>
      [...moduleIds, facadeModuleId].some((id) => id && chunkNames.has(id)) ? "'use client';" : '',
  };
}
