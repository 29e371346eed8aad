// The variables that wiring uses and no import can reach. One that only the wiring uses moves with it. One that
// other code uses too stays where it is, and the module becomes a function that is handed it.
import ts from 'typescript';
import { declaredBy, lookUp, ownerOf, writtenBy } from '../../read/evaluate/declarations';
import { findAll } from '../../read/project/program';
import { isInclude, refuse } from './model';
import type { Guard, Include, Registration, Unit } from './model';
import { hostOf, mayLeave } from '../../read/evaluate/guards';
import { areExclusive, guardsOf } from './read/conditions';
import { attempt } from './model';
import type { Reading } from './read/reading';
import { isInside, unwrap } from './read/nodes';
import { isReference, scan } from './scan';
import { grouped } from './text';

/** A declaration, and the statements after it that set its variables up. */
export interface SetUp {
  readonly declaration: ts.Statement;
  readonly statements: ts.Statement[];
  /** The entries that need it, directly or through another set-up. A condition counts as an entry of its own. */
  readonly users: Map<Registration | Include | ts.Node, Unit>;
  stays: boolean;
}

/** What copying some code takes. */
export interface Luggage {
  /** Statements to copy into the definition's own function. */
  readonly inside: ts.Statement[];
  /** Set-ups to copy into the module, before its definitions. */
  readonly before: SetUp[];
  /** What the module must be handed, each with a mention. */
  readonly parameters: Map<ts.NamedDeclaration, ts.Node>;
}

/** The code that an entry copies. */
export function codeOf(entry: Registration | Include): ts.Node[] {
  if (isInclude(entry)) return [];
  const { recipe, close } = entry;
  const own = recipe?.kind === 'code' ? recipe.body : recipe?.kind === 'call' ? recipe.callee : undefined;
  return [...(own ? [own] : []), ...(close && 'kind' in close ? [close] : [])];
}

/** The code in a condition. */
export const codeIn = ({ test, equals }: Guard): ts.Node[] =>
  typeof equals === 'object' ? [test, equals] : [test];

const statementsOf = (node: ts.Node): readonly ts.Statement[] => (node as ts.Block).statements ?? [];

/** Such a line tells of the old set-up, and changes nothing in it. */
const isLogging = (node: ts.Node): boolean =>
  ts.isExpressionStatement(node) &&
  ts.isCallExpression(node.expression) &&
  /log[^.]*\.(trace|debug|info|log)$/i.test(node.expression.expression.getText());

/** Decides where each variable goes. */
export class Locals {
  readonly #reading: Reading;
  readonly #setUps = new Map<ts.Node, SetUp>();
  /** The set-up that each statement is part of. */
  readonly #owners = new Map<ts.Node, SetUp>();
  readonly #blocks = new Set<ts.Node>();
  readonly #mentions = new Map<ts.Node, Map<ts.Node | undefined, ts.Identifier[]>>();
  readonly #holdsWiring = new Set<ts.Node>();

  constructor(reading: Reading) {
    this.#reading = reading;
    for (const start of reading.wiring) {
      for (let node = start; node && !this.#holdsWiring.has(node); node = node.parent)
        this.#holdsWiring.add(node);
    }
    for (const unit of reading.units.values()) {
      for (const entry of unit.entries) {
        reading.within(() => {
          for (const node of isInclude(entry) ? (entry.call?.arguments ?? []) : codeOf(entry))
            this.#reach(node, entry, unit);
          for (const node of entry.guards.flatMap(codeIn)) this.#reach(node, node, unit);
        }, entry.turn);
      }
    }
    const needed = [...this.#setUps.values()].filter(({ users }) => users.size > 0);
    for (let changed = true; changed;) {
      const staying = needed.filter((setUp) => !setUp.stays && this.#mustStay(setUp));
      for (const setUp of staying) setUp.stays = true;
      changed = staying.length > 0;
    }
  }

  /** What must go with some code. `user` is the registration, if its function runs once and may hold a set-up. `child` makes its container. */
  luggageOf(nodes: readonly ts.Node[], user?: Registration, child?: ts.Node): Luggage {
    const luggage: Luggage = { inside: [], before: [], parameters: new Map() };
    const seen = new Set<SetUp>();
    const visit = (node: ts.Node, mayBeInside: boolean): void => {
      const { problem, locals, lookups } = scan(this.#reading, node);
      if (problem) refuse(problem);
      if (lookups.length > 0 && !mayBeInside && !nodes.includes(node)) refuse(sharedLookup, 'container');
      for (const [declaration, mention] of locals) {
        const setUp = this.#setUpOf(declaration);
        const fitsInside =
          !!setUp && !setUp.stays && mayBeInside && this.#fitsInside(setUp, user as Registration);
        if (!fitsInside) this.#checkSingle(declaration, setUp, child);
        if (!setUp || setUp.stays) {
          this.#checkParameter(declaration, setUp);
          luggage.parameters.set(declaration, mention);
        } else if (!seen.has(setUp)) {
          seen.add(setUp);
          if (fitsInside) luggage.inside.push(...setUp.statements);
          else luggage.before.push(this.#checkShared(setUp));
          for (const statement of setUp.statements) visit(statement, fitsInside);
        }
      }
    };
    for (const node of nodes) visit(node, user !== undefined);
    luggage.inside.sort((a, b) => a.pos - b.pos);
    return luggage;
  }

  /** The statements among a module's registrations that neither move with a variable nor stay with one. */
  leftBehind({ host, entries }: Unit): ts.Statement[] {
    const end = entries.reduce(
      (last, { site }) => (isInside(site, host) ? Math.max(last, site.pos) : last),
      0,
    );
    const isTaken = (node: ts.Node): boolean =>
      (this.#owners.get(node)?.users.size ?? 0) > 0 || this.#reading.wiring.has(node);
    return findAll(host, ts.isExpressionStatement).filter(
      (one) =>
        one.end <= end &&
        hostOf(one) === host &&
        !this.#holdsWiring.has(one) &&
        !isLogging(one) &&
        !ts.isStringLiteral(one.expression) &&
        !ts.findAncestor(one, isTaken),
    );
  }

  #fitsInside(setUp: SetUp, user: Registration): boolean {
    const users = [...setUp.users.keys()];
    if (users.some((one) => !('guards' in one))) return false;
    if (this.#isLookup(setUp)) return true;
    const isRepeated = this.#reading.isRepeated(setUp.declaration);
    const isAlone = users.every(
      // Each call of a helper has the variable anew.
      (one) =>
        one === user ||
        (isRepeated &&
          (one as Registration).written === user.written &&
          (one as Registration).serial !== user.serial) ||
        areExclusive((one as Registration).guards, user.guards),
    );
    return isAlone && user.lifetime === 'constant' && !ts.isFunctionDeclaration(setUp.declaration);
  }

  /** `const logger = container.get(Logger)`, which each definition that uses it can repeat. */
  #isLookup({ declaration, statements }: SetUp): boolean {
    const [only, ...others] = ts.isVariableStatement(declaration)
      ? declaration.declarationList.declarations
      : [];
    const [lookup] = scan(this.#reading, declaration).lookups;
    return (
      statements.length === 1 &&
      others.length === 0 &&
      !!only?.initializer &&
      lookup?.site === unwrap(only.initializer)
    );
  }

  /** A function or a plain constant, of which a copy is as good as the original. */
  #isPure({ declaration, statements }: SetUp): boolean {
    const isPlain = ({ initializer }: ts.VariableDeclaration): boolean =>
      !!initializer && (ts.isLiteralExpression(unwrap(initializer)) || ts.isFunctionLike(initializer));
    if (!ts.isVariableStatement(declaration)) return true;
    const { flags, declarations } = declaration.declarationList;
    return statements.length === 1 && (flags & ts.NodeFlags.Const) !== 0 && declarations.every(isPlain);
  }

  /** A module has one of each variable, so it cannot take one that the old code had anew for each call or child. */
  #checkSingle(declaration: ts.NamedDeclaration, setUp: SetUp | undefined, child: ts.Node | undefined): void {
    if (
      setUp &&
      this.#isPure(setUp) &&
      setUp.statements.every(
        (one) => !findAll(one, ts.isIdentifier).some((name) => this.#reading.isBound(name)),
      )
    )
      return;
    const name = `\`${declaration.name?.getText()}\``;
    const owner = ownerOf(declaration);
    const isOutside =
      ts.isSourceFile(owner) || (!!child && owner !== ownerOf(child) && isInside(child, owner));
    if (child && !isOutside)
      refuse(`${name} differs for each child container. Supply it to the scope`, 'child');
    if (this.#reading.isRepeated(declaration))
      refuse(`${name} changes with each call of its function, or each turn of a loop`, 'variable');
  }

  #checkShared(setUp: SetUp): SetUp {
    if (new Set(setUp.users.values()).size > 1 && !this.#isPure(setUp))
      refuse(
        `several modules share \`${declaredBy(setUp.declaration)[0]?.name?.getText()}\`. Export it`,
        'variable',
      );
    return setUp;
  }

  #checkParameter(declaration: ts.NamedDeclaration, setUp: SetUp | undefined): void {
    const name = `\`${declaration.name?.getText()}\``;
    if (ts.isClassLike(declaration) || ts.isEnumDeclaration(declaration))
      refuse(`${name} is not exported. Export it`, 'not-exported');
    if (!setUp) return;
    if (scan(this.#reading, setUp.declaration).lookups.length > 0)
      refuse(`${name} is built from the old container, and other code uses it too`, 'container');
    const mentions = this.#mentionsOf(declaration);
    const first = mentions.find((one) => this.#isWiring(one));
    if (
      mentions.some(
        (one) =>
          writtenBy(one.parent) === one &&
          (one.pos > (first?.pos ?? 0) || hostOf(one) !== hostOf(declaration)),
      )
    )
      refuse(`${name} is assigned again later`, 'variable');
  }

  #reach(node: ts.Node, user: Registration | Include | ts.Node, unit: Unit): void {
    for (const declaration of scan(this.#reading, node).locals.keys()) {
      const setUp = this.#setUpOf(declaration);
      if (!setUp || setUp.users.has(user)) continue;
      setUp.users.set(user, unit);
      for (const statement of setUp.statements) this.#reach(statement, user, unit);
    }
  }

  #setUpOf(declaration: ts.Node): SetUp | undefined {
    const statement = ts.findAncestor(
      declaration,
      (one) => ts.isStatement(one) || ts.isParameter(one) || ts.isClassElement(one),
    );
    if (!statement || !(ts.isVariableStatement(statement) || ts.isFunctionDeclaration(statement)))
      return undefined;
    this.#divide(statement.parent);
    return this.#setUps.get(statement);
  }

  /** Gives each plain statement of a block to the latest of the block's variables that it mentions. */
  #divide(block: ts.Node): void {
    if (this.#blocks.has(block)) return;
    this.#blocks.add(block);
    for (const statement of statementsOf(block)) {
      let owner: SetUp | undefined;
      if (ts.isVariableStatement(statement) || ts.isFunctionDeclaration(statement)) {
        owner = { declaration: statement, statements: [], users: new Map(), stays: false };
        this.#setUps.set(statement, owner);
      } else if (
        !this.#holdsWiring.has(statement) &&
        !isLogging(statement) &&
        !mayLeave(statement) &&
        !/Declaration|Export/.test(ts.SyntaxKind[statement.kind])
      ) {
        const mentioned = [...scan(this.#reading, statement).locals.keys()]
          .map((one) => ts.findAncestor(one, ts.isVariableStatement))
          .flatMap((one) => (one?.parent === block && this.#setUps.get(one)) || []);
        owner = mentioned.sort((a, b) => a.declaration.pos - b.declaration.pos).at(-1);
      }
      owner?.statements.push(statement);
      if (owner) this.#owners.set(statement, owner);
    }
  }

  #mentionsOf(declaration: ts.Node): ts.Identifier[] {
    const source = declaration.getSourceFile();
    if (!this.#mentions.has(source)) {
      const names = findAll(source, ts.isIdentifier).filter(isReference);
      this.#mentions.set(
        source,
        grouped(names, (name) => lookUp(name.text, name)?.declaration),
      );
    }
    return this.#mentions.get(source)?.get(declaration) ?? [];
  }

  #isWiring(node: ts.Node): boolean {
    return ts.findAncestor(node, (one) => this.#reading.wiring.has(one)) !== undefined;
  }

  #mustStay(setUp: SetUp): boolean {
    const scans = setUp.statements.map((statement) => scan(this.#reading, statement));
    if (scans.some(({ problem }) => problem) || attempt(() => guardsOf(setUp.declaration))) return true;
    if (this.#isPure(setUp) || this.#isLookup(setUp)) return false;
    // A shared variable whose later statements use the old container cannot be set up before the new one exists.
    if (
      setUp.users.size > 1 &&
      scans[0]?.lookups.length === 0 &&
      scans.some(({ lookups }) => lookups.length > 0)
    )
      return true;

    const mentions = declaredBy(setUp.declaration).flatMap((one) => this.#mentionsOf(one));
    const firstUse = Math.min(...mentions.filter((one) => this.#isWiring(one)).map(({ pos }) => pos));
    if (setUp.statements.some(({ pos }) => pos > firstUse)) return true;
    const moves = (node: ts.Node): boolean => {
      const owner = this.#owners.get(node);
      return isLogging(node) || (owner !== undefined && owner.users.size > 0 && !owner.stays);
    };
    if (mentions.some((one) => !this.#isWiring(one) && !ts.findAncestor(one, moves))) return true;
    // What is made from something that stays, or handed to it, is part of the same piece of work.
    const touchesStaying = scans.some(({ locals }) =>
      [...locals.keys()].some((one) => !isInside(one, setUp.declaration) && this.#setUpOf(one)?.stays),
    );
    return touchesStaying && scans.every(({ lookups }) => lookups.length === 0);
  }
}

const sharedLookup =
  'it uses a variable that is built from the container and shared. Give that a definition of its own';
