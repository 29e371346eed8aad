import { writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { OutputBundle, Plugin, PluginContext } from 'rollup';
import { installedFolder, packageFinder, packageNameOf, readPackage } from '../../shared/packages';
import type { Manifest, Package } from '../../shared/packages';

const fields = ['dependencies', 'optionalDependencies', 'peerDependencies'] as const;
type Field = (typeof fields)[number];

const fieldOf = (manifest: Manifest, name: string): Field | undefined =>
  fields.find((field) => manifest[field]?.[name] !== undefined);

/** The packages that the output still imports, each with the bundled packages that import it. */
function importsOf(context: PluginContext, bundle: OutputBundle): Map<string, Set<Package>> {
  const packageOf = packageFinder();
  const imports = new Map<string, Set<Package>>();
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  for (const id of chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports])) {
    const info = context.getModuleInfo(id);
    if (!info?.isExternal || isBuiltin(id)) continue;
    const users = imports.get(packageNameOf(id)) ?? new Set<Package>();
    imports.set(packageNameOf(id), users);
    for (const user of [...info.importers, ...info.dynamicImporters].map(packageOf)) {
      if (user) users.add(user);
    }
  }
  return imports;
}

/** One import in the bundle replaces each feature's own, so they must agree on what it is. */
function versionConflict(name: string, users: Package[]): string | undefined {
  const installed = users.flatMap((user) => {
    const folder = fieldOf(user.manifest, name) !== 'peerDependencies' && installedFolder(name, user.folder);
    return folder ? [{ user, folder, version: readPackage(folder).manifest.version }] : [];
  });
  if (new Set(installed.map(({ version }) => version)).size < 2) return undefined;
  const lines = installed.map(({ user, folder, version }) => `  ${user.name} has ${version} (${folder})\n`);
  return `The features need different versions of ${name}:\n${lines.join('')}Move them to one version.`;
}

/** Copies a dependency between manifests as the same kind of dependency, and describes the new line. */
function carry(name: string, from: Manifest, field: Field, to: Manifest): string {
  const range = from[field]?.[name] ?? '*';
  to[field] = { ...to[field], [name]: range };
  if (from.peerDependenciesMeta?.[name]?.optional) {
    to.peerDependenciesMeta = { ...to.peerDependenciesMeta, [name]: { optional: true } };
  }
  return `  ${field}: "${name}": "${range}"`;
}

/** Keeps the umbrella's package.json in step with the third-party packages that its bundle imports. */
export function carryDependencies(root: string, inline: readonly string[], mode: 'write' | 'check'): Plugin {
  return {
    name: 'quoin-umbrella-dependencies',

    generateBundle(_options, bundle): void {
      const { manifest } = readPackage(root);
      const file = join(root, 'package.json');
      const leaked = inline.filter((name) => fieldOf(manifest, name)).join(', ');
      if (leaked) {
        const message = `Inlined packages must not be installed too. Move to devDependencies in ${file}: ${leaked}.`;
        this.error({ code: 'INLINED_DEPENDENCY', message });
      }

      const added: string[] = [];
      for (const [name, [...users]] of importsOf(this, bundle)) {
        const conflict = versionConflict(name, users);
        if (conflict) this.error({ code: 'VERSION_CONFLICT', message: conflict });
        if (fieldOf(manifest, name)) continue;
        const source = users.find((user) => fieldOf(user.manifest, name))?.manifest;
        const field = source && fieldOf(source, name);
        if (!source || !field || source[field]?.[name]?.startsWith('workspace:')) {
          const message =
            `The bundle imports ${name} (through ${users.map((user) => user.name).join(', ')}). ` +
            `Add it to \`inline\`, or to the dependencies in ${file}.`;
          return this.error({ code: 'UNDECLARED_DEPENDENCY', message });
        }
        added.push(carry(name, source, field, manifest));
      }

      if (added.length === 0) return;
      if (mode === 'check') {
        const message = `The features need packages that ${file} lacks. Add:\n${added.join('\n')}`;
        this.error({ code: 'UNDECLARED_DEPENDENCY', message });
      }
      writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
      this.warn(`Carried over to ${file}; install again to update the lockfile:\n${added.join('\n')}`);
    },
  };
}
