import ts from 'typescript';

const WIDTH = 110;

const parse = (text, file) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);

/** The names that `node` refers to. The name of a member is none of them. */
function namesIn(node, found = new Set()) {
  const isMember = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent);
  if (ts.isIdentifier(node) && !isMember) found.add(node.text);
  ts.forEachChild(node, (child) => void namesIn(child, found));
  return found;
}

/** One import, laid out as Prettier would. */
function written(from, { whole, members }) {
  const line = (list) =>
    `import ${[...whole, ...(members.length ? [list] : [])].join(', ')} from '${from}';\n`;
  const short = line(`{ ${members.join(', ')} }`);
  return short.length <= WIDTH + 1
    ? short
    : line(`{\n${members.map((member) => `  ${member},\n`).join('')}}`);
}

/** The imports from packages that `region` of `source` uses, then a blank line. None, if it shows its own. */
export function importsFor(region, source, file) {
  if (!/\.[cm]?[jt]sx?$/.test(file) || /^import /m.test(region)) return '';
  const used = namesIn(parse(region, file));
  const byPackage = new Map();
  for (const { importClause: clause, moduleSpecifier } of parse(source, file).statements.filter(
    ts.isImportDeclaration,
  )) {
    if (!clause || moduleSpecifier.text.startsWith('.')) continue;
    const { name, namedBindings, isTypeOnly } = clause;
    const needed = byPackage.get(moduleSpecifier.text) ?? { whole: [], members: [] };
    if (used.has(name?.text)) needed.whole.push(name.text);
    if (used.has(namedBindings?.name?.text)) needed.whole.push(namedBindings.getText());
    for (const member of namedBindings?.elements ?? []) {
      if (used.has(member.name.text)) needed.members.push((isTypeOnly ? 'type ' : '') + member.getText());
    }
    if (needed.whole.length + needed.members.length > 0) byPackage.set(moduleSpecifier.text, needed);
  }
  const lines = [...byPackage].map(([from, needed]) => written(from, needed));
  return lines.length ? `${lines.join('')}\n` : '';
}
