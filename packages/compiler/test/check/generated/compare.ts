// Runs generated programs under every value of their inputs, and compares that with what `quoin check` says.
import * as api from 'quoin';
import ts from 'typescript';
import { project, quoin } from '../../project';
import { programOf } from './programs';

/** The messages of the errors that Quoin throws over all runs of a program, or nothing if no run makes its container. */
function failuresOf(files: Record<string, string>, seed: number): string[] | undefined {
  let isMade = false;
  const quiet = (options: any) => (
    (isMade = true),
    api.createContainer({ ...options, logLevel: 'silent' } as never)
  );
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    verbatimModuleSyntax: false,
  };
  const names = ['exports', 'require', 'flag', 'coin', 'risk', 'LEVEL', 'process'];
  const scripts = Object.entries(files).map(([name, text]) => {
    const { outputText } = ts.transpileModule(text, { compilerOptions });
    return [`./${name}`, new Function(...names, outputText)] as const;
  });
  const text = Object.values(files).join();
  const failures = new Set<string>();
  const plans: number[][] = [[]];
  // The loop also visits what it adds: a plan for each other answer that a run could have had.
  for (const plan of plans) {
    const taken: number[] = [];
    const ask = <T>(values: T[]) => {
      if (taken.length >= plan.length) for (let at = 1; at < values.length; at++) plans.push([...taken, at]);
      taken.push(plan[taken.length] ?? 0);
      return values[taken.at(-1)!];
    };
    const flags = new Map<string, unknown>();
    const coin = () => ask([false, true]);
    const flag = (name: string) => (flags.has(name) ? flags : flags.set(name, coin())).get(name);
    const risk = () => {
      if (coin()) throw new Error('risk');
    };
    const level = text.includes('LEVEL') && ask([0, 1, 2, 3]);
    const env = { [`MODE_${seed}`]: text.includes('MODE') && ask([undefined, '', 'x', 'xx', 'y', 'z']) };
    const loaded = new Map<string, object>([['quoin', { ...api, createContainer: quiet }]]);
    try {
      for (const [name, script] of scripts)
        script(loaded.set(name, {}).get(name), (id: string) => loaded.get(id), flag, coin, risk, level, {
          env,
        });
    } catch (error) {
      if (error instanceof api.QuoinError) failures.add(error.message);
      else if ((error as Error).message !== 'stop')
        throw new Error(`Program ${seed} is broken:\n${text}`, { cause: error });
    }
  }
  return isMade ? [...failures] : undefined;
}

/** How the programs of some seeds came out, and each on which the command is wrong. */
export async function compare(seeds: number[]) {
  const programs = seeds.map((seed) => ({ seed, files: programOf(seed) }));
  const files = programs.flatMap(({ seed, files }) =>
    Object.entries(files).map(([name, text]) => [`src/p${seed}/${name}.ts`, text]),
  );
  project(Object.fromEntries(files), { noLib: true, lib: undefined });
  const { diagnostics, containers, error } = JSON.parse((await quoin('check', '--strict', '--json')).out);
  if (containers?.length !== seeds.length) throw new Error(error ?? 'A container was not found.');

  const tally = { failing: 0, found: 0, sound: 0, passed: 0, unreached: 0 };
  const wrong: string[] = [];
  for (const { seed, files } of programs) {
    const failures = failuresOf(files, seed);
    if (!failures) {
      tally.unreached++;
      continue;
    }
    const own = diagnostics.filter(
      (one: any) => one.severity !== 'warning' && one.location.file.startsWith(`src/p${seed}/`),
    );
    const errors: string[] = own
      .filter((one: any) => one.severity === 'error')
      .map((one: any) => one.message.split(/\n|\. /)[0]);
    const unreal = errors.find((message) => !failures.some((failure) => failure.includes(message)));
    const fault = unreal
      ? `no run has "${unreal}"`
      : failures.length > 0 && own.length === 0 && `--strict passes "${failures[0]}"`;
    if (fault)
      wrong.push(
        `Program ${seed}: ${fault}\n${Object.values(files)
          .join('\n')
          .replace(/^import.*\n?/gm, '')}`,
      );
    tally[failures.length > 0 ? 'failing' : 'sound']++;
    tally.found += Number(errors.length > 0);
    tally.passed += Number(own.length === 0);
  }
  return { wrong, ...tally };
}
