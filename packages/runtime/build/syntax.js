import ts from 'typescript';

/** A node of TypeScript's syntax tree, and all that it holds. */
export function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}
