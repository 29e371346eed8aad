import { isAbsolute } from 'node:path';
import type { Plugin } from 'rollup';
import { packageFinder } from '../../shared/packages';

/** Fails the build when a package would be bundled from two folders, or two features export one name. */
export function onceEach(): Plugin {
  return {
    name: 'quoin-umbrella-once-each',

    onLog(_level, log): void {
      // Rollup only warns, and drops the name from the bundle.
      if (log.code !== 'NAMESPACE_CONFLICT') return;
      this.error({
        code: 'DUPLICATE_EXPORT',
        message:
          `Two features export the name "${log.binding}":\n${(log.ids ?? []).map((id) => `  ${id}\n`).join('')}` +
          `Rename one, or choose between them with a named export in ${log.reexporter}.`,
      });
    },

    buildEnd(error): void {
      if (error) return;
      const packageOf = packageFinder();
      const copies = new Map<string, Map<string, Set<string>>>();
      for (const id of this.getModuleIds()) {
        const owner = isAbsolute(id) ? packageOf(id) : undefined;
        if (!owner) continue;
        const folders = copies.get(owner.name) ?? new Map<string, Set<string>>();
        const users = folders.get(owner.folder) ?? new Set<string>();
        copies.set(owner.name, folders.set(owner.folder, users));
        const { importers = [], dynamicImporters = [] } = this.getModuleInfo(id) ?? {};
        for (const user of [...importers, ...dynamicImporters].map(packageOf)) {
          if (user && user.folder !== owner.folder) users.add(user.name);
        }
      }
      const twice = [...copies]
        .filter(([, folders]) => folders.size > 1)
        .flatMap(([name, folders]) => [
          `${name} would be bundled ${folders.size === 2 ? 'twice' : `${folders.size} times`}:`,
          ...[...folders].map(([folder, users]) => `  ${folder} (imported by ${[...users].join(', ')})`),
        ]);
      if (twice.length === 0) return;
      this.error({
        code: 'DUPLICATE_PACKAGE',
        message: `${twice.join('\n')}\nMake these packages depend on one version, and install again.`,
      });
    },
  };
}
