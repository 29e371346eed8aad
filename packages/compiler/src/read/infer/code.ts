import { posix } from 'node:path';
import ts from 'typescript';

/** Any text as a string literal. */
export function quote(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\"|\\\\|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
}

/** Whether a text can be written as a bare name. */
export function isName(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

/** An order that is the same in every locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** How one file of a project imports another. */
export function relativeSpecifier(from: string, to: string, options: ts.CompilerOptions): string {
  const [, stem = to, flavour = ''] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(to) ?? [];
  const { module = 0, rewriteRelativeImportExtensions, allowImportingTsExtensions } = options;
  const node = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const asIs = (rewriteRelativeImportExtensions || allowImportingTsExtensions) && !/\.d\.[cm]?ts$/.test(to);
  // What tsc emits may run with no bundler, and then needs the extension.
  const emits = !options.noEmit && !options.emitDeclarationOnly && options.outDir !== undefined;
  const path = posix.relative(
    posix.dirname(from),
    asIs ? to : node || emits || flavour ? `${stem}.${flavour}js` : stem,
  );
  return path.startsWith('../') ? path : `./${path}`;
}
