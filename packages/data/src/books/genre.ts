/** A genre as it is stored, however staff typed it: `Crime & Thriller` is `crime-&-thriller`. */
export function genreId(typed: string): string {
  return typed.normalize().trim().toLowerCase().replace(/’/g, "'").replace(/\s+/g, '-');
}
