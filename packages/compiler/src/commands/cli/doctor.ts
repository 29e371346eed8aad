import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundleDuplicates, describeDuplicate, installDuplicates } from '../doctor/doctor';
import { UsageError } from '../../shared/diagnostic';
import { packageFinder } from '../../shared/packages';
import { count } from './command';
import type { Options, Report } from './command';

/** `quoin doctor`. */
export function run({ project = '.', bundle, all, package: names = [] }: Options): Report {
  const start = resolve(project);
  if (!existsSync(start)) throw new UsageError(`There is no project at ${project}.`);
  const folder = packageFinder()(statSync(start).isDirectory() ? join(start, 'package.json') : start)?.folder;
  if (!folder) throw new UsageError(`There is no package.json in ${start} or above it.`);

  const duplicates = bundle
    ? bundleDuplicates(folder, bundle)
    : installDuplicates(folder, (name) => all === true || names.includes(name));
  const looked = bundle || all ? '' : ' among those that can hold keys (--all looks at every package)';
  return {
    diagnostics: duplicates.map(describeDuplicate),
    summary: `Found ${count(duplicates.length, 'duplicated package')}${looked}.`,
    data: { duplicates },
  };
}
