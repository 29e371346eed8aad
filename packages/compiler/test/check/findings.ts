import { project, quoin, type Files } from '../project';

const api = `import { all, allNamed, asInteger, asOneOf, choose, consumer, createContainer, decorate, defineModule, factory, lazy, named, optional, property, single, token, value, type Module, type ModuleOf, type Token } from 'quoin';
export class A { a = 1 } export class B { b = 1 } export class C { c = 1 }\n`;

/** A project whose `body` starts on line 3 of src/main.ts. */
export const app = (body: string, more: Files = {}) => project({ 'src/main.ts': api + body, ...more });

/** Runs `quoin check --strict`, and gives each finding as "CODE line message". */
export async function check() {
  const { code, out } = await quoin('check', '--strict', '--json');
  const { diagnostics = [], containers, error } = JSON.parse(out);
  const found: string[] = diagnostics.map((one: any) => `${one.code} ${one.location?.line} ${one.message}`);
  return { code, found, containers, error };
}
