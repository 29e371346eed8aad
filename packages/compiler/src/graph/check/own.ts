import { existsSync } from 'node:fs';
import type ts from 'typescript';
import { isBuilt, type Sources } from '../../read/evaluate/sources';
import { packageFinder } from '../../shared/packages';

const finders = new WeakMap<Sources, ReturnType<typeof packageFinder>>();

/** Whether code is Quoin's own: in its package, or bundled from it into another, as in an umbrella. */
export function isQuoins(sources: Sources, node: ts.Node): boolean {
  const packageOf = finders.get(sources) ?? packageFinder();
  finders.set(sources, packageOf);
  const file = sources.originalFile(node);
  const { name, exports } = packageOf(file)?.manifest ?? {};
  if (name === 'quoin' && Object.hasOwn(Object(exports), './graph')) return true;
  // A bundle that was made on another machine has only its source map to tell.
  const source = node.getSourceFile();
  return (
    isBuilt(source) && file !== source.fileName && /\/quoin\/(src|dist)\//.test(file) && !existsSync(file)
  );
}
