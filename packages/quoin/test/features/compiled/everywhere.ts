// Stands in for `quoin` in the second run of the core and model suites, where generated code builds all it can.
import { compiledWiring } from '../../../src/features/compiled';
import { createContainer as ordinary } from '../../../src/index';

export * from '../../../src/index';

export const createContainer = (options: any) => ordinary({ wiring: compiledWiring.after(0), ...options });
