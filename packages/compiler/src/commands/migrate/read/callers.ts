// Which functions register, by themselves or through others, and who calls them.
import ts from 'typescript';
import { lookUp } from '../../../read/evaluate/declarations';
import { hostOf } from '../../../read/evaluate/guards';
import { grouped } from '../text';
import { isCode, lastName, namedLoopOf } from './nodes';
import type { Reading } from './reading';

/** The calls of a project, by what they may call. It errs towards more. */
export class Callers {
  /** The calls that register, or load a module. */
  readonly sites: ReadonlySet<ts.CallExpression>;
  /** The files and functions that lead to one. */
  readonly hosts = new Set<ts.Node>();
  /** The calls that lead to one. */
  readonly leads = new Set<ts.CallExpression>();
  readonly #reading: Reading;
  readonly #calls = new Map<ts.Node, ts.CallExpression[]>();
  /** The calls of methods that a subclass or an implementation may answer, by name. */
  readonly #virtual: Map<string | undefined, { call: ts.CallExpression; owner: ts.Node }[]>;

  constructor(reading: Reading) {
    this.#reading = reading;
    const virtual: { call: ts.CallExpression; owner: ts.Node }[] = [];
    for (const call of reading.calls) {
      const callee = reading.within(() => reading.follow(call.expression, true));
      const declarations = isCode(callee) ? [callee] : (reading.symbolOf(callee)?.declarations ?? []);
      const code = declarations.find(isCode);
      const [first] = declarations;
      if (code) this.#add(code, call);
      if (
        first &&
        (ts.isClassElement(first) || ts.isTypeElement(first)) &&
        !first.getSourceFile().isDeclarationFile
      )
        virtual.push({ call, owner: first.parent });
      // A function that is handed to one of the project's may be called by it.
      for (const argument of code || namedLoopOf(call) ? call.arguments : []) {
        const callback = isCode(argument)
          ? argument
          : lastName(argument) && reading.within(() => reading.functionOf(argument));
        if (callback) this.#add(callback, call);
      }
    }
    this.#virtual = grouped(virtual, ({ call }) => lastName(call.expression));
    this.sites = new Set(reading.calls.filter((call) => reading.dialect.isSite?.(reading, call)));
    for (const site of this.sites) this.hosts.add(hostOf(site));
    // The loop also visits what it adds.
    for (const host of this.hosts) {
      for (const call of this.of(host)) {
        this.leads.add(call);
        this.hosts.add(hostOf(call));
      }
    }
  }

  /** The calls that may run a function, but for its own. */
  of(code: ts.Node): ts.CallExpression[] {
    const member = ts.isPropertyAssignment(code.parent ?? code) ? code.parent : code;
    const holder = member.parent as ts.Node | undefined;
    const name =
      holder &&
      (ts.isClassLike(holder) || ts.isObjectLiteralExpression(holder)) &&
      (member as ts.NamedDeclaration).name;
    const mayAnswer = ({ owner }: { owner: ts.Node }): boolean =>
      !ts.isClassLike(owner) ||
      (ts.isClassLike(holder as ts.Node) &&
        this.#reading.lineageOf(holder as ts.ClassDeclaration).includes(owner));
    const virtual = name
      ? (this.#virtual.get(name.getText()) ?? []).filter(mayAnswer).map(({ call }) => call)
      : [];
    return [...new Set([...(this.#calls.get(code) ?? []), ...virtual])].filter(
      (call) => hostOf(call) !== code,
    );
  }

  /** Whether a call is of a parameter, which only a turn can resolve. */
  static isOfParameter({ expression }: ts.CallExpression): boolean {
    const declaration = ts.isIdentifier(expression) && lookUp(expression.text, expression)?.declaration;
    return (
      !!declaration &&
      !ts.isVariableDeclaration(declaration) &&
      (ts.isParameter(declaration) || ts.isBindingElement(declaration))
    );
  }

  #add(code: ts.Node, call: ts.CallExpression): void {
    (this.#calls.get(code) ?? this.#calls.set(code, []).get(code))?.push(call);
  }
}
