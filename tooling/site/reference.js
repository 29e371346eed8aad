// The API reference: TypeDoc reads the comments in the source, and writes a Markdown page for each entry point.
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
  Application,
  Comment,
  Converter,
  Logger,
  LogLevel,
  OptionDefaults,
  ReflectionKind,
  TSConfigReader,
} from 'typedoc';
import { load as markdown, MarkdownPageEvent } from 'typedoc-plugin-markdown';
import { entryPoints } from './entry-points.js';

const options = {
  name: 'API reference',
  plugin: [markdown],
  readme: 'none',
  alwaysCreateEntryPointModule: true,
  // The packages' own type checks do this.
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  sortEntryPoints: false,
  // `@quoin` tells the compiler the role of a marker type.
  blockTags: [...OptionDefaults.blockTags, '@quoin'],
  excludeTags: [...OptionDefaults.excludeTags, '@quoin'],
  // Without this, only the package that holds all the entry points is checked, and that is the workspace's root.
  packagesRequiringDocumentation: ['quoin', '@quoin/compiler'],
  groupOrder: ['Functions', 'Classes', 'Variables', 'Interfaces', 'Type Aliases', '*'],
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  requiredToBeDocumented: [
    ...['Module', 'Function', 'Variable', 'Class', 'Interface', 'TypeAlias'],
    ...['Enum', 'EnumMember', 'Property', 'Method', 'Accessor'],
  ],

  router: 'module',
  entryFileName: 'index',
  // A function and a type may differ only in case, so TypeDoc says which anchor each heading has.
  useCustomAnchors: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  blockTagsPreserveOrder: ['@example'],
  sanitizeComments: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
};

/** No caller reads or passes these: members such as `~needs`, the tag `quoin`, and `this` parameters. */
const isOnlyForTheChecks = (reflection) =>
  reflection.kindOf(ReflectionKind.Parameter)
    ? reflection.name === 'this'
    : reflection.kindOf(ReflectionKind.Property) && /^(~|quoin$)/.test(reflection.name);

/** TypeDoc's own check skips the members of a parameter, which is where options are. */
const optionsWithNoComment = (project) =>
  project
    .getReflectionsByKind(ReflectionKind.Property)
    .filter((member) => member.parent.parent?.kindOf(ReflectionKind.Parameter) && !member.hasComment());

/**
 * Drops the tables of type parameters, which repeat the signature. Only exports and members keep their headings, so that
 * the search finds those and not each "Returns". Their anchors get the delimiters that the site's Markdown uses.
 */
const tidy = (page) =>
  page
    .replace(/^#+ Type Parameters\n\n(\|.*\n)+/gm, '')
    .replace(/^#{3,} ([^{\n]+)$/gm, '**$1**')
    .replace(/ \{(#[^}\s]+)\}$/gm, ' %{$1}%');

/** Keeps TypeDoc's warnings and errors. */
class Complaints extends Logger {
  all = [];

  log(message, level) {
    super.log(message, level);
    // It takes a constraint that is a function type, as in `Create extends () => T`, for a function with no comment.
    if (message.includes('(TypeParameter)')) return;
    if (level >= LogLevel.Warn) this.all.push(stripVTControlCharacters(message));
  }
}

/** Reads the public API. It throws if an export or one of its members has no comment, or a comment is malformed. */
export async function readReference({
  entries = entryPoints,
  tsconfig = join(import.meta.dirname, 'tsconfig.json'),
} = {}) {
  const app = await Application.bootstrapWithPlugins(
    { ...options, tsconfig, entryPoints: entries.map(({ file }) => file), logLevel: 'Warn' },
    [new TSConfigReader()],
  );
  const complaints = (app.logger = new Complaints());
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const { fileName, text } = context.getSymbolFromReflection(reflection).declarations[0];
    reflection.name = entries.find(({ file }) => file === join(fileName)).specifier;
    // TypeDoc looks for an entry point's comment only at the very top, where `'use client'` has to be.
    const afterDirective = text.match(/^'use client';\s+\/\*\*\s+\* (.+)[\s*]+@module/)?.[1];
    if (afterDirective) reflection.comment = new Comment([{ kind: 'text', text: afterDirective }]);
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const reflection of Object.values(project.reflections)) {
      if (isOnlyForTheChecks(reflection)) project.removeReflection(reflection);
      else if (reflection.name === '__namedParameters') reflection.name = 'options';
    }
  });
  app.renderer.on(MarkdownPageEvent.END, (page) => void (page.contents = tidy(page.contents)));

  const project = await app.convert();
  if (project) {
    app.validate(project);
    for (const option of optionsWithNoComment(project)) {
      app.logger.warn(`${option.getFriendlyFullName()} (an option) does not have any documentation`);
    }
  }
  if (complaints.all.length) {
    throw new Error(`The API reference is not complete:\n${complaints.all.join('\n')}`);
  }

  return {
    project,
    /** Writes `index.md`, and a page named after each entry point. */
    write: (folder) => app.outputs.writeOutput({ name: 'markdown', path: folder }, project),
  };
}
