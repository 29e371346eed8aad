// Times `quoin migrate` on generated projects of three sizes: pnpm --filter @quoin/compiler bench:migrate
// Each is a whole process. The time is processor time, which other work on the machine disturbs least.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';

const { values } = parseArgs({
  options: {
    classes: { type: 'string', default: '1000' },
    rounds: { type: 'string', default: '3' },
    from: { type: 'string', multiple: true, default: ['inversify', 'tsyringe', 'nest', 'awilix'] },
  },
});
const [classes, rounds] = [Number(values.classes), Number(values.rounds)];
const perFile = 25;
const here = (path) => join(import.meta.dirname, '..', path);

const range = (length, first = 0) => Array.from({ length }, (_, at) => first + at);
const fileOf = (n) => Math.floor(n / perFile);
const needsOf = (n) => [...new Set([n >> 1, n >> 2, Math.floor(n / 3)])].filter((other) => other < n);
const parameters = (n, decorate) =>
  needsOf(n).map((other) => `${decorate(other)} readonly s${other}: S${other}`);
const injectable = (n) =>
  `@injectable() export class S${n} { constructor(${parameters(n, (other) => `@inject('s${other}')`)}) {} }`;

/** How each container declares a class and registers all of them. All but Nest do that in one file, the hard case. */
const dialects = {
  inversify: {
    package: 'inversify',
    names: 'inject, injectable',
    declare: injectable,
    start: `import { Container } from 'inversify';\nexport const container = new Container();`,
    register: (n) => `container.bind('s${n}').to(S${n}).inSingletonScope();`,
  },
  tsyringe: {
    package: 'tsyringe',
    names: 'inject, injectable',
    declare: injectable,
    start: `import { container } from 'tsyringe';`,
    register: (n) => `container.registerSingleton('s${n}', S${n});`,
  },
  awilix: {
    package: 'awilix',
    declare: (n) => `export class S${n} { constructor(${parameters(n, () => '')}) {} }`,
    start: `import { asClass, createContainer, type AwilixContainer } from 'awilix';
      export const container: AwilixContainer = createContainer({ injectionMode: 'CLASSIC' });`,
    register: (n) => `container.register({ s${n}: asClass(S${n}).singleton() });`,
  },
  nest: {
    package: '@nestjs/common',
    names: 'Global, Injectable, Module',
    declare: (n) => `@Injectable() export class S${n} { constructor(${parameters(n, () => '')}) {} }`,
    module: (file, own) =>
      `@Global() @Module({ providers: [${own}], exports: [${own}] }) export class M${file} {}`,
    root: (files) => `import { Module } from '@nestjs/common';
      ${files.map((file) => `import { M${file} } from './f${file}';`).join('\n')}
      @Module({ imports: [${files.map((file) => `M${file}`)}] }) export class AppModule {}`,
  },
};

function createProject(root, dialect, size) {
  const place = (name) => (mkdirSync(dirname(join(root, name)), { recursive: true }), join(root, name));
  const write = (name, ...parts) => writeFileSync(place(name), parts.flat().join('\n'));
  const imports = (numbers) => [...new Set(numbers)].map((n) => `import { S${n} } from './f${fileOf(n)}';`);
  const compilerOptions = {
    lib: ['es2022'],
    module: 'preserve',
    skipLibCheck: true,
    experimentalDecorators: true,
  };
  write('package.json', '{ "name": "bench" }');
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }));
  const installed = `node_modules/${dialect.package}`;
  symlinkSync(realpathSync(here(installed)), place(installed), 'junction');

  const files = range(size / perFile);
  for (const file of files) {
    const own = range(perFile, file * perFile);
    const names = own.map((n) => `S${n}`);
    write(
      `src/f${file}.ts`,
      dialect.names ? `import { ${dialect.names} } from '${dialect.package}';` : '',
      imports(own.flatMap(needsOf).filter((n) => fileOf(n) !== file)),
      own.map(dialect.declare),
      dialect.module?.(file, names) ?? '',
    );
  }
  const all = range(size);
  write(
    'src/main.ts',
    dialect.root?.(files) ?? [...imports(all), dialect.start, ...all.map(dialect.register)],
  );
}

function seconds(cwd, from, size) {
  const clock = 'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.cpuUsage())))';
  const args = ['--import', clock, here('bin/quoin.js'), 'migrate', '--from', from, '--dry-run'];
  const output = execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (!output.includes(`Converted ${size} of ${size} registrations.`)) throw new Error(output);
  const { user, system } = JSON.parse(output.trim().split('\n').at(-1));
  return (user + system) / 1e6;
}

if (!(
  classes > 0 &&
  classes % (4 * perFile) === 0 &&
  rounds >= 1 &&
  values.from.every((one) => dialects[one])
))
  throw new Error(
    `--classes takes a multiple of ${4 * perFile}, --rounds 1 or more, and --from a container.`,
  );
const sizes = [classes / 4, classes, classes * 4];
const scratch = mkdtempSync(join(tmpdir(), 'quoin-bench-'));
try {
  console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}, median of ${rounds}\n`);
  console.log(`| From | ${sizes.join(' | ')} | Each further class |\n| --- | --- | --- | --- | --- |`);
  for (const from of values.from) {
    const times = sizes.map((size) => {
      const root = join(scratch, `${from}-${size}`);
      createProject(root, dialects[from], size);
      const all = range(rounds).map(() => seconds(root, from, size));
      return all.sort((a, b) => a - b)[rounds >> 1];
    });
    // Differences cancel the fixed cost of starting, which would hide growth that is worse than linear.
    const [early, late] = [1, 2].map(
      (at) => ((times[at] - times[at - 1]) / (sizes[at] - sizes[at - 1])) * 1000,
    );
    const cells = times.map((time) => `${time.toFixed(1)} s`);
    console.log(`| ${from} | ${cells.join(' | ')} | ${early.toFixed(1)} ms, then ${late.toFixed(1)} ms |`);
    if (late > early * 1.5) process.exitCode = 1;
  }
  console.log(`\nA cost per class that rises by at most half: ${process.exitCode ? 'MISSED' : 'met'}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
