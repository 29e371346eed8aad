import type ts from 'typescript';
import { createUnplugin, createVitePlugin } from 'unplugin';
import type { TransformResult, UnpluginOptions } from 'unplugin';
import type { ViteDevServer } from 'vite';
import { expandAuto, importPosition, mayUseAuto } from '../../read/infer/auto';
import { Exports } from '../../read/infer/exports';
import { configFor, loadConfig, normalize } from '../../read/project/config';
import { liveProgram, syntaxErrors } from '../../read/project/program';
import { formatDiagnostic } from '../../shared/diagnostic';
import type { PluginOptions } from './options';

/** Expands `auto` for a bundler, keeping one TypeScript program for each tsconfig between builds. */
class Transformer {
  /** For each transformed file, the other files that its `deps` were read from. */
  readonly consulted = new Map<string, Set<string>>();
  readonly #programs = new Map<string, ReturnType<typeof liveProgram>>();
  readonly #project: string | undefined;

  constructor(project: string | undefined) {
    this.#project = project;
  }

  transform(code: string, file: string, watch: (file: string) => void): TransformResult {
    if (!mayUseAuto(file, code)) return undefined;
    const config = this.#project ? loadConfig(this.#project) : configFor(file);
    const key = `${config.file}\n${JSON.stringify(config.options)}`;
    const programWith = this.#programs.get(key) ?? liveProgram(config);
    const program = programWith(file, code);
    const source = program.getSourceFile(file) as ts.SourceFile;
    const { text, imports, diagnostics } = expandAuto(new Exports(program), source);

    imports.consulted.delete(file);
    this.consulted.set(file, imports.consulted);
    // Before any error is thrown, so that mending a constructor starts the next build.
    for (const other of imports.consulted) watch(other);
    // A constructor that is half typed would give deps that look right.
    const read = [file, ...imports.consulted].flatMap((name) => program.getSourceFile(name) ?? []);
    const broken = syntaxErrors(program, read);
    if (broken.length + diagnostics.length > 0) {
      // The cure may be a new file, and the program would remember that it was not there.
      this.#programs.delete(key);
      throw new Error((broken.length > 0 ? broken : diagnostics).map(formatDiagnostic).join('\n'));
    }
    this.#programs.set(key, programWith);
    if (!text.hasChanged()) return undefined;
    text.appendLeft(
      importPosition(source),
      imports
        .statements()
        .map((line) => `${line} `)
        .join(''),
    );
    return {
      code: text.toString(),
      map: text.generateMap({ source: file, hires: 'boundary', includeContent: true }),
    };
  }
}

function pluginOf(transformer: Transformer): UnpluginOptions {
  let server: ViteDevServer | undefined;
  return {
    name: 'quoin',
    enforce: 'pre',
    transform: {
      // Vite's dev server marks the first file of a worker with a query.
      filter: {
        id: { include: /^[^\0?]+\.[cm]?tsx?(\?worker_file.*)?$/, exclude: /[\\/]node_modules[\\/]/ },
      },
      handler(code, id): TransformResult {
        return transformer.transform(code, normalize(id.replace(/\?.*/, '')), (file) =>
          this.addWatchFile(file),
        );
      },
    },
    vite: {
      // Vite bundles each worker by itself, with only the plugins that are listed for workers.
      config: () => ({ worker: { plugins: () => [createVitePlugin(() => pluginOf(transformer))()] } }),
      configureServer(made): void {
        server = made;
      },
      // Vite keeps the compiled text of a file when only something that it imports has changed.
      watchChange(changed): void {
        // Vite 5 has one graph, and later versions one for each environment.
        const holders = server ? Object.values(server.environments ?? [server]) : [];
        for (const [file, consulted] of transformer.consulted) {
          if (consulted.has(changed)) for (const { moduleGraph } of holders) moduleGraph.onFileChange(file);
        }
      },
    },
  };
}

/** The plugin behind the entry point of each bundler. */
export const plugin = createUnplugin<PluginOptions | undefined, false>((options) =>
  pluginOf(new Transformer(options?.project)),
);
