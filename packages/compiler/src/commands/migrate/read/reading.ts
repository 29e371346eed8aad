import ts from 'typescript';
import { hostOf, loopOf } from '../../../read/evaluate/guards';
import type { Sources } from '../../../read/evaluate/sources';
import { declaredName } from '../../../read/infer/symbols';
import { findAll } from '../../../read/project/program';
import { packageFinder } from '../../../shared/packages';
import { attempt, refuse } from '../model';
import type { Details, Guard, Id, Need, Note, Registration, Typed, Unit } from '../model';
import { grouped } from '../text';
import { Callers } from './callers';
import { Lists } from './lists';
import { decoratorsOf, excerpt, isCode, lastName, namedLoopOf, unwrap } from './nodes';
import type { Origin } from './origins';

import type { Run } from './walk';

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
  /** Whether a child container is a container like any other, and not a scope. */
  readonly hasChildren?: boolean;
  /** The names of the methods that look something up. */
  readonly lookups: RegExp;
  /** Whether a call registers, or loads a module. */
  isSite?(reading: Reading, call: ts.CallExpression): boolean;
  /** Whether a function is that of a module, which runs when a container loads it. */
  isModule?(reading: Reading, code: ts.Node): boolean;
  /** The kind of container that an expression makes, if it makes one. */
  containerAt?(reading: Reading, node: ts.Expression): 'root' | 'child' | undefined;
  /** What a class says of its lifetime and hooks. */
  factsOf?(reading: Reading, declaration: ts.ClassDeclaration): string[];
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
export class Reading extends Lists {
  readonly dialect: Dialect;
  /** The files of the program that is read. */
  readonly sources: readonly ts.SourceFile[];
  /** The files of all the project's programs. */
  readonly project: readonly ts.SourceFile[];
  readonly calls: readonly ts.CallExpression[];
  readonly classes: readonly ts.ClassDeclaration[];
  readonly containers: readonly Origin[];
  readonly callers: Callers;
  /** The modules, by their hosts. A host's second container has a key of its own. */
  readonly units = new Map<unknown, Unit>();
  /** The files and functions that were read by themselves, and not as a part of their callers. */
  readonly hosts = new Set<ts.Node>();
  /** Whether all the wiring could be seen. */
  isWhole = true;
  readonly notes: Note[] = [];
  /** The code that the modules replace. A variable that only this code uses can move with it. */
  readonly wiring = new Set<ts.Node>();
  readonly ids = new Map<unknown, Id>();
  readonly #packageOf = packageFinder();
  readonly #news: Map<ts.Node, { made: ts.NewExpression }[]>;
  #run: Run | undefined;
  #building: Registration | undefined;
  #isFinished = false;

  constructor(
    checker: ts.TypeChecker,
    code: Sources,
    project: readonly ts.SourceFile[],
    sources: readonly ts.SourceFile[],
    dialect: Dialect,
  ) {
    const classes = sources.flatMap((source) => findAll(source, ts.isClassDeclaration));
    super(checker, classes, code);
    this.dialect = dialect;
    this.project = project;
    this.sources = sources;
    // By their ends, so that the calls of a chain are in the order in which they run.
    this.calls = sources.flatMap((source) =>
      findAll(source, ts.isCallExpression).sort((a, b) => a.end - b.end),
    );
    this.classes = classes;
    const news = sources.flatMap((source) => findAll(source, ts.isNewExpression));
    const instances = news.flatMap((made) => {
      const declaration = this.classOf(made.expression);
      return declaration ? this.lineageOf(declaration).map((type) => ({ type, made })) : [];
    });
    this.#news = grouped(instances, ({ type }) => type);
    this.containers = [...news, ...this.calls].flatMap((node) => {
      const kind = this.within(() => dialect.containerAt?.(this, node));
      return kind ? { node, isChild: kind === 'child' } : [];
    });
    this.callers = new Callers(this);
  }

  /** Once all is read, a function that ran once has the arguments of that call in every turn. */
  finish(): void {
    this.#isFinished = true;
    this.turn = new Map();
  }

  override given(declaration: ts.Node): ts.Expression | undefined {
    const latest = this.#isFinished && this.latest.get(declaration);
    return super.given(declaration) ?? (latest && !this.isRepeated(declaration) ? latest : undefined);
  }

  /** Each `new` of a class, or of a subclass. */
  instancesOf(declaration: ts.Node): ts.NewExpression[] {
    return (this.#news.get(declaration) ?? []).map(({ made }) => made);
  }

  /** Whether code may run more than once for one module: in a loop, or in a helper with several calls. */
  isRepeated(node: ts.Node, seen = new Set<ts.Node>()): boolean {
    for (let one = ts.isClassLike(node) ? node : node.parent; one && !this.hosts.has(one); one = one.parent) {
      if (loopOf(one) || ts.isIterationStatement(one, false)) return true;
      if (ts.isClassLike(one) && this.instancesOf(one).length > 1) return true;
      if (!isCode(one) || seen.has(one)) continue;
      const [only, ...others] = this.callers.of(one);
      if (others.length > 0 || (only && (namedLoopOf(only) || this.isRepeated(only, seen.add(one)))))
        return true;
    }
    return false;
  }

  /** Notes wiring that cannot be seen, so that the total is not known. */
  unseen(site: ts.Node, message: string): void {
    this.isWhole = false;
    if (!this.notes.some((note) => note.site === site)) this.notes.push({ site, message });
  }

  /** Whether a value is the container, or Inversify's `bind` alone or in an object. */
  canRegister(node: ts.Node): boolean {
    const type = this.checker.getTypeAtLocation(node);
    const member = type.getProperty('bind');
    const signatures = [type, ...(member ? [this.checker.getTypeOfSymbol(member)] : [])].flatMap((one) =>
      one.getCallSignatures(),
    );
    return this.isContainer(node) || signatures.some(({ declaration }) => this.isOwn(declaration));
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
    const symbol = this.symbolOf(this.within(() => this.follow(node)));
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
      !!symbol &&
      /(Container|Context|ModuleRef)$/.test(declaredName(symbol)) &&
      this.isOwn(symbol.declarations?.[0])
    );
  }

  /** The container's decorators on a node. One of the project's that only wraps one counts as that one. */
  decorators(node: ts.Node): Use[] {
    return decoratorsOf(node).flatMap(({ expression }) => this.useOf(expression) ?? []);
  }

  /** A call of one of the container's functions, directly or through constants and wrappers. */
  useOf(start: ts.Expression): Use | undefined {
    const node = this.follow(start);
    const name = ts.isCallExpression(node) && this.exportName(node.expression);
    return name ? { name, args: node.arguments, node } : undefined;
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
    return this.within(() => this.#idOf(this.unbound(start)));
  }

  #idOf(start: ts.Expression): Id {
    const given = unwrap(start);
    const isOfTurn = findAll(given, ts.isIdentifier).some((name) => this.isBound(name));
    const node = this.follow(start);
    const declaration = this.classOf(node);
    if (declaration) return this.classId(declaration, node);
    const text = this.text(node);
    const isByName = !isOfTurn && lastName(given) !== 'name';
    const named = (identity: unknown, fallback = 'Token'): Id =>
      this.id(identity, (isByName && lastName(given)) || fallback, isOfTurn ? fallback : given.getText());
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
    const [signature] = this.valueType(callee).getCallSignatures();
    const result = signature?.getReturnType() ?? this.checker.getAnyType();
    const type = (awaits && this.checker.getAwaitedType(result)) || result;
    return { gives: { type, site: callee }, async: type !== result };
  }

  /** The module of a file, function or class: one for each container that it registers on. */
  unitOf(host: ts.Node, container?: ts.Node): Unit {
    const first = this.units.get(host);
    const isAnother = container && first?.container && first.container !== container;
    const known = isAnother
      ? [...this.units.values()].find((one) => one.host === host && one.container === container)
      : first;
    const unit = known ?? { name: '', host, entries: [] };
    if (!known) this.units.set(first ? unit : host, unit);
    unit.container ??= container;
    return unit;
  }

  /** The module that gets what a run registers. */
  unitFor({ host, origin }: Run): Unit {
    return this.unitOf(host, origin?.isChild ? undefined : origin?.node);
  }

  /** A module that stands for no one place of the project. */
  sharedUnit(name: string): Unit {
    const known = [...this.units.values()].find(
      (one) => one.name === name && !one.host.getSourceFile().fileName,
    );
    return known ?? Object.assign(this.unitOf(ts.createSourceFile('', '', ts.ScriptTarget.Latest)), { name });
  }

  /** The module of the classes that register themselves, or that the container builds unasked. */
  classUnit(): Unit {
    return this.sharedUnit('classes');
  }

  /** Reads what one run of a call registers. */
  during(run: Run, read: () => void): void {
    const before = this.#run;
    this.#run = run;
    read();
    this.#run = before;
  }

  /** Says which class the registration that is being read builds, and what is known of it should the rest be refused. */
  builds(declaration: ts.ClassDeclaration | undefined, known: Partial<Details> = {}): void {
    const facts = declaration && this.within(() => this.dialect.factsOf?.(this, declaration));
    Object.assign(this.#building ?? {}, known, { built: declaration, facts });
  }

  /** Adds a registration. If `describe` refuses, it is added with the reason. */
  register(
    unit: Unit,
    written: ts.Node,
    guards: readonly Guard[],
    id: () => Id,
    describe: () => Details,
  ): Registration {
    const run = this.#run;
    const serial = run?.serial;
    const registration: Registration = {
      site: (this.isRepeated(written) && run?.calls[0]) || written,
      written,
      via: run?.calls[0],
      serial,
      guards: guards.map((guard) => (this.isRepeated(guard.test) ? { serial, ...guard } : guard)),
      lifetime: 'factory',
      child: run?.origin?.isChild ? run.origin.node : undefined,
    };
    for (const { test } of guards) this.wiring.add(test);
    unit.entries.push(registration);
    const outer = this.#building;
    this.#building = registration;
    this.within(() => {
      const problem = attempt(() => {
        registration.id = id();
        Object.assign(registration, describe());
      });
      registration.problem = run?.problem ?? problem;
      registration.turn = this.turn;
    });
    this.#building = outer;
    return registration;
  }
}
