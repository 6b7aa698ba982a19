// Turns a release's declarations into a module that compiles only while today's types can stand in for them.
//
// Each export is compared alone: where its declaration names another export, that means today's, as it would in a
// program. So a member that is added to one type raises no alarm in the many that mention it.
import ts from 'typescript';

function declarationsOf(source) {
  const listed = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
  const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
  return source.statements
    .flatMap((node) => (ts.isVariableStatement(node) ? [...node.declarationList.declarations] : [node]))
    .filter((node) => node.name && (isExported(node) || listed.includes(node.name.text)));
}

/** TypeScript lets a method's parameters narrow, but not those of a property that holds a function. */
function methodsAsProperties({ members = [] }) {
  const byName = Map.groupBy(members.filter(ts.isMethodSignature), ({ name }) => name.text);
  // Overloads become the call signatures of one property.
  return [...byName.values()].flatMap((overloads) => [
    ...overloads.map(({ name, questionToken }, index) => {
      const { end } = questionToken ?? name;
      return index === 0 ? { start: end, end, text: ': { ' } : { start: name.getStart(), end, text: '' };
    }),
    { start: overloads.at(-1).end, end: overloads.at(-1).end, text: ' };' },
  ]);
}

/** Outside a .d.ts file, a parameter's pattern may not rename anything. */
const patternsAsNames = ({ parameters = [] }) =>
  parameters
    .filter(({ name }) => !ts.isIdentifier(name))
    .map(({ name }, index) => ({ start: name.getStart(), end: name.end, text: `pattern${index}` }));

/**
 * `given` types are written by programs, so what fitted must still fit. `made` types come only from Formwork, so they
 * must still have what they had. Any other type goes both ways.
 */
export function typePromises(declarations, specifier, { given = [], made = [], typeArguments }) {
  const source = ts.createSourceFile('released.d.ts', declarations, ts.ScriptTarget.Latest, true);
  const exported = declarationsOf(source);
  const edits = source.statements.filter(ts.isExportDeclaration).map(({ pos, end }) => ({ start: pos, end, text: '' }));
  const checks = [];
  const mustFit = (from, to) => checks.push(`void ((value: ${from}): ${to} => value);`);

  for (const node of exported) {
    const name = node.name.text;
    edits.push({ start: node.name.getStart(), end: node.name.end, text: `Released${name}` }, ...patternsAsNames(node));
    if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)) {
      mustFit(`typeof ${name}`, `typeof Released${name}`);
      continue;
    }
    if (made.includes(name)) edits.push(...methodsAsProperties(node));
    for (const today of (typeArguments[name] ?? ['']).map((list) => name + list)) {
      const released = `Released${today}`;
      if (!given.includes(name)) mustFit(today, released);
      if (!made.includes(name)) mustFit(released, today);
      // An optional member that has gone would pass both of those.
      if (ts.isInterfaceDeclaration(node)) mustFit(`keyof ${released}`, `keyof ${today}`);
    }
  }

  const renamed = edits
    .sort((a, b) => b.start - a.start)
    .reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), declarations);
  const names = new Set(exported.map(({ name }) => name.text));
  return [`import type { ${[...names].join(', ')} } from '${specifier}';`, renamed, ...checks].join('\n');
}
