import { join } from 'node:path';
import ts from 'typescript';
import { root } from './entry-points.js';

/** The `@example`s of a TypeDoc project: the export that each belongs to, its language and its code. */
export function examplesOf(project) {
  return Object.values(project.reflections).flatMap((reflection) =>
    (reflection.comment?.getTags('@example') ?? []).flatMap(({ content }) => {
      const owner = reflection.getFriendlyFullName();
      const blocks = content.flatMap(({ text }) => [...text.matchAll(/^```(tsx?)\n([^]*)```$/g)]);
      if (!blocks.length) throw new Error(`The @example of ${owner} has no ts or tsx block.`);
      return blocks.map(([, language, code]) => ({ owner, language, code }));
    }),
  );
}

/** Compiles each example as a file of its own, under `strict`, and returns the errors. */
export function errorsOf(examples) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(import.meta.dirname, 'tsconfig.json'),
    {},
    ts.sys,
  );
  // An example that forgot its imports would be a script, and see the declarations of other scripts.
  options.moduleDetection = ts.ModuleDetectionKind.Force;

  // Inside its package, an example finds that package and the frameworks that it is tested with.
  const files = new Map(
    examples.map((example, at) => {
      const folder = example.owner.startsWith('@quoin/compiler') ? 'compiler' : 'quoin';
      return [
        join(root, 'packages', folder, `example-${at}.${example.language}`).replaceAll('\\', '/'),
        example,
      ];
    }),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file)?.code ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([file, { owner }]) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ messageText }) => `${owner}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}
