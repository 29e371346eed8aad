import { atRoot, construct, lines, scopedOnes, type Contender } from './contender';
import { classOf, type Service } from './graphs';

function quoinWith(name: string, role: Contender['role'], imports = '', options = ''): Contender {
  const define = (service: Service): string =>
    service.life === 'supplied'
      ? `supplied(${classOf(service.name)}),`
      : `${service.life}(${classOf(service.name)}, [${service.deps.map(classOf)}]),`;
  return {
    name,
    role,
    imports: `import { defineModule, defineScope, factory, scoped, single, supplied, within } from 'quoin';
      import { createContainer } from '${role === 'mini' ? 'quoin/mini' : 'quoin'}';
      ${imports}
      const Request = defineScope('request');`,
    wire(services) {
      const root = new Set(atRoot(services));
      const inScope = services.filter((service) => !root.has(service));
      const group = inScope.length ? `within(Request, [${lines(inScope, define)}])` : '';
      return `const c = createContainer({ modules: [defineModule('app', [${lines([...root], define)} ${group}])], ${options} });`;
    },
    key: classOf,
    get: (key) => `c.get(${key})`,
    request: () =>
      `const scope = c.createScope(Request).supply(REQ, req); result = scope.get(TOP); await scope.close();`,
  };
}

export const quoin = quoinWith('quoin', 'quoin');

export const quoinMini = quoinWith('quoin, mini', 'mini');

export const quoinCompiled = quoinWith(
  'quoin, compiled',
  'compiled',
  `import { compiledWiring } from 'quoin/compiled';`,
  'wiring: compiledWiring',
);

export const quoinInspected = quoinWith(
  'quoin, compiled and inspected',
  'compiled',
  `import { compiledWiring } from 'quoin/compiled'; import { inspector } from 'quoin/inspect';`,
  'wiring: compiledWiring, extensions: [inspector()]',
);

/** The limit: singles in variables, and a key is the instance or the function that makes it. */
export const hand: Contender = {
  name: 'by hand',
  role: 'hand',
  imports: '',
  wire(services) {
    const factories = new Set(services.filter(({ life }) => life === 'factory').map(({ name }) => name));
    const use = (dep: string): string => (factories.has(dep) ? `${dep}()` : dep);
    return lines(
      atRoot(services),
      (service) =>
        `const ${service.name} = ${service.life === 'factory' ? '() => ' : ''}${construct(service, use)};`,
    );
  },
  key: String,
  get: (key) => (key === 'top' ? 'top()' : key),
  request: (services) =>
    `${lines(scopedOnes(services), (service) => `const ${service.name} = ${construct(service)};`)} result = top;`,
};
