import type { Def } from './scenario';

export interface ModelScope {
  name: string;
  /** From the root down to itself. */
  chain: ModelScope[];
  instances: Map<Def, string>;
}

class Refusal extends Error {}

/** What a container should do, as plainly as it can be said. An instance is a description of how it was built. */
export class Reference {
  scopes: ModelScope[] = [];
  readonly failing = new Set<number>();
  #loaded: Def[][];
  #properties = [0, 0];
  readonly #intercepted: number[];

  constructor(base: Def[], intercepted: number[]) {
    this.#intercepted = intercepted;
    this.#loaded = [base];
    this.open('root');
  }

  open(name: string, parent?: ModelScope): void {
    const scope: ModelScope = { name, chain: [...(parent?.chain ?? [])], instances: new Map() };
    scope.chain.push(scope);
    this.scopes.push(scope);
  }

  close(scope: ModelScope): void {
    this.scopes = this.scopes.filter(({ chain }) => !chain.includes(scope));
  }

  /** The instance, or an error code. */
  get(key: number, scope: ModelScope, awaited: boolean): string {
    const def = winners(this.#loaded).get(key);
    if (!def) return 'MISSING_DEFINITION';
    if (def.depth >= scope.chain.length) return 'SCOPE_MISMATCH';
    try {
      return this.#build(def, scope, awaited);
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  }

  load(module: Def[]): string {
    return this.#change([...this.#loaded, module]);
  }

  unload(module: Def[]): string {
    const at = this.#loaded.lastIndexOf(module);
    return at < 0 ? 'NOT_LOADED' : this.#change(this.#loaded.filter((_, index) => index !== at));
  }

  /** Builds anew what had been built from the property, or else changes nothing but what that built on the way. */
  reconfigure(name: number, value: number): string {
    if (this.#properties[name] === value) return 'done';
    const defs = winners(this.#loaded);
    const stale = (def: Def): boolean =>
      (def.configured && def.key % 2 === name) || def.deps.some((dep) => stale(defs.get(dep)!));
    const old = this.scopes.flatMap((scope) =>
      [...scope.instances].filter(([def]) => stale(def)).map(([def, text]) => ({ scope, def, text })),
    );
    const forget = () => {
      for (const { instances } of this.scopes)
        for (const def of instances.keys()) if (stale(def)) instances.delete(def);
    };
    const before = [...this.#properties];
    this.#properties[name] = value;
    forget();
    const results = old.map(({ scope, def }) => this.get(def.key, scope, true));
    if (!results.includes('CREATION_FAILED')) return 'done';
    this.#properties = before;
    forget();
    for (const { scope, def, text } of old) scope.instances.set(def, text);
    return 'CREATION_FAILED';
  }

  /** The shared instances that should be open. */
  live(): string[] {
    return this.scopes.flatMap(({ instances }) => [...instances.values()]).sort();
  }

  #change(loaded: Def[][]): string {
    const [before, after] = [winners(this.#loaded), winners(loaded)];
    if ([...after.values()].some(({ deps }) => deps.some((dep) => !after.has(dep)))) return 'INVALID_GRAPH';
    const changed = (key: number): boolean =>
      before.get(key) !== after.get(key) || after.get(key)!.deps.some(changed);
    for (const { instances } of this.scopes) {
      for (const def of instances.keys()) if (changed(def.key)) instances.delete(def);
    }
    this.#loaded = loaded;
    return 'done';
  }

  #build(def: Def, asker: ModelScope, awaited: boolean): string {
    const owner = asker.chain[def.depth]!;
    const kept = owner.instances.get(def);
    const wrapped = (text: string) => (this.#intercepted.includes(def.key) ? `<${text}>` : text);
    if (kept) return wrapped(kept);
    if (def.async && !awaited) throw new Refusal('NOT_SETTLED');

    const defs = winners(this.#loaded);
    const waits = ({ async, deps }: Def): boolean => async || deps.some((dep) => waits(defs.get(dep)!));
    const build = (dep: number) => this.#build(defs.get(dep)!, owner, awaited);
    // Branches that are built side by side go on though one of them fails.
    if (awaited && waits(def)) for (const dep of def.deps) this.get(dep, owner, true);
    const deps = def.deps.map(build);
    if (this.failing.has(def.key)) throw new Refusal('CREATION_FAILED');

    const setting = def.configured ? `=${this.#properties[def.key % 2]}` : '';
    const instance = `${def.id}${setting}@${owner.name}(${deps})`;
    if (def.shared) owner.instances.set(def, instance);
    return wrapped(instance);
  }
}

/** A module counts at its first place, and the last definition of a key wins. */
function winners(loaded: Def[][]): Map<number, Def> {
  return new Map([...new Set(loaded)].flat().map((def) => [def.key, def]));
}
