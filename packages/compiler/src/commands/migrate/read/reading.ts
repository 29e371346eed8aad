import ts from 'typescript';
import { declaredName } from '../../../read/infer/symbols';
import { findAll } from '../../../read/project/program';
import { packageFinder } from '../../../shared/packages';
import { Refusal, refuse } from '../model';
import type { Details, Guard, Id, Need, Note, Registration, Typed, Unit } from '../model';
import { guardsOf, hostOf, loopOf } from './guards';
import { decoratorsOf, excerpt, lastName, Syntax, unwrap } from './syntax';

/** A look-up in the old container. One that only `asks` gives whether the key is there. */
export type Lookup = Need & { readonly asks?: boolean; readonly async?: boolean };

/** What differs between the containers. */
export interface Dialect {
  readonly title: string;
  /** The package that a project imports. */
  readonly package: string;
  /** The packages that declare its API. */
  readonly packages: RegExp;
  /** What a second registration of a key does: adds to the first, replaces it, or both. */
  readonly repeats: 'add' | 'replace' | 'both' | 'separate';
  /** Whether a single that needs something scoped becomes scoped. */
  readonly bubbles?: boolean;
  read(reading: Reading): void;
  lookupOf(reading: Reading, node: ts.Node): Lookup | undefined;
}

/** A call or decorator of the container's API. */
export interface Use {
  readonly name: string;
  readonly args: readonly ts.Expression[];
  readonly node: ts.Node;
}

/** One project being read: what has been found, and the questions that every reader asks. */
export class Reading extends Syntax {
  readonly dialect: Dialect;
  readonly sources: readonly ts.SourceFile[];
  readonly calls: readonly ts.CallExpression[];
  readonly classes: readonly ts.ClassDeclaration[];
  readonly units = new Map<ts.Node, Unit>();
  readonly notes: Note[] = [];
  /** The code that the modules replace. A variable that only this code uses can move with it. */
  readonly wiring = new Set<ts.Node>();
  readonly ids = new Map<unknown, Id>();
  readonly #packageOf = packageFinder();
  readonly #nowhere = ts.createSourceFile('', '', ts.ScriptTarget.Latest);

  constructor(checker: ts.TypeChecker, sources: readonly ts.SourceFile[], dialect: Dialect) {
    super(checker);
    this.dialect = dialect;
    this.sources = sources;
    // By their ends, so that the calls of a chain are in the order in which they run.
    this.calls = sources.flatMap((source) =>
      findAll(source, ts.isCallExpression).sort((a, b) => a.end - b.end),
    );
    this.classes = sources.flatMap((source) => findAll(source, ts.isClassDeclaration));
  }

  /** The package that declares something, if the project has only its types. */
  packageOf(declaration: ts.Node | undefined): string | undefined {
    const source = declaration?.getSourceFile();
    return source?.isDeclarationFile ? this.#packageOf(source.fileName)?.name : undefined;
  }

  /** Whether a package's declaration may have had the container's decorators, which its types do not show. */
  mayHideDecorators(declaration: ts.Node | undefined): boolean {
    const source = declaration?.getSourceFile();
    const found = source?.isDeclarationFile ? this.#packageOf(source.fileName) : undefined;
    if (!found) return false;
    const { dependencies, peerDependencies, devDependencies } = found.manifest;
    return (
      this.isOwn(declaration) ||
      this.dialect.package in { ...dependencies, ...peerDependencies, ...devDependencies }
    );
  }

  /** Whether the old container's packages declare it. */
  isOwn(declaration: ts.Node | undefined): boolean {
    return this.dialect.packages.test(this.packageOf(declaration) ?? '');
  }

  /** The name of the container's export that an expression refers to, however it was imported. */
  exportName(node: ts.Expression): string | undefined {
    const symbol = this.symbolOf(this.follow(node));
    return symbol && this.isOwn(symbol.declarations?.[0]) ? declaredName(symbol) : undefined;
  }

  /** The name of a call to one of the container's methods, even a destructured one, if it is among `names`. */
  methodName(node: ts.Node, names: RegExp): string | undefined {
    const name = ts.isCallExpression(node) && lastName(node.expression);
    if (!name || !names.test(name)) return undefined;
    const signatures = this.checker
      .getTypeAtLocation(node.expression)
      .getNonNullableType()
      .getCallSignatures();
    return signatures.some(({ declaration }) => this.isOwn(declaration)) ? name : undefined;
  }

  /** Whether a value is the old container, or something that resolves from it. */
  isContainer(node: ts.Node): boolean {
    const symbol = this.checker.getTypeAtLocation(node).getNonNullableType().getSymbol();
    return (
      !!symbol && /(Container|Context|ModuleRef)$/.test(symbol.name) && this.isOwn(symbol.declarations?.[0])
    );
  }

  /** The container's decorators on a node. One of the project's that only wraps one counts as that one. */
  decorators(node: ts.Node): Use[] {
    return decoratorsOf(node).flatMap(({ expression }) => this.useOf(expression) ?? []);
  }

  /** A call of one of the container's functions, directly or through a constant or a wrapper with no parameters. */
  useOf(start: ts.Expression, depth = 0): Use | undefined {
    const node = this.follow(start);
    if (!ts.isCallExpression(node) || depth > 5) return undefined;
    const name = this.exportName(node.expression);
    if (name) return { name, args: node.arguments, node };
    const wrapper = this.functionOf(node.expression);
    if (!wrapper || wrapper.parameters.length > 0) return undefined;
    const [only, ...others] = ts.isBlock(wrapper.body) ? wrapper.body.statements : [];
    const result = only && ts.isReturnStatement(only) && others.length === 0 ? only.expression : wrapper.body;
    return result && !ts.isBlock(result) ? this.useOf(result, depth + 1) : undefined;
  }

  /** The one identifier that has an identity. */
  id(identity: unknown, name: string, written = name, byClass?: ts.Node): Id {
    const id = this.ids.get(identity) ?? { name, written, declared: [], class: byClass };
    this.ids.set(identity, id);
    return id;
  }

  /** The identifier that is a class. */
  classId(declaration: ts.ClassDeclaration, mention: ts.Node): Id {
    return this.id(declaration, declaration.name?.text ?? mention.getText(), undefined, mention);
  }

  /** The identifier that an expression is. */
  idOf(start: ts.Expression): Id {
    const node = this.follow(start);
    const declaration = this.classOf(node);
    if (declaration) return this.classId(declaration, node);
    const given = unwrap(start);
    const text = this.text(node);
    const isByName = this.turn.size === 0 && lastName(given) !== 'name';
    const named = (identity: unknown, fallback = 'Token'): Id =>
      this.id(identity, (isByName && lastName(given)) || fallback, given.getText());
    if (text !== undefined) return named(`text ${text}`, text);

    const description = ts.isCallExpression(node) && node.arguments[0] && this.text(node.arguments[0]);
    if (description && node.expression.getText() === 'Symbol.for')
      return named(`symbol ${description}`, description);
    // Any other value is one identifier only if it is made once, as the constant that was followed to it.
    const isMadeOnce = node !== given && ts.isSourceFile(hostOf(node));
    const isUnique =
      ts.isNewExpression(node) || (ts.isCallExpression(node) && node.expression.getText() === 'Symbol');
    if (isMadeOnce && isUnique) return named(node, description || undefined);
    const constant = this.symbolOf(node)?.valueDeclaration;
    if (constant && ts.isVariableDeclaration(constant) && this.packageOf(constant)) return named(constant);
    return refuse(`the identifier ${excerpt(given)} is only known at run time`);
  }

  /** The qualifier that an expression is. */
  qualifierOf(node: ts.Expression | undefined): string {
    const identity = node && this.text(node);
    if (node && identity === undefined && /^Symbol\b/.test(this.follow(node).getText()))
      return this.idOf(node).name;
    return identity ?? refuse('its name is only known at run time');
  }

  /** The type of an expression, or of a declaration with or without an annotation. */
  typeOf(site: ts.Node, node?: ts.TypeNode): Typed {
    return {
      site,
      node,
      type: node ? this.checker.getTypeFromTypeNode(node) : this.checker.getTypeAtLocation(site),
    };
  }

  /** What calling a function gives, once awaited where the container does that. */
  resultOf(callee: ts.Expression, awaits: boolean): Pick<Details, 'gives' | 'async'> {
    const [signature] = this.checker.getTypeAtLocation(callee).getCallSignatures();
    const result = signature?.getReturnType() ?? this.checker.getAnyType();
    const type = (awaits && this.checker.getAwaitedType(result)) || result;
    return { gives: { type, site: callee }, async: type !== result };
  }

  /** The module of a file, function or class. */
  unitOf(host: ts.Node): Unit {
    const unit = this.units.get(host) ?? { name: '', host, entries: [] };
    this.units.set(host, unit);
    return unit;
  }

  /** The module of the classes that register themselves, or that the container builds unasked. */
  classUnit(): Unit {
    return Object.assign(this.unitOf(this.#nowhere), { name: 'classes' });
  }

  /** Adds a registration. If `describe` refuses, it is added with the reason. */
  register(
    unit: Unit,
    site: ts.Node,
    guards: readonly Guard[],
    id: () => Id,
    describe: () => Details,
  ): Registration {
    const registration: Registration = { site, guards, lifetime: 'factory' };
    for (const { test } of guards) this.wiring.add(test);
    unit.entries.push(registration);
    registration.problem = attempt(() => {
      registration.id = id();
      Object.assign(registration, describe());
    });
    return registration;
  }

  /** Reads a statement that registers: once, or once for each turn of a loop over a list that is written out. */
  eachRun(site: ts.Node, read: (guards: readonly Guard[]) => void, id: () => Id): void {
    const host = hostOf(site);
    const run = (node: ts.Node, guards: readonly Guard[]): void => {
      const around = ts.findAncestor(
        node.parent,
        (one) => one === host || loopOf(one) !== undefined,
      ) as ts.Node;
      const loop = around !== host && loopOf(around);
      if (!loop) return read(guards);
      const items = this.items(loop.list);
      if (!loop.variable || items.some((item) => item.node === loop.list))
        refuse(`it is in a loop over ${excerpt(loop.list)}, which is only known at run time`);
      for (const item of items) {
        this.turn.set(loop.variable, item.node);
        run(around, [...guards, ...item.guards]);
      }
    };
    this.wiring.add(site);
    const problem = attempt(() => run(site, guardsOf(site)));
    this.turn.clear();
    if (problem) this.register(this.unitOf(host), site, [], id, () => refuse(problem)).problem = problem;
  }
}

/** Does some work, and gives the reason if it refuses. */
export function attempt(work: () => void): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
