import { needsIn } from './model';
import type { Need, Registration } from './model';
import { attempt } from './model';
import type { Lookup, Reading } from './read/reading';
import { scan } from './scan';

/** Everything that a registration takes from the container. */
export function needsOf(reading: Reading, { recipe, turn }: Registration): Need[] {
  switch (recipe?.kind) {
    case 'class':
      return [...needsIn(recipe.args), ...recipe.fields.values()];
    case 'call':
    case 'gather':
      return needsIn(recipe.args);
    case 'code':
      return reading.within(() => scan(reading, recipe.body), turn).lookups;
    case 'alias':
      return [recipe.to];
    default:
      return [];
  }
}

/** Every look-up in the project whose identifier can be told, in wiring or not. */
export function projectLookups(reading: Reading): Lookup[] {
  const found: Lookup[] = [];
  for (const call of reading.calls)
    attempt(() =>
      found.push(...[reading.within(() => reading.dialect.lookupOf(reading, call)) ?? []].flat()),
    );
  return found;
}
