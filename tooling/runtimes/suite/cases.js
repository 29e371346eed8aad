import { createContainer } from 'quoin';
import { compiledWiring } from 'quoin/compiled';
import { createContainer as createMini } from 'quoin/mini';
import { containerCases, making } from './container.js';
import { entryPointCases } from './entry-points.js';

/** The cases of what the small container lacks: the whole check, links, changes, extensions, `startApp` and tenancy. */
const needsLayers =
  /lists every problem|nest, link|loading an override|extensions hear|an app starts|tenants see/;

const madeBy = (prefix, create, leaveOut) =>
  Object.entries({ ...containerCases, ...entryPointCases })
    .filter(([name]) => !leaveOut?.test(name))
    .map(([name, check]) => [
      prefix + name,
      () => {
        making.create = create;
        return check();
      },
    ]);

/** What every runtime must do alike in each container, whether or not it allows generated code. */
export const cases = Object.fromEntries([
  ...madeBy('', createContainer),
  ...madeBy('compiled: ', (options) => createContainer({ wiring: compiledWiring.after(0), ...options })),
  ...madeBy('small: ', createMini, needsLayers),
]);
