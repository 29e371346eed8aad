import type { TimelineEntry } from './format';

/** How many entries are kept. Past twice this, the shortest builds go. */
const KEPT = 5000;

const endOf = ({ startedAt, duration }: TimelineEntry): number => startedAt + duration;

/** What happened during a container's start. */
export class Timeline {
  omitted = 0;
  #entries: TimelineEntry[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  add(entry: TimelineEntry): void {
    if (this.#entries.push(entry) < 2 * KEPT) return;
    const weight = ({ type, duration }: TimelineEntry): number => (type === 'build' ? duration : 2 ** 50);
    this.#entries = this.#entries.sort((a, b) => weight(b) - weight(a)).slice(0, KEPT);
    this.omitted += KEPT;
  }

  /**
   * The entries in the order of beginning, with the critical path marked. Each thing begins as soon as what it waits
   * for has ended, so that path leads back from the last to end, each time through the latest to have ended before.
   */
  list(): TimelineEntry[] {
    const critical = new Set<TimelineEntry>();
    let before = Infinity;
    // Of two that end together, the longer holds the other.
    for (const entry of [...this.#entries].sort((a, b) => endOf(b) - endOf(a) || b.duration - a.duration)) {
      if (endOf(entry) > before) continue;
      critical.add(entry);
      before = entry.startedAt;
    }
    return [...this.#entries]
      .sort((a, b) => a.startedAt - b.startedAt)
      .map((entry) => ({ ...entry, ...(critical.has(entry) && { critical: true }) }));
  }
}
