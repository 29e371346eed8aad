import { library } from '@quoin/config/rollup';

const DECLARATION = /^(?:interface|type|declare (?:abstract class|class|const|function)) ([\w$]+)/gm;

/**
 * Older compilers, such as TypeScript 5.0, look for a type's public name only if its own declaration says `export`.
 * Without this, a user who exports a module gets TS2742, with the path of one of the chunks.
 */
const exportedInPlace = {
  name: 'exported-in-place',
  renderChunk(code, { isEntry, exports }) {
    if (isEntry) return null;
    // Only what is exported already: a compiler spells out any other alias, and must go on doing so.
    const renamed = new Set(
      code
        .match(/^export (?:type )?\{.*/gm)
        ?.join()
        .match(/[\w$]+(?= as )/g),
    );
    const lacksExport = (name) => renamed.has(name) && !exports.includes(name);
    return code.replace(DECLARATION, (start, name) => (lacksExport(name) ? `export ${start}` : start));
  },
};

const [code, declarations] = library();

export default [code, { ...declarations, plugins: [...declarations.plugins, exportedInPlace] }];
