import ts from 'typescript';

/** A node of TypeScript's syntax tree, and all that it holds. */
export function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** The nodes right below one of an ESTree, without the names of members. */
export function childrenOf(node) {
  const children = [];
  for (const key in node) {
    const value = node[key];
    if (typeof value !== 'object' || ((key === 'property' || key === 'key') && !node.computed))
      continue;
    if (value?.type) children.push(value);
    else if (Array.isArray(value)) for (const each of value) if (each) children.push(each);
  }
  return children;
}

/** Calls `see` with a node of an ESTree and each below it. */
export function visit(node, see) {
  see(node);
  for (const child of childrenOf(node)) visit(child, see);
}
