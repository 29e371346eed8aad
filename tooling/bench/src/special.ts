// Scenarios for features that only some peers have.
import { construct, lines } from './contender';
import { classes, classOf, request, singles, type Service } from './graphs';
import { hand, quoin } from './ours';
import { ASSERT, timed, wiringCheck, type Entrant, type Scenario } from './program';

const QUOIN = `import { createContainer, defineModule, defineScope, scoped, single, singleAsync, supplied, token, within } from 'quoin';`;
const INVERSIFY = `import { Container } from 'inversify';`;

const entrant = (name: string, role: Entrant['role'], ...parts: string[]): Entrant => ({
  name,
  role,
  source: [ASSERT, ...parts].join('\n'),
});

function getAll(): Entrant[] {
  const services = singles(10).map((service) => ({ ...service, deps: [] }));
  const run = (name: string, role: Entrant['role'], setUp: string, get: string): Entrant =>
    entrant(
      name,
      role,
      classes(services),
      wiringCheck(services),
      setUp,
      timed(
        `result = ${get};`,
        `Object.keys(table).forEach((name, at) => wired(name, first[0][at], last[0][at]));`,
      ),
    );
  const each = (line: (Class: string) => string): string =>
    lines(services, ({ name }) => line(classOf(name)));
  return [
    run('by hand', 'hand', `const all = [${each((Class) => `new ${Class}(),`)}];`, 'all.slice()'),
    run(
      'quoin',
      'quoin',
      `${QUOIN} const Plugin = token('Plugin').of();
       const c = createContainer({ modules: [defineModule('app', [${each((Class) => `single(${Class}).bind(Plugin),`)}])] });`,
      'c.getAll(Plugin)',
    ),
    ...[true, false].map((jit) =>
      run(
        `inversify (${jit ? 'JIT' : 'no JIT'})`,
        'peer',
        `${INVERSIFY} const c = new Container({ jitless: ${!jit} }); ${each((Class) => `c.bind('plugin').to(${Class}).inSingletonScope();`)}`,
        `c.getAll('plugin')`,
      ),
    ),
    run(
      'tsyringe',
      'peer',
      `import 'reflect-metadata'; import tsyringe from 'tsyringe'; const c = tsyringe.container;
       ${each((Class) => `c.registerSingleton('plugin', ${Class});`)}`,
      `c.resolveAll('plugin')`,
    ),
  ];
}

/** 100 async singles in a new process. They wait for nothing, so what is timed is the container. */
function asyncStart(): Entrant[] {
  const services = singles(100);
  const names = services.map(({ name }) => name);
  const create = (service: Service): string => `async (${service.deps}) => ${construct(service)}`;
  const run = (name: string, role: Entrant['role'], imports: string, body: string): Entrant =>
    entrant(
      name,
      role,
      imports,
      classes(services),
      wiringCheck(services),
      `gc(); const start = process.hrtime.bigint(); ${body} const took = process.hrtime.bigint() - start;
       Object.keys(table).forEach((name, at) => wired(name, built[at], built[at]));
       assert.equal(built[99].s49, built[49]); console.log(Number(took) / 1e6);`,
    );
  return [
    run(
      'by hand',
      'hand',
      '',
      `${lines(services, (s) => `const ${s.name} = Promise.all([${s.deps}]).then(async ([${s.deps}]) => ${construct(s)});`)}
       const built = await Promise.all([${names}]);`,
    ),
    run(
      'quoin',
      'quoin',
      QUOIN,
      `const c = createContainer({ modules: [defineModule('app', [
         ${lines(services, (s) => `singleAsync(${classOf(s.name)}, [${s.deps.map(classOf)}], ${create(s)}),`)}])] });
       await c.start(); const built = [${names.map(classOf)}].map((key) => c.get(key));`,
    ),
    run(
      'inversify',
      'peer',
      INVERSIFY,
      `const c = new Container();
       ${lines(services, (s) => `c.bind('${s.name}').toResolvedValue(${create(s)}, ${JSON.stringify(s.deps)}).inSingletonScope();`)}
       const built = await Promise.all(${JSON.stringify(names)}.map((key) => c.getAsync(key)));`,
    ),
    run(
      'inferdi',
      'peer',
      `import { Container } from '@inferdi/inferdi';`,
      `const c = new Container({ strict: false });
       ${lines(services, (s) => `c.registerFactory('${s.name}', async (c) => ${construct(s, (dep) => `await c.get('${dep}')`)});`)}
       const built = await Promise.all(${JSON.stringify(names)}.map((key) => c.get(key)));`,
    ),
  ];
}

/** The request scenario, with the handler's three long-lived dependencies kept a tenant each. */
const TENANTS = `${QUOIN} import { createTenants, TenantId, TenantScope } from 'quoin/tenancy';
  const Request = defineScope('request', { parent: TenantScope });
  const c = createContainer({ modules: [defineModule('app', [within(TenantScope, [supplied(TenantId)]), ${lines(
    request,
    ({ name, life, deps }) => {
      const definition =
        life === 'supplied' ? 'supplied(REQ)' : `scoped(${classOf(name)}, [${deps.map(classOf)}])`;
      return `within(${life === 'single' ? 'TenantScope' : 'Request'}, [${definition}]),`;
    },
  )}])] });
  const tenants = createTenants(c, { exists: () => true, maxLive: 100000 });`;

function tenantRequest(): Entrant[] {
  const common = [
    classes(request),
    wiringCheck(request),
    `const ids = Array.from({ length: 16 }, (_, at) => 't' + at);`,
  ];
  const check = `wired('top', first[0], last[0]); assert.notEqual(last[0].s0, last[1].s0);`;
  return [
    entrant(
      'by hand',
      'hand',
      ...common,
      `const tenants = new Map(ids.map((id) => { ${hand.wire(request)} return [id, { s0, s1, s2 }]; }));`,
      timed(
        `const { s0, s1, s2 } = tenants.get(ids[i & 15]); const req = new REQ(); ${hand.request(request)}`,
        check,
      ),
    ),
    entrant(
      'quoin',
      'quoin',
      ...common,
      TENANTS,
      timed(
        `await tenants.run(ids[i & 15], async (c) => { const req = new REQ(); ${quoin.request(request)} });`,
        check,
      ),
    ),
  ];
}

/** The heap that each of 20,000 things holds, when `open` has made them. */
function heap(setUp: string, open: string): Entrant[] {
  const body = `
    const count = 20000, used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    for (let i = 0; i < count; i++) { ${open} }
    console.log((used() - before) / count);
    assert.equal(c.closed, false);`;
  return [entrant('quoin', 'quoin', classes(request), setUp, body)];
}

export const special: Scenario[] = [
  { id: 'all', title: '`getAll` of 10 singles', unit: 'ns', entrants: getAll },
  {
    id: 'async',
    title: 'cold: start 100 async singles',
    unit: 'ms',
    targets: { quoin: 1 },
    repeat: 3,
    entrants: asyncStart,
  },
  {
    id: 'tenant',
    title: "a tenant's request, rotating over 16 tenants",
    unit: 'ns',
    entrants: tenantRequest,
  },
  {
    id: 'scope-heap',
    title: 'heap of an open request scope, with its 7 objects',
    unit: 'bytes',
    entrants: () =>
      heap(quoin.imports + quoin.wire(request), `c.createScope(Request).supply(REQ, new REQ()).get(TOP);`),
  },
  {
    id: 'tenant-heap',
    title: 'heap of a live tenant, with its 3 objects',
    unit: 'bytes',
    entrants: () => heap(TENANTS, `await tenants.run('t' + i, (scope) => scope.get(S2));`),
  },
];
