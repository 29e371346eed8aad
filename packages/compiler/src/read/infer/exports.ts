import ts from 'typescript';
import { system } from '../project/config';
import { packageFinder } from '../../shared/packages';
import { relativeSpecifier } from './code';
import { target } from './symbols';

/** An import that gives a value. */
export interface Export {
  readonly specifier: string;
  readonly name: string;
}

const specifiersOf = (source: ts.SourceFile): string[] =>
  source.statements.flatMap((statement) =>
    ts.isImportDeclaration(statement) && ts.isStringLiteral(statement.moduleSpecifier)
      ? [statement.moduleSpecifier.text]
      : [],
  );

/** Finds from where a file can import a class or token as a value, though it may be known only as a type. */
export class Exports {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly #packageOf = packageFinder();
  readonly #values = new Map<ts.SourceFile, Map<ts.Symbol, string>>();
  readonly #resolutions: ts.ModuleResolutionCache;

  constructor(program: ts.Program) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.#resolutions = ts.createModuleResolutionCache(program.getCurrentDirectory(), String);
  }

  /** The import of `symbol` for the file `from`. Each of `users` is a file whose own imports are good guesses. */
  find(symbol: ts.Symbol, from: string, users: readonly ts.SourceFile[]): Export | undefined {
    const home = symbol.valueDeclaration?.getSourceFile();
    if (!home) return undefined;
    const isNear = (file: string): boolean => this.#packageOf(file) === this.#packageOf(from);
    const direct = (): Export | undefined => {
      const name = this.#valuesOf(home).get(symbol);
      const specifier = relativeSpecifier(from, home.fileName, this.program.getCompilerOptions());
      return name === undefined ? undefined : { specifier, name };
    };
    if (isNear(home.fileName)) return direct();

    // Another package is entered only by its name, so that its private files stay private.
    const guesses = [
      ...users.filter(({ fileName }) => isNear(fileName)).flatMap(specifiersOf),
      ...[home, ...users].flatMap(({ fileName }) => this.#entriesOf(fileName)),
    ];
    for (const specifier of guesses.filter((guess) => !guess.startsWith('.'))) {
      const source = this.resolve(specifier, from);
      const name = source && this.#valuesOf(source).get(symbol);
      if (name !== undefined) return { specifier, name };
    }
    // A package that the file already reaches by path has no such boundary.
    const byPath = users
      .filter(({ fileName }) => isNear(fileName))
      .flatMap((user) =>
        specifiersOf(user).map((path) => path.startsWith('.') && this.resolve(path, user.fileName)),
      )
      .some((source) => source && this.#packageOf(source.fileName) === this.#packageOf(home.fileName));
    return byPath ? direct() : undefined;
  }

  /** The file of the program that an import in `from` means. */
  resolve(specifier: string, from: string): ts.SourceFile | undefined {
    const options = this.program.getCompilerOptions();
    const mode = ts.getImpliedNodeFormatForFile(
      from,
      this.#resolutions.getPackageJsonInfoCache(),
      system,
      options,
    );
    const bundler =
      (options.moduleResolution ?? ts.ModuleResolutionKind.Bundler) === ts.ModuleResolutionKind.Bundler;
    const [first, second] = [mode, bundler ? ts.ModuleKind.ESNext : mode] as const;
    const sourceFor = (format: ts.ResolutionMode): ts.SourceFile | undefined => {
      const result = ts.resolveModuleName(
        specifier,
        from,
        options,
        system,
        this.#resolutions,
        undefined,
        format,
      );
      return result.resolvedModule && this.program.getSourceFile(result.resolvedModule.resolvedFileName);
    };
    return sourceFor(first) ?? sourceFor(second);
  }

  /** Whether an import in `from` offers a value under a name. */
  offers(specifier: string, from: string, name: string): boolean {
    const source = this.resolve(specifier, from);
    return source !== undefined && [...this.#valuesOf(source).values()].includes(name);
  }

  #entriesOf(file: string): string[] {
    const owner = this.#packageOf(file);
    if (!owner) return [];
    const paths = Object.keys(Object(owner.manifest.exports)).filter((path) => /^\.\/[^*]+$/.test(path));
    return [owner.name, ...paths.map((path) => owner.name + path.slice(1))];
  }

  #valuesOf(source: ts.SourceFile): Map<ts.Symbol, string> {
    let values = this.#values.get(source);
    if (values) return values;
    this.#values.set(source, (values = new Map()));
    const module = this.checker.getSymbolAtLocation(source);
    for (const exported of module ? this.checker.getExportsOfModule(module) : []) {
      // The module object's type lacks what `export type` exports.
      const isValue = this.checker.getTypeOfSymbol(module as ts.Symbol).getProperty(exported.name);
      const symbol = target(this.checker, exported);
      if (isValue && !values.has(symbol)) values.set(symbol, exported.name);
    }
    return values;
  }
}
