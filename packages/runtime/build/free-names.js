import { childrenOf } from './syntax.js';

/** The names that a declaration, a parameter or a pattern brings into its scope. */
export function boundBy(node) {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(boundBy);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return boundBy(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap((each) => boundBy(each.value ?? each));
    case 'ArrayPattern':
      return node.elements.flatMap(boundBy);
    case 'AssignmentPattern':
      return boundBy(node.left);
    case 'RestElement':
      return boundBy(node.argument);
    default:
      return [];
  }
}

function localsOf(node) {
  if (node.params) return node.params.flatMap(boundBy);
  if (node.type === 'CatchClause') return boundBy(node.param);
  const statements = node.type === 'BlockStatement' ? node.body : [node.init ?? node.left];
  const isScope = /^(Block|For|ForIn|ForOf)Statement$/.test(node.type);
  return isScope
    ? statements.filter((each) => /Declaration$/.test(each?.type)).flatMap(boundBy)
    : [];
}

/** The names that a node takes from outside. Rare kinds of scope are not told apart, so there may be some too many. */
export function freeNames(root) {
  const names = new Set();
  function collect(node, outer) {
    if (node.type === 'Identifier' && !outer.includes(node.name)) names.add(node.name);
    const locals = localsOf(node);
    const inner = locals.length > 0 ? [...outer, ...locals] : outer;
    for (const child of childrenOf(node)) collect(child, inner);
  }
  collect(root, []);
  return names;
}
