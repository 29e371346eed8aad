import { posix } from 'node:path';
import ts from 'typescript';
import { lookUp } from '../../../read/evaluate/declarations';
import { byText, isName, quote } from '../../../read/infer/code';
import { declaredName } from '../../../read/infer/symbols';
import { findAll } from '../../../read/project/program';
import { refuse } from '../model';
import type { Typed } from '../model';
import type { Reading } from '../read/reading';
import { excerpt, isDeclaredName, isInside, isUnnamedDefault } from '../read/nodes';
import { substituteOf } from '../read/substitute';
import { isReference } from '../scan';
import { camelCase, grouped, takeName } from '../text';

interface Import {
  readonly specifier: string;
  /** An export's name, `*` for the namespace, or `=` for a `require`. */
  readonly name: string;
  readonly local: string;
  isValue: boolean;
}

const isInType = (node: ts.Node): boolean =>
  !!ts.findAncestor(node, (one) => ts.isTypeNode(one) && !ts.isExpressionWithTypeArguments(one));

const printer = ts.createPrinter({ removeComments: true });

/** A file being written. Code is copied into it from anywhere in the project, with the imports that it needs. */
export class File {
  readonly path: string;
  readonly #reading: Reading;
  readonly #specifierOf: (from: string, to: string) => string;
  readonly #taken: Set<string>;
  readonly #imports = new Map<unknown, Import>();
  /** Copies of the types that their files do not export. */
  readonly #types = new Map<ts.Node, { name: string; text: string }>();

  /** `taken` are the names that the file declares. */
  constructor(
    reading: Reading,
    specifierOf: (from: string, to: string) => string,
    path: string,
    taken: Iterable<string>,
  ) {
    this.#reading = reading;
    this.#specifierOf = specifierOf;
    this.path = path;
    this.#taken = new Set(taken);
  }

  /** The local name of an export of a package, or of another file by its path. */
  use(
    from: string,
    name: string,
    preferred = name,
    isValue = true,
    identity: unknown = `${from}\n${name}`,
  ): string {
    const specifier =
      posix.isAbsolute(from) || /^\w:\//.test(from) ? this.#specifierOf(this.path, from) : from;
    const found = this.#imports.get(identity) ?? {
      specifier,
      name,
      local: takeName(preferred, this.#taken),
      isValue,
    };
    found.isValue ||= isValue;
    this.#imports.set(identity, found);
    return found.local;
  }

  /** A call of one of Quoin's functions. */
  call(name: string, ...args: string[]): string {
    return `${this.use('quoin', name)}(${args.join(', ')})`;
  }

  /** Code as it reads here. `replace` gives other text for a node. */
  copy(
    root: ts.Node,
    replace?: (node: ts.Node) => string | undefined,
    isValue = !ts.isTypeNode(root),
  ): string {
    const { text, fileName } = root.getSourceFile();
    if (fileName && isUnnamedDefault(root))
      return this.use(
        fileName,
        'default',
        camelCase(`the ${posix.parse(fileName).name}`).replace(/^the(\D)/, (_, first: string) =>
          first.toLowerCase(),
        ),
      );
    if (isDeclaredName(root) && this.#reading.exportedAs(root.parent as ts.NamedDeclaration))
      return this.class(root);
    let [result, at] = ['', root.getStart()];
    const visit = (node: ts.Node): void => {
      const written =
        replace?.(node) ?? this.#substituted(node, replace) ?? this.#rewrite(node, root, isValue);
      if (written === undefined) return void ts.forEachChild(node, visit);
      result += text.slice(at, node.getStart()) + written;
      at = node.end;
    };
    visit(root);
    return (result + text.slice(at, root.end)).replace(/^export\s+(default\s+)?/, '');
  }

  /** A class by a mention of it, which may be its declaration's name or a type. */
  class(mention: ts.Node): string {
    if (isUnnamedDefault(mention)) return this.copy(mention);
    if (!ts.isIdentifier(mention)) {
      const owner = (mention as ts.QualifiedName).left ?? (mention as ts.PropertyAccessExpression).expression;
      const name = (mention as ts.QualifiedName).right ?? (mention as ts.PropertyAccessExpression).name;
      return name ? `${this.class(owner)}.${name.text}` : this.copy(mention);
    }
    return (
      this.#reference(mention.text, mention, true) ??
      refuse(`${excerpt(mention)} is not exported. Export it`, 'not-exported')
    );
  }

  /** A type: as it was written if it was, or as the compiler would write it. */
  type({ type, site, node, of }: Typed): string {
    if (node) return this.copy(node);
    if (of) return `Awaited<ReturnType<typeof ${this.copy(of, undefined, false)}>>`;
    const flags = ts.NodeBuilderFlags.NoTruncation;
    const built =
      this.#reading.checker.typeToTypeNode(type, site, flags) ??
      refuse('its type cannot be written', 'not-exported');
    const source = ts.createSourceFile(
      '',
      `type T = ${printer.printNode(ts.EmitHint.Unspecified, built, site.getSourceFile())}`,
      ts.ScriptTarget.Latest,
      true,
    );
    const written = (source.statements[0] as ts.TypeAliasDeclaration).type;
    const bound = new Set<string>();
    const rewrite = (one: ts.Node): string | undefined => {
      if (ts.isTypeParameterDeclaration(one)) bound.add(one.name.text);
      if (ts.isImportTypeNode(one)) return this.#importType(one, site, (part) => this.copy(part, rewrite));
      if (ts.isThisTypeNode(one)) refuse('its type cannot be written', 'not-exported');
      if (!ts.isIdentifier(one)) return undefined;
      if (!isReference(one) || bound.has(one.text) || ts.isTypePredicateNode(one.parent)) return one.text;
      return (
        this.#reference(one.text, site, false) ??
        refuse(`the type ${one.text} is not exported`, 'not-exported')
      );
    };
    return this.copy(written, rewrite);
  }

  /** The whole file, with the imports that its body turned out to use. */
  text(body: string): string {
    const code = [...this.#types.values()].reduceRight(
      (rest, { name, text }) => (namesIn(rest).has(name) ? `${text}\n\n${rest}` : rest),
      body,
    );
    const used = namesIn(code);
    const imports = [...this.#imports.values()].filter(({ local }) => used.has(local));
    const rank = (specifier: string): number => Number(specifier.startsWith('.'));
    const lines = [...grouped(imports, ({ specifier }) => specifier)]
      .sort(([a], [b]) => rank(a) - rank(b) || byText(a, b))
      .flatMap(([specifier, all]) => statementsFor(quote(specifier), all));
    return `${lines.join('\n')}\n\n${code}\n`;
  }

  #substituted(node: ts.Node, replace?: (node: ts.Node) => string | undefined): string | undefined {
    const reading = this.#reading;
    const isValue =
      (!ts.isIdentifier(node) || isReference(node)) &&
      !!node.getSourceFile().fileName &&
      reading.isBound(node) &&
      !isInType(node);
    const substitute = isValue && substituteOf(reading, node);
    if (!substitute) return undefined;
    const code = `(${this.copy(substitute, replace)})`;
    return ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${code}` : code;
  }

  #rewrite(node: ts.Node, root: ts.Node, isValue: boolean): string | undefined {
    if (ts.isImportTypeNode(node)) return this.#importType(node, node, (part) => this.copy(part));
    const isMemberOfThis =
      ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
    const owner =
      isMemberOfThis && ts.findAncestor(node, (one) => ts.isFunctionLike(one) && !ts.isArrowFunction(one));
    if (owner && !isInside(owner, root))
      return (node as ts.PropertyAccessExpression).name.text.replace('#', '');
    if (!ts.isIdentifier(node) || !isReference(node)) return undefined;
    const inType = isInType(node);
    const declaration = inType
      ? this.#reading.symbolOf(node)?.declarations?.[0]
      : lookUp(node.text, node)?.declaration;
    if (!declaration || isInside(declaration, root)) return undefined;
    const local = this.#reference(node.text, node, isValue && !inType);
    if (local === undefined && (ts.isTypeParameterDeclaration(declaration) || !isValue))
      refuse(`${excerpt(node)} is not exported. Export it`, 'not-exported');
    // Any other is a variable that has moved here, or is handed in, under its own name.
    if (local === undefined || local === node.text) return undefined;
    return ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ${local}` : local;
  }

  /** What a name that is in scope at `site` is called here, or `undefined` if nothing can import it. */
  #reference(name: string, site: ts.Node, isValue: boolean): string | undefined {
    const { checker } = this.#reading;
    const meaning =
      ts.SymbolFlags.Value |
      ts.SymbolFlags.Alias |
      (isValue ? 0 : ts.SymbolFlags.Type | ts.SymbolFlags.Namespace);
    const symbol = checker.resolveName(name, site, meaning, false);
    if (!symbol) return undefined;
    if (symbol === checker.resolveName(name, undefined, meaning, false)) return name;
    const declaration = checker.getExportSymbolOfSymbol(symbol).declarations?.[0] as ts.NamedDeclaration;
    const statement = ts.findAncestor(
      declaration,
      (one) => ts.isImportDeclaration(one) || ts.isImportEqualsDeclaration(one),
    );
    if (statement) return this.#imported(statement, declaration, checker.getAliasedSymbol(symbol), isValue);

    const exported = this.#reading.exportedAs(declaration);
    const { fileName } = declaration.getSourceFile();
    if (exported !== undefined) {
      const from =
        this.#reading.packageOf(declaration) && fileName.includes('/node_modules/') ? undefined : fileName;
      return from && this.use(from, exported, name, isValue, declaration);
    }
    if (isValue || !(ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)))
      return undefined;
    return this.#copiedType(declaration);
  }

  #copiedType(declaration: ts.TypeAliasDeclaration | ts.InterfaceDeclaration): string {
    const known = this.#types.get(declaration);
    if (known) return known.name;
    const name = takeName(declaration.name.text, this.#taken);
    const isOwnName = (node: ts.Node): boolean =>
      ts.isIdentifier(node) && node.text === declaration.name.text;
    const text = this.copy(declaration, (node) => (isOwnName(node) ? name : undefined), false);
    this.#types.set(declaration, { name, text });
    return name;
  }

  #imported(
    statement: ts.Node,
    declaration: ts.NamedDeclaration,
    target: ts.Symbol,
    isValue: boolean,
  ): string | undefined {
    const reference = (statement as ts.ImportEqualsDeclaration).moduleReference as
      ts.ExternalModuleReference | undefined;
    const literal = (
      reference ? reference.expression : (statement as ts.ImportDeclaration).moduleSpecifier
    ) as ts.StringLiteral | undefined;
    if (!literal) return undefined;
    const name = ts.isImportSpecifier(declaration)
      ? (declaration.propertyName ?? declaration.name).text
      : ts.isImportClause(declaration)
        ? 'default'
        : reference
          ? '='
          : '*';
    const specifier = this.#rebase(literal.text, statement);
    // One thing is imported once, unless a package's default export is a namespace too.
    const identity =
      (name !== '*' && !this.#reading.packageOf(target.declarations?.[0]) && target.declarations?.[0]) ||
      undefined;
    return this.use(specifier, name, declaration.name?.getText() ?? declaredName(target), isValue, identity);
  }

  #rebase(specifier: string, site: ts.Node): string {
    const { fileName } = site.getSourceFile();
    if (
      /\/node_modules\//.test(specifier.startsWith('.') ? posix.join(fileName, '..', specifier) : specifier)
    )
      refuse('its type is not exported by a package of the project', 'not-exported');
    if (!/^\.\.?(\/|$)|^\//.test(specifier)) return specifier;
    const path = posix.relative(posix.dirname(this.path), posix.resolve(posix.dirname(fileName), specifier));
    return /^\.\.(\/|$)/.test(path) ? path : `./${path}`;
  }

  #importType(node: ts.ImportTypeNode, site: ts.Node, copy: (part: ts.Node) => string): string {
    const specifier = this.#rebase(
      ((node.argument as ts.LiteralTypeNode).literal as ts.StringLiteral).text,
      site,
    );
    const [first = '*', ...rest] = node.qualifier?.getText().split('.') ?? [];
    const preferred =
      isName(first) && first !== 'default' ? first : posix.basename(specifier).replace(/\..*|\W/g, '');
    const name = [this.use(specifier, first, preferred || 'Imported', false), ...rest].join('.');
    const args = node.typeArguments ? `<${node.typeArguments.map(copy).join(', ')}>` : '';
    return `${node.isTypeOf ? 'typeof ' : ''}${name}${args}`;
  }
}

function namesIn(code: string): Set<string> {
  const file = ts.createSourceFile('', code, ts.ScriptTarget.Latest, true);
  return new Set(
    findAll(file, ts.isIdentifier)
      .filter(isReference)
      .map(({ text }) => text),
  );
}

function statementsFor(from: string, all: readonly Import[]): string[] {
  const keyword = (isValue: boolean): string => (isValue ? 'import' : 'import type');
  const named = all
    .filter(({ name }) => !/^(\*|=|default)$/.test(name))
    .sort((a, b) => byText(a.name, b.name));
  const hasValue = named.some(({ isValue }) => isValue);
  const list = named.map(
    ({ name, local, isValue }) =>
      `${hasValue && !isValue ? 'type ' : ''}${name === local ? name : `${isName(name) ? name : quote(name)} as ${local}`}`,
  );
  return [
    ...all
      .filter((one) => !named.includes(one))
      .map(({ name, local, isValue }) =>
        name === '='
          ? `${keyword(isValue)} ${local} = require(${from});`
          : `${keyword(isValue)} ${name === '*' ? '* as ' : ''}${local} from ${from};`,
      ),
    ...(named.length > 0 ? [`${keyword(hasValue)} { ${list.join(', ')} } from ${from};`] : []),
  ];
}
