import { describe, expect, it } from 'vitest';
import { project, type Files } from '../project';
import { loadConfig, normalize } from '../../src/read/project/config';
import { createProgram } from '../../src/read/project/program';
import { formatDiagnostic } from '../../src/shared/diagnostic';
import { expandAuto } from '../../src/read/infer/auto';
import { Exports } from '../../src/read/infer/exports';

const keys = `
  import { token } from 'quoin';
  export class Db { rows = 0 }
  export interface Clock { now(): number }
  export const Clock = token('Clock').of<Clock>();
  export interface Bare { bare: true }
  export enum Region { EU = 'eu' }`;

function expand(files: Files) {
  project({ 'src/keys.ts': keys, ...files });
  const program = createProgram(loadConfig());
  const { text, imports, diagnostics } = expandAuto(
    new Exports(program),
    program.getSourceFile(normalize('src/module.ts'))!,
  );
  return { code: text.toString(), imports: imports.statements(), errors: diagnostics.map(formatDiagnostic) };
}

const wiring = `import { auto, single } from 'quoin'; import { Service } from './service'; single(Service, auto);`;
const prelude = `
  import type { Lazy, Named, Param, Property, Resolver } from 'quoin';
  import { Db, Region, type Bare, type Clock } from './keys';`;

/** One class for each list of parameters, all expanded by one program. */
function expandEach(cases: string[], more = '') {
  const classes = cases.map((parameters, at) => `export class S${at} { constructor(${parameters}) {} }`);
  const { code, errors } = expand({
    'src/service.ts': [prelude, ...classes, more].join('\n'),
    'src/module.ts': `import { auto, single } from 'quoin'; import * as s from './service';
      ${cases.map((_, at) => `single(s.S${at}, auto);`).join('\n')}`,
  });
  return { deps: [...code.matchAll(/single\(s\.S\d+, (.*)\);/g)].map(([, deps]) => deps), errors };
}

describe('inference', () => {
  it('turns each kind of parameter into its dependency', () => {
    const table = {
      '': '[]',
      'a: Db, b: Clock': '[Db, Clock]',
      'a?: Db': '[optional(Db)]',
      'a: Clock | undefined': '[optional(Clock)]',
      'a: Clock = Date': '[optional(Clock)]',
      'a = new Db()': '[optional(Db)]',
      '{ rows }: Db': '[Db]',
      'a: Lazy<Db>': '[lazy(Db)]',
      'a: Clock[], b: readonly Db[], c: Array<Db>, d: Db[] = []': '[all(Clock), all(Db), all(Db), all(Db)]',
      "a: Named<Db, 'primary'>": "[named(Db, 'primary')]",
      "a: Named<Db, 'it\\'s \"x\" \\\\'>": `[named(Db, 'it\\'s "x" \\\\')]`,
      'a: Named<Db, Region.EU>': '[named(Db, Region.EU)]',
      "a: Lazy<Named<Db, 'x'>>, b?: Named<Clock, 1>": "[lazy(named(Db, 'x')), optional(named(Clock, 1))]",
      'a: Primary, b: Replica<Clock>': "[named(Db, 'primary'), named(Clock, 'replica')]",
      'a: Resolver': '[Resolver]',
      "a: import('./keys').Clock": '[Clock]',
      "a: Property<'url'>": "[property('url')]",
      "a: Property<'port', number>": "[property('port', { parse: asNumber() })]",
      "a: Property<'on', boolean> = true": "[property('on', { parse: asBoolean(), default: undefined })]",
      "a: Property<'mode', 'b' | 'a'>": "[property('mode', { parse: asOneOf('a', 'b') })]",
      "a: Property<'ports', number[]>": "[property('ports', { parse: asList(asNumber()) })]",
    };
    const aliases = `type Primary = Named<Db, 'primary'>; type Replica<T> = Named<T, 'replica'>;`;
    expect(expandEach(Object.keys(table), aliases)).toEqual({ deps: Object.values(table), errors: [] });
  });

  it('refuses anything else, with the place and the fix', () => {
    const table = {
      'a: string':
        'string is neither a class nor a type with a token. Use one of those, Param<T> or Property',
      'a: Bare': "export const Bare = token('Bare').of<Bare>()",
      'a: Db | Clock': 'Db | Clock is neither',
      'a: Db | null': 'Db | null is neither',
      'a: () => Db': '() => Db is neither',
      'a: typeof Db': 'typeof Db is neither',
      'a: Promise<Db>': 'Promise<Db> is neither',
      'a: Unheard': 'Unheard',
      'a: Loop': 'Loop',
      a: 'any is neither',
      '...a: Db[]': 'it is a rest parameter',
      'a?: Lazy<Db>': 'cannot be optional',
      "a: Named<Db, 'x'>[]": 'an array receives every qualifier',
      'a: Named<Db, string>': 'must be one literal',
      "a: Property<'when', Date>": 'a Property is a string, number',
      'a: Property<string>': 'must be a string literal',
    };
    const { errors } = expandEach(Object.keys(table), 'type Loop = Loop[];');
    expect(errors).toEqual(Object.values(table).map((fix) => expect.stringContaining(fix)));
    expect(errors[0]).toContain(
      'src/service.ts:4:31 - error CANNOT_INFER: Cannot infer parameter "a" of s.S0',
    );
    expect(errors[0]).toMatch(/> 4 \| export class S0 .*\n {4}\| {31}\^{9}\n/);
  });

  it('follows renamed imports, re-exports and inherited generic constructors', () => {
    const { code, imports } = expand({
      'src/barrel.ts': `export type { Db as Database } from './keys'; export type * from './keys';`,
      'src/base.ts': `import type { Database as D } from './barrel'; export class Base<T> { constructor(a: D, b: T) {} }`,
      'src/service.ts': `import type { Clock } from './barrel'; import { Base } from './base';
        export class Service extends Base<Clock> {}`,
      'src/module.ts': wiring,
    });
    expect(code).toContain('single(Service, [Db, Clock])');
    expect(imports).toEqual([`import { Clock, Db } from './keys';`]);
  });

  it('uses a value that is in scope, and never one that is shadowed or imported as a type', () => {
    const { code, imports } = expand({
      'src/service.ts': `${prelude} export class Service { constructor(a: Db, b: Clock) {} }`,
      'src/module.ts': `import { Db, type Clock } from './keys'; ${wiring}
        export const shadowed = (Db: number) => single(Service, auto);`,
    });
    expect(code).toContain('single(Service, [Db, Clock2]);\n');
    expect(code).toContain('=> single(Service, [Db2, Clock2])');
    expect(imports).toEqual([`import { Clock as Clock2, Db as Db2 } from './keys';`]);
  });

  it("reads another package's declarations, and imports only from its entry points", () => {
    const { code, imports } = expand({
      'node_modules/lib/package.json': { name: 'lib', exports: { '.': './index.js', './mail': './mail.js' } },
      'node_modules/lib/chunk.d.ts': `import type { Token } from 'quoin';
        interface Mailer { send(): void } declare const Mailer: Token<Mailer, 'Mailer'>; declare class Pool$1 {}
        export { Mailer as M, Pool$1 as P };`,
      'node_modules/lib/mail.d.ts': `export { M as Mailer } from './chunk';`,
      'node_modules/lib/index.d.ts': `import { M, P } from './chunk'; import './mail'; export { P as Pool };
        export declare class Service { constructor(a: P, b?: M); }`,
      'src/module.ts': wiring.replace('./service', 'lib'),
    });
    expect(code).toContain('single(Service, [Pool, optional(Mailer)])');
    expect(imports).toContain(`import { Pool } from 'lib';`);
    expect(imports).toContain(`import { Mailer } from 'lib/mail';`);
  });

  it('says when a key cannot be imported', () => {
    const { errors } = expand({
      'src/service.ts': `class Hidden {} export type { Hidden }; export class Service { constructor(a: Hidden) {} }`,
      'src/module.ts': wiring,
    });
    expect(errors).toEqual([expect.stringMatching(/KEY_NOT_EXPORTED.*Export it from src\/service.ts/)]);
  });

  it('does not pass over an auto whose import is broken', () => {
    const { errors } = expand({ 'src/module.ts': wiring.replace("'quoin'", "'absent'") });
    expect(errors).toEqual([expect.stringContaining('auto does not resolve')]);
  });

  it('does not guess between overloads', () => {
    const { errors } = expand({
      'src/service.ts': `${prelude} export class Service { constructor(); constructor(a: Db); constructor(a?: Db) {} }`,
      'src/module.ts': wiring,
    });
    expect(errors).toEqual([expect.stringContaining('Service has overloads')]);
  });

  it('infers for functions, view models, decorators and tasks, and leaves any other auto alone', () => {
    const { code, errors } = expand({
      'src/module.ts': `
        import * as q from 'quoin';
        import { auto as infer, decorate, factory, startupTask, type Param } from 'quoin';
        import { viewModel, ViewModel } from 'quoin/view-model';
        import { Clock, Db } from './keys';
        declare global { interface AbortSignal {} }
        class Page extends ViewModel<0> { constructor(db: Db, id: Param<string>) { super(0) } }
        const make = (db: Db): Clock => Date;
        q.scoped(Clock, q.auto, make);
        factory(Clock, infer, (offset: Param<number>) => Date);
        viewModel(Page, infer);
        decorate(Clock, infer, (inner: Clock, db: Db) => inner);
        startupTask('warm', infer, (db: Db, signal: AbortSignal) => {});
        const auto = [1]; Math.max(1, auto);`,
    });
    expect(errors).toEqual([]);
    expect(code).toContain('q.scoped(Clock, [Db], make)');
    expect(code).toContain('factory(Clock, [param<Param<number>>()],');
    expect(code).toContain('viewModel(Page, [Db, param<ConstructorParameters<typeof Page>[1]>()])');
    expect(code).toContain('decorate(Clock, [Db],');
    expect(code).toContain(`startupTask('warm', [Db],`);
    expect(code).toContain('Math.max(1, auto)');
  });
});
