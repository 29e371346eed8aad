/** A definition, or a key that is needed and has none. */
export interface GraphNode {
  /** Unique within the graph; names need not be. */
  readonly id: string;
  readonly name: string;
  /** The module that defines it; absent for a missing or external key. */
  readonly module?: string;
  readonly lifetime: 'single' | 'factory' | 'scoped' | 'value' | 'supplied' | 'external' | 'missing';
  /** The scope kind that it is defined within. */
  readonly scope?: string;
  /** The names of the further keys that it answers to. */
  readonly binds?: readonly string[];
  readonly async?: boolean;
  readonly eager?: boolean;
  /** It takes the `Resolver`, so it may need more than its edges show. */
  readonly dynamic?: boolean;
  readonly decorator?: boolean;
  /** It is an `intercept` entry. */
  readonly interceptor?: boolean;
  /** The ids of the interceptors that wrap its instances, innermost first. */
  readonly interceptedBy?: readonly string[];
  /** From `quoin graph`: the ids of the interceptors whose `where` it could not work out for this definition. */
  readonly mayBeInterceptedBy?: readonly string[];
  /** Only the definitions of its own module see it. */
  readonly private?: boolean;
  /** The class that it constructs, where `.as` gave it another key. */
  readonly class?: string;
  /** Its file and line, where the graph was read from source. */
  readonly location?: string;
}

/** The node `from` needs the node `to`. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: 'direct' | 'optional' | 'lazy' | 'all' | 'provider' | 'decorates';
  /** On a `provider`: it is a `providerAsync`. */
  readonly async?: boolean;
  /** On a `lazy`: `from` does not hold `to`, but looks it up in the scopes that it `opens`. */
  readonly opens?: boolean;
}

/** Something for which `createContainer` would refuse the graph, and the ids of the nodes concerned. */
export interface GraphProblem {
  readonly code: string;
  readonly message: string;
  readonly nodes: readonly string[];
}

/** A dependency graph as plain data, ready for `JSON.stringify`. */
export interface GraphJson {
  readonly version: 1;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly problems: readonly GraphProblem[];
}
