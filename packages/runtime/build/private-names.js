import { join, resolve } from 'node:path';
import ts from 'typescript';
import { nodesIn } from './syntax.js';
import { ROOT } from './workspace.js';

const LETTERS = [...'etnrioasclupdfmhgvbywxkjqzCSTEAPRDLMIONFBUHVWGKJQXYZ'];

const isThis = (node) => node.kind === ts.SyntaxKind.ThisKeyword;
const isPrivate = (node) => Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
const namesMember = (node) =>
  ts.isPropertyAccessExpression(node) ||
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  (ts.isParameter(node) && ts.isConstructorDeclaration(node.parent));

/** Whether the code may reach members by names that are not written out: `this[key]`, `{ ...this }`, a cast, reflection. */
const isReflection = ({ parent }) =>
  ts.isElementAccessExpression(parent) ||
  ts.isSpreadAssignment(parent) ||
  ts.isAsExpression(parent) ||
  ts.isForInStatement(parent) ||
  parent.operatorToken?.kind === ts.SyntaxKind.InKeyword ||
  (ts.isCallExpression(parent) && /^(Object|Reflect|JSON)\./.test(parent.expression.getText()));

/** The private members of a class that are read only as `this.name`, each with those places. */
function usesOfMembers(owner, checker, quoted) {
  const nodes = nodesIn(owner);
  if (nodes.some((node) => isThis(node) && isReflection(node))) return [];
  const type = checker.getTypeAtLocation(owner);
  const members = new Map(
    type
      .getProperties()
      .filter(({ name, declarations }) => !quoted.has(name) && declarations?.every(isPrivate))
      .filter(({ declarations }) => ts.findAncestor(declarations[0], ts.isClassLike) === owner)
      .map((symbol) => [symbol.name, { declarations: symbol.declarations, uses: [] }]),
  );
  for (const node of nodes) {
    const member = ts.isIdentifier(node) && members.get(node.text);
    if (!member) continue;
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
      const found = checker.getSymbolAtLocation(node)?.declarations;
      if (found && !found.includes(member.declarations[0])) continue;
      // Another instance may come from another copy of CtrlK, which has other short names.
      if (found && isThis(parent.expression)) member.uses.push(node);
      else members.delete(node.text);
    } else if (isTakenFrom(parent, member, checker, node.text)) members.delete(node.text);
  }
  return [...members.values()];
}

/** Whether this is the member's name in a destructuring. */
function isTakenFrom(element, member, checker, name) {
  if (ts.isObjectLiteralExpression(element.parent)) return ts.isAssignmentTarget(element.parent);
  if (!ts.isBindingElement(element)) return false;
  const found = checker.getTypeAtLocation(element.parent).getProperty(name);
  return found?.declarations?.includes(member.declarations[0]);
}

/** Edits that turn `constructor(private name)` into a parameter and an assignment. */
function assignParameter(parameter, name) {
  const { body } = parameter.parent;
  const superCall = body.statements.find(
    ({ expression }) => expression?.expression?.kind === ts.SyntaxKind.SuperKeyword,
  );
  const at = superCall?.end ?? body.getStart() + 1;
  return [
    { start: parameter.getStart(), end: parameter.name.getStart(), text: '' },
    { start: at, end: at, text: `this.${name} = ${parameter.name.text};` },
  ];
}

function editsOfClass(owner, checker, quoted, names) {
  // A subclass goes on where its bases stop.
  const inherited = checker
    .getTypeAtLocation(owner)
    .getProperties()
    .filter(
      ({ valueDeclaration: at }) =>
        at && isPrivate(at) && ts.findAncestor(at, ts.isClassLike) !== owner,
    );
  return usesOfMembers(owner, checker, quoted)
    .sort((a, b) => b.uses.length - a.uses.length)
    .flatMap(({ declarations, uses }, at) => {
      const text = names[inherited.length + at] ?? `_${inherited.length + at}`;
      const rename = (node) => ({ start: node.getStart(), end: node.end, text });
      const declare = (node) => {
        if (ts.isParameter(node)) return assignParameter(node, text);
        // A field with no value reads as `undefined` without its declaration too.
        const isEmpty = ts.isPropertyDeclaration(node) && !node.initializer;
        return isEmpty ? { ...rename(node), text: '' } : rename(node.name);
      };
      return [...declarations.flatMap(declare), ...uses.map(rename)];
    });
}

/** By the path of each file, the edits that name its classes' private members by the prefix and a letter. */
export function findPrivateNames(program, prefix = '') {
  const checker = program.getTypeChecker();
  const files = program.getRootFileNames().map((name) => program.getSourceFile(name));
  const nodes = files.flatMap(nodesIn);
  // TypeScript lets `object['name']` past `private`.
  const quoted = new Set(
    nodes
      .filter((node) => ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent))
      .map(({ text }) => text),
  );
  const members = new Set(nodes.filter(namesMember).map(({ name }) => name?.text));
  const names = LETTERS.map((letter) => prefix + letter).filter(
    (name) => !members.has(name) && !quoted.has(name),
  );
  const edits = new Map(files.map(({ fileName }) => [resolve(fileName), []]));
  for (const owner of nodes.filter(ts.isClassDeclaration))
    edits
      .get(resolve(owner.getSourceFile().fileName))
      .push(...editsOfClass(owner, checker, quoted, names));
  return edits;
}

let program;
const found = new Map();

/** The edits for one source file of the workspace. */
export function privateNameEdits(path, prefix) {
  if (!program) {
    const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
    const forPages = fileNames.filter((name) => !/packages\/(server|angular)\/src\//.test(name));
    program = ts.createProgram(forPages, options);
  }
  if (!found.has(prefix)) found.set(prefix, findPrivateNames(program, prefix));
  return found.get(prefix).get(resolve(path)) ?? [];
}
