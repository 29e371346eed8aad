// `MAIL_REPLY_TO` may mean `mail.replyTo` or `mail.reply-to`, which only the modules can tell. So a container that is
// given variables keeps its properties in this table, which matches each name to them when it is asked for.
import type { Properties } from '../../index';
import { sharedAcrossCopies } from '../shared';
import { asTenantProperty, declaredBy, meaningsOf, TENANTS, variablesRead } from './readers';
import type { Declared, TenantList } from './readers';
import { dotted, isOneSlip, variableOf } from './spelling';

interface Variable {
  /** As it was written, less the prefix. */
  readonly name: string;
  readonly prefix: string;
  readonly value: unknown;
  /** Its place among all that was set: the later wins. */
  readonly rank: number;
}

/** The prefix of each record that `readEnvironment` has returned. */
const prefixes = (): WeakMap<object, string> => sharedAcrossCopies('environments', () => new WeakMap());

/** Whether a variable is a property of that name whatever the modules say. */
const isPlainly = ({ name }: Variable, property: string): boolean =>
  property === name || property === dotted(name);

const shown = ({ prefix, name }: Variable): string => prefix + name;
const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(' or ');

class PropertyTable extends Map<unknown, unknown> {
  /** By their names in capitals. */
  #variables = new Map<string, Variable>();
  #ranks = new Map<unknown, number>();
  #lastRank = 0;
  #modules: unknown;
  #declared: Declared = declaredBy([]);
  #warn: ((message: string) => void) | undefined;
  #warned = new Set<string>();
  /** The variables that set a property by its spelling, by that property, and those that spell any. */
  #matches: { readonly of: Map<string, Variable>; readonly spelling: Set<Variable> } | undefined;

  constructor(base: ReadonlyMap<unknown, unknown> | undefined) {
    super();
    base?.forEach((value, name) => super.set(name, value));
    if (!base || !(#ranks in base)) return;
    this.#variables = new Map(base.#variables);
    this.#ranks = new Map(base.#ranks);
    this.#lastRank = base.#lastRank;
    this.#modules = base.#modules;
    this.#declared = base.#declared;
    this.#warned = base.#warned;
  }

  /** Adds a source over what is there. */
  layer(source: Properties): void {
    const prefix = prefixes().get(source);
    const entries = Object.entries(source).filter(([, value]) => value !== undefined);
    const before = ++this.#lastRank;
    for (const [name, value] of entries) {
      this.set(name, value);
      if (prefix === undefined ? !looksLikeVariable(source, name) : name === dotted(name)) continue;
      // Among variables, one that has a property's very name wins. In a record made by spreading, the later does.
      const rank = prefix === undefined ? this.#lastRank : before;
      this.#variables.set(name.toUpperCase(), { name, prefix: prefix ?? '', value, rank });
    }
  }

  /** The container calls this with its modules before it reads anything, and again when they change. */
  declare(modules: unknown, warn: (message: string) => void): void {
    if (modules !== this.#modules) this.#declared = declaredBy(modules);
    this.#modules = modules;
    this.#warn = warn;
    this.#matches = this.#match();
    this.#noteSlips();
  }

  override set(name: unknown, value: unknown): this {
    const isFirstList = name === TENANTS && !this.has(TENANTS);
    super.set(name, value);
    this.#ranks.set(name, ++this.#lastRank);
    const variable = typeof name === 'string' && this.#variables.get(name.toUpperCase());
    if (variable && variable.name === name) {
      this.#variables.set(name.toUpperCase(), { ...variable, value, rank: this.#lastRank });
      this.#matches = undefined;
    }
    if (name === TENANTS) this.#matches = this.#match();
    if (isFirstList) this.#noteSlips();
    return this;
  }

  override get(name: unknown): unknown {
    const written = super.get(name);
    if (typeof name !== 'string') return written;
    const matches = (this.#matches ??= this.#match());
    const matched = matches.of.get(name);
    const variable = matched ?? this.#variables.get(variableOf(name));
    if (!variable) return written;
    const isLater = variable.rank > (this.#ranks.get(name) ?? 0);
    if (matched) return isLater ? variable.value : written;

    // No module declares the name, or it is plainly the variable's, or the variable is in doubt.
    if (!name.startsWith('tenants.'))
      return isLater && !matches.spelling.has(variable) ? variable.value : written;
    // A stranger may choose a tenant's id, and must not get a listed tenant's value by it.
    const isOthers = written === variable.value && [...matches.of.values()].includes(variable);
    if (isOthers || (written === undefined && !matches.spelling.has(variable))) {
      this.#say(
        `${shown(variable)} does not set "${name}", as that tenant was not listed or added. Call add() for it, or set the property by its exact name.`,
        shown(variable),
      );
    }
    return isOthers ? undefined : written;
  }

  get #tenants(): TenantList | undefined {
    return super.get(TENANTS) as TenantList | undefined;
  }

  #match(): { of: Map<string, Variable>; spelling: Set<Variable> } {
    const matches = { of: new Map<string, Variable>(), spelling: new Set<Variable>() };
    for (const [capitals, variable] of this.#variables) {
      const meanings = meaningsOf(capitals, this.#declared, this.#tenants);
      if (meanings.length > 0) matches.spelling.add(variable);
      const plain = meanings.filter((name) => isPlainly(variable, name));
      const [name] = meanings.filter((each) => !plain.includes(each));
      if (name === undefined) continue;
      if (meanings.length > 1) {
        const outcome = plain.length > 0 ? `it sets only ${quoted(plain)}` : 'it sets neither';
        this.#say(
          `${shown(variable)} could mean ${quoted(meanings)}, so ${outcome}. Set each property by its exact name, or rename one.`,
        );
      } else if ((matches.of.get(name)?.rank ?? 0) <= variable.rank) matches.of.set(name, variable);
    }
    return matches;
  }

  /** Without a prefix most variables are other programs', so a likeness means nothing. */
  #noteSlips(): void {
    const tenants = this.#tenants;
    for (const [capitals, variable] of this.#variables) {
      const spelling = variableOf(variable.name);
      const isRead = [capitals, spelling].some(
        (each) => meaningsOf(each, this.#declared, tenants).length > 0,
      );
      const mayBeUnlisted = tenants?.open && asTenantProperty(capitals, this.#declared).length > 0;
      if (!variable.prefix || isRead || mayBeUnlisted) continue;
      for (const read of variablesRead(this.#declared, tenants)) {
        if (!isOneSlip(capitals, read)) continue;
        this.#say(`Nothing reads ${shown(variable)}. Did you mean ${variable.prefix}${read}?`);
        break;
      }
    }
  }

  /** Warns once of each `subject`. */
  #say(message: string, subject = message): void {
    if (!this.#warn || this.#warned.has(subject)) return;
    this.#warned.add(subject);
    this.#warn(message);
  }
}

/** A record that variables were spread into still has each under two names. */
const looksLikeVariable = (source: Properties, name: string): boolean =>
  name !== dotted(name) && source[name] !== undefined && source[dotted(name)] === source[name];

function tableOf(
  sources: readonly Properties[],
  base?: ReadonlyMap<unknown, unknown>,
): PropertyTable | undefined {
  const hasVariables = (source: Properties): boolean =>
    prefixes().has(source) || Object.keys(source).some((name) => looksLikeVariable(source, name));
  if (!(base instanceof PropertyTable) && !sources.some(hasVariables)) return undefined;
  const table = new PropertyTable(base);
  for (const source of sources) table.layer(source);
  return table;
}

/** Has every container that is given `variables`, or a record that they were spread into, match them by spelling. */
export function matchBySpelling<Variables extends Properties>(
  variables: Variables,
  prefix: string,
): Variables {
  prefixes().set(variables, prefix);
  sharedAcrossCopies('propertyTable', () => tableOf);
  return variables;
}
