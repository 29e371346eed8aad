import { DatabaseUnavailable } from './driver';

interface Queue {
  running: number;
  readonly waiting: Set<() => void>;
}

/** Lets only so much work with one key run at once. The rest waits here, where it holds no connection. */
export class Turns {
  readonly #queues = new Map<string, Queue>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  /** Runs `work` when it has a turn for every key, or rejects at `deadline`, a time of `performance.now`. */
  async take<T>(keys: readonly string[], deadline: number, work: () => Promise<T>): Promise<T> {
    const held: (() => void)[] = [];
    try {
      // In one order, so that two callers cannot wait for each other.
      for (const key of [...new Set(keys)].sort()) held.push(await this.#enter(key, deadline));
      return await work();
    } finally {
      for (const leave of held) leave();
    }
  }

  async #enter(key: string, deadline: number): Promise<() => void> {
    const queue = this.#queues.get(key) ?? { running: 0, waiting: new Set() };
    this.#queues.set(key, queue);
    if (queue.running < this.#most) queue.running += 1;
    else await waitIn(queue, deadline);
    return () => {
      const [next] = queue.waiting;
      if (next) next();
      else if (--queue.running === 0) this.#queues.delete(key);
    };
  }
}

function waitIn({ waiting }: Queue, deadline: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const proceed = (): void => {
      waiting.delete(proceed);
      clearTimeout(timer);
      resolve();
    };
    const timer = setTimeout(
      () => {
        waiting.delete(proceed);
        reject(new DatabaseUnavailable(new Error('Earlier work of this shop has not ended in time.')));
      },
      Math.max(0, deadline - performance.now()),
    );
    waiting.add(proceed);
  });
}
