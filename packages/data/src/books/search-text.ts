// The database derives the same texts, in apps/api/migrations. A test holds the two together.

// Letters that Unicode does not split into a base and an accent.
const spelledOut: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  ς: 'σ',
  '’': "'",
};

/** Apostrophes and soft hyphens, which stand inside a word. */
const silent = /['`\u00ad\u02bc\u2018]/g;

/** Spaces and punctuation. `# $ % + @ \ _` count as letters, so that `C++` can be found. */
const separators =
  /[\t-\r -"&-*,-/:-?[\]^{-~\u00a0-\u00bf\u2000-\u206f\u2212\u2e00-\u2e7f\u3000-\u3003\u3008-\u3011\u30fb\ufeff]+/;

/** Text as search compares it, on the server and offline alike: lower case, with no accents. */
export function searchText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłς’]/g, (letter) => spelledOut[letter] ?? letter);
}

/** The words that a book must all contain. `undefined` for punctuation alone, which finds nothing. */
export function searchTerms(query: string): string[] | undefined {
  // Letters with a space between stay apart: `a d` is on its way to `a doll's house`.
  const terms = searchText(query).split(/\s/).flatMap(wordsOf);
  return terms.length > 0 || query.trim() === '' ? [...new Set(terms)] : undefined;
}

/** What a search looks through. `&` is spelt out, so that `and` finds it. */
export function searchedWords(text: string): string {
  return wordsOf(searchText(text).replace(/&/g, ' and ')).join(' ');
}

/** Initials close up into one word: `r.u.r.` gives `rur`, and `h. g. wells` gives `hg` and `wells`. */
function wordsOf(text: string): string[] {
  const isInitial = (word = ''): boolean => /^[a-z]$/.test(word);
  const words = text.replace(silent, '').split(separators).filter(Boolean);
  return words
    .map((word, at) => (isInitial(word) && isInitial(words[at - 1]) ? word : ` ${word}`))
    .join('')
    .split(' ')
    .slice(1);
}
