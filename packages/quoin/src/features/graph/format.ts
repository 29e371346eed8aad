/** A definition, or a key that is needed and has none. */
export interface GraphNode {
  /** Unique within the graph; names need not be. */
  readonly id: string;
  /** The key's name, as errors show it. */
  readonly name: string;
  /** The module that defines it; absent for a missing or external key. */
  readonly module?: string;
  /** How long its instance lives. For a key with no definition, it is `external` or `missing`. */
  readonly lifetime: 'single' | 'factory' | 'scoped' | 'value' | 'supplied' | 'external' | 'missing';
  /** The scope kind that it is defined within. */
  readonly scope?: string;
  /** The names of the other keys that it is bound to. */
  readonly binds?: readonly string[];
  /** Its `create` is awaited. */
  readonly async?: boolean;
  /** `start()` builds it. */
  readonly eager?: boolean;
  /** It takes the `Resolver`, so it may need more than its edges show. */
  readonly dynamic?: boolean;
  /** It is a `decorate` entry. */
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
  /** The id of the dependent. */
  readonly from: string;
  /** The id of what it needs. */
  readonly to: string;
  /** The form of the dependency. */
  readonly kind: 'direct' | 'optional' | 'lazy' | 'all' | 'provider' | 'decorates';
  /** On a `provider`: it is a `providerAsync`. */
  readonly async?: boolean;
  /** On a `lazy`: `from` does not hold `to`, but looks it up in the scopes that it `opens`. */
  readonly opens?: boolean;
}

/** A reason why `createContainer` would refuse the graph. */
export interface GraphProblem {
  /** The error's code, such as `MISSING_DEFINITION`. */
  readonly code: string;
  /** What is wrong. */
  readonly message: string;
  /** The ids of the nodes that it concerns. */
  readonly nodes: readonly string[];
}

/** A dependency graph as plain data, ready for `JSON.stringify`. */
export interface GraphJson {
  /** The version of this format. */
  readonly version: 1;
  /** The definitions, and the keys that are needed but not defined. */
  readonly nodes: readonly GraphNode[];
  /** The dependencies between the nodes. */
  readonly edges: readonly GraphEdge[];
  /** What is wrong with the graph. It is empty for a sound one. */
  readonly problems: readonly GraphProblem[];
}
