type Execute = (text: string, values?: unknown[]) => Promise<unknown>;

const genres = 'adventure children drama gothic ideas mystery novel poetry science-fiction'.split(' ');
const frequent = 'the of and a in history life love war house night world'.split(' ');
const onsets = 'b br c ch d dr f g gr h j k l m n p pl r s sh st t th v w'.split(' ');
const endings = 'a an ar e el en er es i in is o on or u ur ell ing and y'.split(' ');

/** Seeded, so that every run has the same catalogue. */
function randomNumbers(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/**
 * Adds made-up titles, and lists them in the shop `us`, until the seed's 60 have become `total`. Words follow
 * Zipf's law, as in real titles: a few are everywhere, and most are rare.
 */
export async function growCatalogue(execute: Execute, total: number): Promise<void> {
  const random = randomNumbers();
  const pick = (from: string[]) => from[Math.floor(random() * from.length)];
  const word = () =>
    Array.from({ length: 2 + Math.floor(random() * 2) }, () => `${pick(onsets)}${pick(endings)}`).join('');
  const vocabulary = [...frequent, ...Array.from({ length: 30_000 }, word)];
  const names = Array.from({ length: 10_000 }, word);
  const zipf = () => vocabulary[Math.floor(vocabulary.length ** random()) - 1];

  // A bulk load is several times faster when the word indexes take their entries in batches.
  const wordIndexes = ['titles_by_trigram', 'titles_by_pair'];
  for (const index of wordIndexes) await execute(`alter index ${index} set (fastupdate = on)`);
  for (let done = 60; done < total; done += 1000) {
    const rows = Array.from({ length: Math.min(1000, total - done) }, (_, index) => ({
      id: `made-up-${done + index}`,
      title: Array.from({ length: 2 + Math.floor(random() * 4) }, zipf).join(' '),
      author: `${pick(names)} ${pick(names)}`,
      genre: pick(genres),
    }));
    await execute(
      `with added as (
         insert into titles (id, title, author, year, genre, description)
         select id, initcap(title), initcap(author), 1900, genre, 'A made-up title, with a description of the usual length.'
         from json_to_recordset($1::text::json) as row (id text, title text, author text, genre text) returning id)
       insert into listings select 'us', id, 999, 5 from added`,
      [JSON.stringify(rows)],
    );
  }
  for (const index of wordIndexes) {
    await execute(`alter index ${index} set (fastupdate = off)`);
    await execute(`select gin_clean_pending_list('${index}')`);
  }
  await execute('analyze');
}

/** What customers ask of a catalogue: a name, the shop, and the query of `GET /api/books`. */
export const questions: [string, string, { q?: string; genre?: string; cursor?: string }][] = [
  ['first page', 'us', {}],
  ['a late page', 'us', { cursor: 'the-cherry-orchard' }],
  ['a genre', 'us', { genre: 'gothic' }],
  ['a rare word', 'us', { q: 'frankenstein' }],
  ['a frequent word', 'us', { q: 'the' }],
  ['a fairly frequent word', 'us', { q: 'world' }],
  ['frequent and rare words', 'us', { q: 'the war of the worlds' }],
  ['two frequent words', 'us', { q: 'love war' }],
  ['initials', 'us', { q: 'H.G. Wells' }],
  ['a word in a genre', 'us', { q: 'wilde', genre: 'gothic' }],
  ['one letter', 'us', { q: 'e' }],
  ['two rare letters', 'us', { q: 'oz' }],
  ['another alphabet', 'us', { q: 'война' }],
  ['no match', 'us', { q: 'xylophone' }],
  ['nearest, with a word too many', 'us', { q: 'Frankenstein by Mary Shelley' }],
  ['nearest, with frequent words', 'us', { q: 'the dolls house' }],
  ['nearest, with a missing space', 'us', { q: 'mobydick' }],
  ['nearest, with frequent halves', 'us', { q: 'Lefanu' }],
  ['a shop with few of the titles', 'de', {}],
];
