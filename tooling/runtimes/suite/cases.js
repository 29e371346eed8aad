import { compiledWiring } from 'quoin/compiled';
import { common, containerCases } from './container.js';
import { entryPointCases } from './entry-points.js';

const withWiring = (prefix, wiring) =>
  Object.entries({ ...containerCases, ...entryPointCases }).map(([name, check]) => [
    prefix + name,
    () => {
      common.wiring = wiring;
      return check();
    },
  ]);

/** What every runtime must do alike, with and without generated code, whether or not it allows that. */
export const cases = Object.fromEntries([
  ...withWiring('', undefined),
  ...withWiring('compiled: ', compiledWiring.after(0)),
]);
