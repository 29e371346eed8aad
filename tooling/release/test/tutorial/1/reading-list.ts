import type { Books } from './books';

export class ListIsFull extends Error {}

export class ReadingList {
  constructor(
    private readonly books: Books,
    private readonly limit = 3,
  ) {}

  async add(titles: string[]): Promise<string[]> {
    for (const title of titles) {
      if ((await this.books.all()).length >= this.limit) throw new ListIsFull(`No room for ${title}.`);
      await this.books.add(title);
    }
    return this.books.all();
  }
}
