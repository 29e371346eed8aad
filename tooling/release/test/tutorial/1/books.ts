import { token } from 'quoin';

/** Where the titles are kept. */
export interface Books {
  add(title: string): Promise<void>;
  all(): Promise<string[]>;
}
export const Books = token('Books').of<Books>();

export class MemoryBooks implements Books {
  private readonly titles: string[] = [];

  async add(title: string) {
    this.titles.push(title);
  }

  async all() {
    return [...this.titles];
  }
}
