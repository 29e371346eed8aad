import ts from 'typescript';
import { findAll } from '../project/program';
import { writtenBy } from './declarations';
import { declarations, fromExpression, type CalleeOf } from './flow';
import type { Importers } from './references';
import { end, fromDeclaration, fromFile, intoOwner, nameOf, result, selvesIn, type Holder } from './trail';

/** Ends the trail of a value that a recursion wraps without end. */
const maxPath = 12;

const isOfThis = (node: ts.Node): boolean =>
  (node as ts.PropertyAccessExpression).expression?.kind === ts.SyntaxKind.ThisKeyword;

/** Where a trail led. */
interface Trail {
  /** The expressions that took the last step of a path with an {@link end}. */
  readonly ends: ts.Node[];
  /** The first place that writes to the value, or hands it to what cannot be followed. */
  readonly lostAt?: ts.Node;
}

/** Follows a value forwards, to every use of it in the program. */
export class Tracker {
  readonly #importers: Importers;
  readonly #calleeOf: CalleeOf;
  readonly #trails = new Map<ts.Node, Trail>();

  readonly #assigned: ReadonlySet<string>;

  constructor(importers: Importers, calleeOf: CalleeOf, files: readonly ts.SourceFile[]) {
    const writes = files.flatMap((file) => findAll(file, (node): node is ts.Node => !!writtenBy(node)));
    const targets = writes.map((write) => writtenBy(write) as ts.Expression).filter((one) => !isOfThis(one));
    this.#assigned = new Set(
      targets.flatMap((one) => {
        if (ts.isPropertyAccessExpression(one)) return one.name.text;
        return ts.isElementAccessExpression(one) ? nameOf(one.argumentExpression) : [];
      }),
    );
    this.#importers = importers;
    this.#calleeOf = calleeOf;
  }

  /** Whether the project assigns to a member of this name, as in `process.env.MODE = 'test'`. */
  assigns(name: string): boolean {
    return this.#assigned.has(name);
  }

  /** The first place that may change the list or object that `origin` makes, or assign to a static member. */
  changeTo(origin: ts.Node): ts.Node | undefined {
    if (ts.isCallExpression(origin) && origin.expression.getText() === 'Object.freeze') return undefined;
    return this.#follow(origin, () => {
      if (ts.isPropertyDeclaration(origin)) return intoOwner(origin, [end]) ?? [];
      const selves = ts.isObjectLiteralExpression(origin) ? selvesIn(origin) : [];
      return [origin, ...selves].map((node) => [node, []]);
    }).lostAt;
  }

  /** The calls of a function, under any name, and a place from which others may be made. */
  callsOf(owner: ts.Node): { calls: ts.CallExpression[]; lostAt: ts.Node | undefined } {
    const { ends, lostAt } = this.#follow(owner, () => [[owner, [result, end]]]);
    return { calls: ends.filter(ts.isCallExpression), lostAt };
  }

  #follow(origin: ts.Node, start: () => Holder[]): Trail {
    const trail = this.#trails.get(origin) ?? this.#walk(start());
    this.#trails.set(origin, trail);
    return trail;
  }

  #walk(holders: Holder[]): Trail {
    const ends: ts.Node[] = [];
    let lostAt;
    const seen = new Map<ts.Node, Set<string>>();
    for (const [node, path] of holders) {
      const paths = seen.get(node) ?? new Set<string>();
      if (paths.has(JSON.stringify(path))) continue;
      seen.set(node, paths.add(JSON.stringify(path)));
      if (path.length > maxPath) return { ends, lostAt: lostAt ?? node };
      if (path[0] === end) {
        ends.push(node);
        continue;
      }
      const next = this.#next(node, path);
      if (next) holders.push(...next);
      else lostAt ??= node;
    }
    return { ends, lostAt };
  }

  #next(...[node, path]: Holder): Holder[] | undefined {
    if (ts.isSourceFile(node)) return fromFile(this.#importers, node, path);
    if (declarations.has(node.kind)) return fromDeclaration(node as ts.NamedDeclaration, path);
    return fromExpression(node, path, this.#calleeOf);
  }
}
