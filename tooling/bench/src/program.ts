import type { Contender } from './contender';
import type { Service } from './graphs';
import { classOf } from './graphs';

/** One entrant in one scenario: a whole program, run in a process of its own, that prints one number. */
export interface Entrant {
  readonly name: string;
  readonly role: Contender['role'];
  readonly source: string;
}

export interface Scenario {
  readonly id: string;
  readonly title: string;
  readonly unit: 'ns' | 'ms' | 'bytes';
  /** How many times faster than the best peer Quoin aims to be, in each of its forms. */
  readonly targets?: { readonly quoin?: number; readonly mini?: number; readonly compiled?: number };
  /** Runs for each round: more where a run gives a single sample. */
  readonly repeat?: number;
  entrants(): Entrant[];
}

export const ASSERT = `import assert from 'node:assert/strict';`;

const BATCH = 512;

/**
 * Times `step`, statements that leave something in `result`, and prints the median nanoseconds of one.
 * `check` gets two results of each kind, from before and after the timing.
 */
export function timed(step: string, check: string): string {
  const async = step.includes('await') ? 'async' : '';
  return `
    const sink = new Array(16).fill(null);
    ${async} function batch() {
      for (let i = 0; i < ${BATCH}; i++) { let result; ${step} sink[i & 15] = result; }
    }
    const sample = async () => { await batch(); return [...sink]; };
    const first = await sample();
    const { measure } = await import('mitata');
    await measure(batch, { min_cpu_time: 100e6, min_samples: 3, gc: false, batch_threshold: 0, warmup_samples: 0 });
    const { p50 } = await measure(batch, { min_cpu_time: 150e6, min_samples: 5, gc: false, batch_threshold: 0, warmup_samples: 0 });
    const last = await sample();
    ${check}
    console.log(p50 / ${BATCH});`;
}

/** Defines `wired(name, a, b)`: two results are wired as the graph says, and share just their singles. */
export function wiringCheck(services: readonly Service[]): string {
  const table = services.map(
    ({ name, life, deps }) => `${name}: [${classOf(name)}, '${life}', ${JSON.stringify(deps)}]`,
  );
  return `
    const table = { ${table.join(',\n')} };
    function wired(name, a, b, depth = 5) {
      const [Class, life, deps] = table[name];
      assert(a instanceof Class && b instanceof Class, name + ' has the wrong class');
      assert.equal(a === b, life === 'single', name + ' has the wrong lifetime');
      if (depth) for (const dep of deps) wired(dep, a[dep], b[dep], depth - 1);
    }`;
}
