import ts from 'typescript';
import { locationOf } from '../project/program';
import { Problem, shownPath } from '../../shared/diagnostic';
import { byText, isName, quote } from './code';
import type { Exports } from './exports';
import { declaredName, target } from './symbols';

/** The names by which the code being written reaches keys and helpers, and the imports that this takes. */
export class Imports {
  readonly exports: Exports;
  /** The files that the written code was worked out from, for a bundler to watch. */
  readonly consulted = new Set<string>();
  readonly #file: string;
  readonly #taken: Set<string>;
  readonly #types = new Set<string>();
  readonly #added = new Map<string, Map<string, string>>();

  /** `taken` are the names that the file already uses. */
  constructor(exports: Exports, file: string, taken: Iterable<string>) {
    this.exports = exports;
    this.#file = file;
    this.#taken = new Set(taken);
  }

  /** The local name of an export, which is imported on first use. */
  use(specifier: string, name: string, preferred = name): string {
    const names = this.#added.get(specifier) ?? new Map<string, string>();
    let local = names.get(name);
    if (local === undefined) {
      local = preferred;
      for (let suffix = 2; this.#taken.has(local); suffix++) local = `${preferred}${suffix}`;
      this.#taken.add(local);
      this.#added.set(specifier, names.set(name, local));
    }
    return local;
  }

  /** As {@link use}, for a type. */
  type(specifier: string, name: string): string {
    this.#types.add(name);
    return this.use(specifier, name);
  }

  /** The local name of one of Quoin's functions. A `site` in the file itself may already have it, or an umbrella. */
  helper(name: string, site?: ts.Node): string {
    const source = site?.getSourceFile();
    if (!site || source?.fileName !== this.#file) return this.use('quoin', name);
    const specifier =
      source.statements
        .filter(ts.isImportDeclaration)
        .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text)
        .find((from) => [name, 'auto'].every((offered) => this.exports.offers(from, this.#file, offered))) ??
      'quoin';
    const declaration = this.exports.checker.resolveName(name, site, ts.SymbolFlags.Value, true)
      ?.declarations?.[0];
    const isThere =
      declaration &&
      ts.isImportSpecifier(declaration) &&
      !declaration.propertyName &&
      !ts.isTypeOnlyImportDeclaration(declaration) &&
      (declaration.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text === specifier;
    return isThere ? name : this.use(specifier, name);
  }

  /** An expression for a class, token or other value that `mention` refers to, valid at `site`. */
  value(symbol: ts.Symbol, mention: ts.Node, site: ts.Node): string {
    const name = declaredName(symbol);
    const home = symbol.valueDeclaration?.getSourceFile();
    if (home) this.consulted.add(home.fileName);
    if (site.getSourceFile().fileName === this.#file && this.#isInScope(symbol, name, site)) return name;

    const found = this.exports.find(symbol, this.#file, [site.getSourceFile(), mention.getSourceFile()]);
    if (found) return this.use(found.specifier, found.name, name.replace(/\$\d+$/, ''));
    throw new Problem(
      'KEY_NOT_EXPORTED',
      `${shownPath(this.#file)} needs ${name} as a value, and has no way to import it. ` +
        `Export it${home ? ` from ${shownPath(home.fileName)}` : ''}, and from its package's entry point ` +
        `if that is another package, with \`export\` and not \`export type\`.`,
      locationOf(mention),
    );
  }

  /** The import statements: packages first, then files, each in alphabetical order. */
  statements(): string[] {
    const rank = (specifier: string): number => Number(specifier.startsWith('.'));
    return [...this.#added]
      .sort(([a], [b]) => rank(a) - rank(b) || byText(a, b))
      .map(([specifier, names]) => {
        const list = [...names]
          .sort(([a], [b]) => byText(a, b))
          .map(
            ([name, local]) =>
              (this.#types.has(name) ? 'type ' : '') +
              (name === local ? name : `${isName(name) ? name : quote(name)} as ${local}`),
          );
        return `import { ${list.join(', ')} } from ${quote(specifier)};`;
      });
  }

  #isInScope(symbol: ts.Symbol, name: string, site: ts.Node): boolean {
    const { checker } = this.exports;
    const local = checker.resolveName(name, site, ts.SymbolFlags.Value, false);
    if (!local || target(checker, local) !== symbol) return false;
    // An alias is no value if it, or any re-export on the way, says `type`.
    let alias: ts.Symbol | undefined = local;
    for (; alias && alias.flags & ts.SymbolFlags.Alias; alias = checker.getImmediateAliasedSymbol(alias)) {
      if (alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return false;
    }
    return true;
  }
}
