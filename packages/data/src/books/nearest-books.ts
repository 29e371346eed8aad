import type { Book } from './book';
import { searchedWords } from './search-text';

const mostShown = 8;
/** The share of a search's trigrams that a near title has. One wrong letter in a word of seven leaves this much. */
const leastShare = 0.4;

/**
 * Smaller searches, for when all the words together find nothing: all the words but one, each long word, and its
 * halves. A slip, or a missing space, spoils only one half of a word. There are at most 19, however much is typed.
 */
export function looserSearches(terms: readonly string[]): string[][] {
  const longest = [...terms].sort((a, b) => b.length - a.length).slice(0, 4);
  const allButOne = longest.length > 2 ? longest.map((left) => longest.filter((term) => term !== left)) : [];
  const pieces = new Set(longest.slice(0, 3).flatMap(piecesOf));
  return [...allButOne, ...[...pieces].map((piece) => [piece])];
}

/** Of the books that the looser searches found, those most like the words, best first. */
export function nearestBooks(terms: readonly string[], found: readonly Book[]): Book[] {
  const wanted = [...new Set(terms.flatMap(trigramsOf))];
  const scored = [...new Map(found.map((book) => [book.id, book])).values()].map((book) => {
    const text = searchedWords(`${book.title} ${book.author}`).replace(/ /g, '');
    return { book, text, share: wanted.filter((trigram) => text.includes(trigram)).length / wanted.length };
  });
  const least = Math.max(leastShare, ...scored.map(({ share }) => share * 0.75));
  return scored
    .filter(({ share }) => share >= least)
    .sort((a, b) => b.share - a.share || a.text.length - b.text.length || (a.book.id < b.book.id ? -1 : 1))
    .slice(0, mostShown)
    .map(({ book }) => book);
}

function piecesOf(term: string): string[] {
  const letters = Array.from(term);
  const part = (from: number, to?: number): string => letters.slice(from, to).join('');
  const half = Math.floor(letters.length / 2);
  if (letters.length < 3) return [];
  if (letters.length < 5) return [term];
  const halves = [term, part(0, Math.max(half, 3)), part(half)];
  // Several words with no spaces have a gap in both halves.
  return letters.length < 10 ? halves : [...halves, part(0, 4), part(-4)];
}

function trigramsOf(term: string): string[] {
  const letters = Array.from(term);
  return letters.slice(2).map((_, at) => letters.slice(at, at + 3).join(''));
}
