import { serve } from '../lsp/server';

/** `quoin lsp`. It runs until the editor ends it. */
export function run(): undefined {
  serve(process.stdin, process.stdout);
  return undefined;
}
