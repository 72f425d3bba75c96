// A bundler puts a whole module into the first chunk that needs any of it. With a module for each
// declaration, a stage holds only what it uses.
import { extname } from 'node:path';
import ts from 'typescript';
import { nodesIn } from './syntax.js';

/** The runtime's own modules are the entries, which act when they are evaluated. */
const LIBRARY_FILE = /packages[\\/](?!runtime[\\/])[\w-]+[\\/]src[\\/].*\.tsx?$/;
const PART = /\.tsx?\?part=\d+$/;

const has = (statement, kind) => statement.modifiers?.some((modifier) => modifier.kind === kind);
const isType = (statement) =>
  ts.isInterfaceDeclaration(statement) ||
  ts.isTypeAliasDeclaration(statement) ||
  has(statement, ts.SyntaxKind.DeclareKeyword);
const isLink = (statement) =>
  ts.isImportDeclaration(statement) ||
  (ts.isExportDeclaration(statement) && statement.moduleSpecifier);
const isReassignable = (statement) =>
  ts.isVariableStatement(statement) && !(statement.declarationList.flags & ts.NodeFlags.Const);

/** What a statement declares, or nothing if it does anything else. */
function namesOf(statement) {
  if (has(statement, ts.SyntaxKind.DefaultKeyword)) return undefined;
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement))
    return [statement.name.text];
  const names = statement.declarationList?.declarations.map(({ name }) => name);
  return names?.every(ts.isIdentifier) ? names.map(({ text }) => text) : undefined;
}

/** Every word that may refer to a declaration. One too many only adds an import that is dropped again. */
const wordsOf = (statement) =>
  new Set(
    nodesIn(statement)
      .filter(ts.isIdentifier)
      .filter((node) => !ts.isPropertyAccessExpression(node.parent) || node.parent.name !== node)
      .map(({ text }) => text),
  );

/** Declarations stay together, in their order, if they need each other or share a `let`. */
function groupsOf(declarations) {
  const mentions = (a, b) => b.names.some((name) => a.words.has(name));
  const needs = (a, b) => mentions(a, b) || (isReassignable(a.statement) && mentions(b, a));
  const reach = new Map(declarations.map((each) => [each, new Set([each])]));
  for (const reached of reach.values())
    for (const a of reached) for (const b of declarations) if (needs(a, b)) reached.add(b);
  return declarations
    .map((a) => declarations.filter((b) => reach.get(a).has(b) && reach.get(b).has(a)))
    .filter(([first], at) => first === declarations[at]);
}

/** A module that passes on the exports, and the parts that it takes them from. Nothing, for a file that must stay whole. */
export function splitModule(source, path) {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const links = file.statements.filter(isLink);
  const declarations = file.statements
    .filter((statement) => !isLink(statement) && !isType(statement))
    .map((statement) => ({ statement, names: namesOf(statement), words: wordsOf(statement) }));
  if (declarations.length < 2 || declarations.some(({ names }) => !names)) return undefined;

  const groups = groupsOf(declarations);
  const isExported = ({ statement }) => has(statement, ts.SyntaxKind.ExportKeyword);
  const list = (some) => `{ ${[...new Set(some.flatMap(({ names }) => names))]} }`;
  const from = (at) => `from ${JSON.stringify(`${path}?part=${at}`)};`;
  const imports = links.filter(ts.isImportDeclaration).map((link) => link.getText());
  const parts = groups.map((group) => {
    const isUsed = ({ names }) => names.some((name) => group.some(({ words }) => words.has(name)));
    return [
      ...imports,
      ...groups.flatMap((other, at) =>
        other !== group && other.some(isUsed) ? `import ${list(other)} ${from(at)}` : [],
      ),
      ...group.map(({ statement }) => statement.getFullText()),
      `export ${list(group.filter((each) => !isExported(each)))};`,
    ].join('\n');
  });
  const front = [
    ...links.map((link) => link.getText()),
    ...groups.map((group, at) => `export ${list(group.filter(isExported))} ${from(at)}`),
  ].join('\n');
  return { front, parts };
}

/** Rolldown's plugin, for one build. It comes after those that change the source. */
export function splitDeclarations() {
  const parts = new Map();
  return {
    name: 'split-declarations',
    resolveId: { filter: { id: PART }, handler: (id) => ({ id, moduleSideEffects: false }) },
    load: { filter: { id: PART }, handler: (id) => parts.get(id) },
    transform: {
      filter: { id: LIBRARY_FILE },
      handler(source, path) {
        const made = splitModule(source, path);
        const moduleType = extname(path).slice(1);
        made?.parts.forEach((code, at) => parts.set(`${path}?part=${at}`, { code, moduleType }));
        return made?.front;
      },
    },
  };
}
