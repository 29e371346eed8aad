// How a container knows that a definition, made by another copy of quoin, uses something newer than itself.
import { QuoinError } from '../errors/quoin-error';

/**
 * Raise this with each new thing that a definition or a dependency can say, and mark that thing with `since`. Raise
 * it too when graphs, plans or scopes change shape, and rename `Carrier.form2` to match.
 */
export const FORMAT = 2;

/**
 * A definition or a dependency brings the code of its form, so that a bundle has only the forms that it imports.
 * That code works on the insides of a container, so the member's name has the format that it was written for.
 */
export interface Carrier {
  readonly form2?: object | undefined;
}

/** The code and the words for something that needs a higher `FORMAT`. */
export function tooNew(what: string): [string, string] {
  return ['COPY_TOO_OLD', `The copy of quoin that made this container is too old for ${what}. Upgrade it.`];
}

/** A marker of this format. Containers of the first know nothing of `since`, but read `key`, so that throws. */
export function recent(quoin: string, what: string, members?: object): never {
  return Object.defineProperty({ quoin, since: FORMAT, ...members }, 'key', {
    get() {
      throw new QuoinError(...tooNew(what));
    },
  }) as never;
}
