// Goes through a program's wiring in the order in which it runs: into each call of a helper, each turn of a loop and
// each module that is loaded. A dialect only says which calls register, and what one of them means.
import ts from 'typescript';
import { hasKeyword, ownerOf } from '../../../read/evaluate/declarations';
import { hostOf, loopOf } from '../../../read/evaluate/guards';
import { findAll } from '../../../read/project/program';
import { attempt, refuse } from '../model';
import type { Guard, Problem, Unit } from '../model';
import { Callers } from './callers';
import { guardsOf } from './conditions';
import { excerpt, isCode, isInside, namedLoopOf, type Code } from './nodes';
import { originOf, originOfCall, type Origin } from './origins';
import type { Reading } from './reading';

/** One time that the program comes to a place. */
export interface Run {
  /** The file or function whose module gets what is registered here. */
  readonly host: ts.Node;
  readonly guards: readonly Guard[];
  /** The calls that led here from the host, outermost first. Their functions have no modules of their own. */
  readonly calls: readonly ts.CallExpression[];
  /** The container, where that is known. */
  readonly origin?: Origin | undefined;
  /** The same for all that runs in one call of a function, or one turn of a loop. */
  readonly serial: number;
  /** Why nothing that is registered here can be converted. */
  readonly problem?: Problem | undefined;
}

/** Reads one call that registers. */
export type Visit = (call: ts.CallExpression, run: Run, walk: Walk) => void;

const maxCalls = 30;

const lostChild: Problem = {
  cause: 'child',
  reason: 'a child container is given wiring that cannot be followed, which may be this',
};

/** Whether a loop may end before its last item. */
const mayStop = (loop: ts.ForOfStatement): boolean =>
  findAll(loop, (one): one is ts.Node => ts.isReturnStatement(one) || ts.isBreakStatement(one)).some(
    (one) =>
      ownerOf(one) === ownerOf(loop) &&
      !(
        ts.isBreakStatement(one) &&
        ts.findAncestor(one, (node) => (node === loop ? 'quit' : ts.isCaseBlock(node)))
      ),
  );

/** One walk through a project. */
export class Walk {
  readonly #reading: Reading;
  readonly #callers: Callers;
  readonly #visit: Visit;
  readonly #walked = new Set<ts.Node>();
  /** The calls that may lead to wiring, and whose function could not be told. */
  readonly #missed = new Map<ts.Node, Problem | undefined>();
  readonly #stack: ts.Node[] = [];
  #losesChild = false;
  #serials = 0;

  constructor(reading: Reading, visit: Visit) {
    this.#reading = reading;
    this.#callers = reading.callers;
    this.#visit = visit;
  }

  /** Starts at each file, then at each function that nothing in sight calls, then at those that something may. */
  all(): void {
    const callers = this.#callers;
    const order = new Map(this.#reading.sources.map((source, at) => [source, at]));
    const hosts = [...callers.hosts].sort(
      (a, b) => (order.get(a.getSourceFile()) ?? 0) - (order.get(b.getSourceFile()) ?? 0) || a.pos - b.pos,
    );
    const isModule = (host: ts.Node): boolean =>
      this.#reading.dialect.isModule?.(this.#reading, host) ?? false;
    const start = (host: ts.Node, problem?: Problem): void => {
      if (!this.#walked.has(host))
        this.#reading.within(() => this.#host(host, undefined, problem ?? this.#construct(host)), new Map());
    };
    const uncalled = hosts.filter((host) => callers.of(host).length === 0);
    for (const host of [...hosts.filter(ts.isSourceFile), ...uncalled.filter((one) => !isModule(one))])
      start(host);
    for (let before = -1; before < this.#walked.size;) {
      before = this.#walked.size;
      for (const host of hosts) {
        const missed = callers.of(host).filter((call) => this.#missed.has(call));
        if (missed.length > 0) start(host, missed.map((call) => this.#missed.get(call)).find(Boolean));
      }
      const module = before === this.#walked.size && uncalled.find((host) => !this.#walked.has(host));
      if (module) start(module, this.#losesChild ? lostChild : undefined);
    }
  }

  /** Reads the function of a module that `call` loads. */
  load(code: Code, call: ts.CallExpression, run: Run, isPlain: boolean): void {
    const reading = this.#reading;
    const isOwnModule = isPlain && !run.problem && !run.origin?.isChild && !reading.isRepeated(code);
    if (isOwnModule) this.#include(code, call, run, false);
    else this.#inline(code, call, run);
  }

  /** Notes that a container loads something that cannot be told. */
  lose(node: ts.Node, { origin }: Run): void {
    this.#losesChild ||= origin?.isChild === true;
    this.#reading.unseen(node, `Which bindings ${excerpt(node)} loads is only known at run time.`);
  }

  /** A constructor that registers has the arguments of its one `new`. With several, it registers each time. */
  #construct(host: ts.Node): Problem | undefined {
    if (!ts.isConstructorDeclaration(host)) return undefined;
    const reading = this.#reading;
    const [made, again] = reading.instancesOf(host.parent);
    if (made && !again && !reading.isRepeated(made)) return void reading.enterInstance(made);
    const varies = made && (host.parameters.length > 0 || reading.classOf(made.expression) !== host.parent);
    return varies
      ? {
          cause: 'control-flow',
          reason: 'its constructor registers anew for each instance',
          isUncounted: true,
        }
      : undefined;
  }

  #host(host: ts.Node, origin: Origin | undefined, problem?: Problem): void {
    this.#walked.add(host);
    this.#reading.hosts.add(host);
    this.#body(host, { host, guards: [], calls: [], origin, serial: this.#serials++, problem });
  }

  #body(code: ts.Node, run: Run): void {
    this.#stack.push(code);
    this.#node(isCode(code) ? code.body : code, run);
    this.#stack.pop();
  }

  #node(node: ts.Node, run: Run): void {
    if (ts.isFunctionLike(node)) return;
    const callback = ts.isCallExpression(node) ? node.arguments[0] : undefined;
    const loop = ts.isForOfStatement(node) ? node : callback && loopOf(callback) && callback;
    if (loop && this.#holdsWiring(loop)) return this.#loop(loop, run);
    ts.forEachChild(node, (child) => this.#node(child, run));
    if (ts.isCallExpression(node) && this.#matters(node)) this.#reading.within(() => this.#call(node, run));
  }

  #matters(call: ts.CallExpression): boolean {
    const { sites, leads } = this.#callers;
    return sites.has(call) || leads.has(call) || (this.#reading.turn.size > 0 && Callers.isOfParameter(call));
  }

  #holdsWiring(node: ts.Node): boolean {
    return findAll(node, ts.isCallExpression).some((call) => this.#matters(call));
  }

  #loop(loop: ts.Node, run: Run): void {
    const { variable, list } = loopOf(loop) as NonNullable<ReturnType<typeof loopOf>>;
    const body = ts.isForOfStatement(loop) ? loop.statement : (loop as Code).body;
    const early: Problem | undefined =
      ts.isForOfStatement(loop) && mayStop(loop)
        ? { cause: 'control-flow', reason: 'its loop may end early' }
        : undefined;
    this.#turns(list, variable, run, (turn) => this.#node(body, { ...turn, problem: turn.problem ?? early }));
  }

  #turns(list: ts.Expression, variable: ts.Node | undefined, run: Run, read: (turn: Run) => void): void {
    const reading = this.#reading;
    const unknown: Problem = {
      cause: 'run-time',
      reason: `it is in a loop over ${excerpt(list)}, which is only known at run time`,
      isUncounted: true,
    };
    reading.within(() => {
      for (const item of reading.elements(list)) {
        if (!item.isList) reading.bindItem(variable, item);
        else if (variable) reading.bind(variable, undefined);
        const problem = run.problem ?? (item.isList ? unknown : undefined);
        read({
          ...run,
          guards: [...run.guards, ...item.guards],
          serial: this.#serials++,
          problem,
        });
      }
    });
  }

  #call(call: ts.CallExpression, outer: Run): void {
    const reading = this.#reading;
    let own: Guard[] | undefined = [];
    const unclear = attempt(() => (own = reading.undecided(guardsOf(call))));
    if (!own) return;
    const guards = own.map((guard) =>
      reading.isRepeated(guard.test) ? { ...guard, serial: outer.serial } : guard,
    );
    const problem = outer.problem ?? (unclear && { ...unclear, isUncounted: /loop/.test(unclear.reason) });
    const run = { ...outer, guards: [...outer.guards, ...guards], problem };
    if (this.#callers.sites.has(call)) {
      const here = { ...run, origin: originOfCall(reading, call) ?? run.origin };
      reading.wiring.add(call);
      return reading.during(here, () => this.#visit(call, here, this));
    }

    const loop = namedLoopOf(call);
    const each = loop && reading.functionOf(loop.callback);
    if (loop && each)
      return this.#turns(loop.list, each.parameters[0], run, (turn) => this.#inline(each, call, turn));
    this.#enter(call, run);
  }

  /** Reads the function that a call calls: as a part of its caller, or as a module of its own. */
  #enter(call: ts.CallExpression, run: Run): void {
    const reading = this.#reading;
    const given = call.arguments.flatMap((one) => (reading.isContainer(one) && originOf(reading, one)) || []);
    const hasChild = run.origin?.isChild || given.some(({ isChild }) => isChild);
    const before = reading.turn;
    const code = reading.functionOf(call.expression);
    const takesWiring = call.arguments.some((one) =>
      this.#callers.hosts.has(reading.within(() => reading.functionOf(one)) as ts.Node),
    );
    if (!code) {
      if (!this.#callers.leads.has(call)) return;
      this.#missed.set(call, hasChild || run.problem === lostChild ? lostChild : undefined);
      return reading.unseen(
        call,
        `Which function ${excerpt(call.expression)} calls is only known at run time, so each that it may call has a module.`,
      );
    }
    if (!this.#callers.hosts.has(code) && !takesWiring) return;
    if (takesWiring) for (const one of call.arguments) if (isCode(one)) this.#missed.set(call, undefined);

    const isRepeated = this.#callers.of(code).length > 1 || reading.isRepeated(call);
    const takesMore = code.parameters.some(({ name }) => !reading.canRegister(name));
    const isMethod =
      ts.isClassElement(code) && !hasKeyword(code, ts.SyntaxKind.StaticKeyword) && reading.turn !== before;
    const makesRoot = reading.containers.some(({ node, isChild }) => !isChild && isInside(node, code));
    const makesChild = reading.containers.some(({ node, isChild }) => isChild && isInside(node, code));
    const isHelper =
      run.problem ||
      hasChild ||
      takesWiring ||
      Callers.isOfParameter(call) ||
      isMethod ||
      (isRepeated && (takesMore || reading.isRepeated(call)));
    // A function that makes its own container is read by itself, whoever calls it.
    if (makesRoot || (makesChild && !takesWiring && (given.length === 0 || isRepeated))) {
      if (!isRepeated && !run.problem) reading.enter(code, call, call.arguments);
      if (!makesRoot) reading.turn = new Map();
      if (!this.#walked.has(code)) this.#host(code, undefined);
    } else if (isHelper) {
      reading.enter(code, call, call.arguments);
      this.#inline(code, call, run);
    } else {
      if (!isRepeated) reading.enter(code, call, call.arguments);
      this.#include(code, call, { ...run, origin: given[0] ?? run.origin }, true);
    }
  }

  #inline(code: Code, call: ts.CallExpression, run: Run): void {
    const reading = this.#reading;
    this.#walked.add(code);
    reading.wiring.add(call);
    const inner = { ...run, calls: [...run.calls, call], serial: this.#serials++ };
    if (!this.#stack.includes(code) && run.calls.length < maxCalls) return this.#body(code, inner);
    const unknown = (): never => refuse('its function calls itself', 'control-flow');
    reading.during(inner, () =>
      reading.register(reading.unitOf(run.host), call, run.guards, unknown, unknown),
    );
  }

  /** A function that runs once is a module of its own, which its caller includes if that is wiring too. */
  #include(code: Code, call: ts.CallExpression, run: Run, isCall: boolean): void {
    const reading = this.#reading;
    const { sites, leads } = this.#callers;
    if (!this.#walked.has(code)) this.#host(code, undefined);
    const isWiring =
      !isCall ||
      run.guards.length + run.calls.length > 0 ||
      call.arguments.some((one) => reading.canRegister(one)) ||
      [...sites, ...leads].some((other) => other !== call && hostOf(other) === run.host);
    if (!isWiring) return;
    for (const node of [call, ...run.guards.map(({ test }) => test)]) reading.wiring.add(node);
    const units: Unit[] = [...reading.units.values()].filter(({ host }) => host === code);
    for (const unit of units) {
      reading.unitOf(run.host, unit.container ?? run.origin?.node).entries.push({
        unit,
        site: run.calls[0] ?? call,
        guards: run.guards,
        call: isCall ? call : undefined,
        turn: reading.turn,
      });
    }
  }
}
