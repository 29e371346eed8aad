import { existsSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

const external = (id) => !id.startsWith('.') && !isAbsolute(id);

/** Rollup drops a module's directives, and React's server components need this one at the top of an entry. */
const clientDirective = ({ isEntry, facadeModuleId }) =>
  isEntry && /^['"]use client['"]/.test(readFileSync(facadeModuleId, 'utf8')) ? "'use client';" : '';

const output = (format, extension, options) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name]-[hash].${extension}`,
  hoistTransitiveImports: false,
  ...options,
});

/**
 * Builds the package in the working directory as ESM, CommonJS and declarations for both.
 * The entries are the `quoin-source` conditions of its `exports`.
 */
export function library() {
  const { exports, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));
  const input = Object.fromEntries(
    Object.entries(exports)
      .filter(([, target]) => existsSync(target['quoin-source'] ?? ''))
      .map(([path, target]) => [path === '.' ? 'index' : path.slice(2), target['quoin-source']]),
  );
  const code = { sourcemap: true, banner: clientDirective };
  rmSync('dist', { recursive: true, force: true });
  return [
    {
      input,
      external,
      // Or chunks import others for their effects alone, and users' bundlers warn of that.
      treeshake: { moduleSideEffects: sideEffects !== false },
      plugins: [esbuild({ target: 'es2022' })],
      output: [output('es', 'js', code), output('cjs', 'cjs', code)],
    },
    { input, external, plugins: [dts()], output: [output('es', 'd.ts'), output('es', 'd.cts')] },
  ];
}
