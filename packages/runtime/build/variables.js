import { analyze } from 'eslint-scope';
import { parseAst } from 'rolldown/parseAst';
import { childrenOf } from './syntax.js';

/** The scopes of a strict script or a module, the outermost first. Each node gets its `parent`. */
function scopesOf(code, sourceType) {
  function link(node) {
    for (const child of childrenOf(node)) link(child).parent = node;
    node.range = [node.start, node.end];
    return node;
  }
  return analyze(link(parseAst(code)), { ecmaVersion: 2022, impliedStrict: true, sourceType })
    .scopes;
}

/** A `var` and a caught error may not share their name with a variable of a block below them. */
const reachesIntoBlocks = ({ defs }) =>
  defs.some(({ type, parent }) => type === 'CatchClause' || parent?.kind === 'var');

const blocksIn = ({ childScopes, variableScope }) =>
  childScopes
    .filter((child) => child.variableScope === variableScope)
    .flatMap((child) => [child, ...blocksIn(child)]);

/**
 * The variables that no other script can see, each with its `scope` and the `nodes` that name it. Its
 * name must be its own in each scope that it `occupies`, and none of those that are `taken`.
 */
export function variablesOf(code, sourceType = 'script') {
  const [global, ...scopes] = scopesOf(code, sourceType);
  const shared = new Set(global.variables.flatMap(({ identifiers }) => identifiers));
  // A class is declared twice by one node: for the code around it, and for its own.
  const byNode = new Map();
  for (const scope of scopes) {
    for (const variable of scope.variables) {
      const { identifiers, references } = variable;
      const [first] = identifiers;
      if (!first || shared.has(first)) continue;
      if (!byNode.has(first)) byNode.set(first, { scope, nodes: new Set(), occupies: new Set() });
      const { nodes, occupies } = byNode.get(first);
      for (const node of identifiers) nodes.add(node);
      for (const { identifier } of references) nodes.add(identifier);
      occupies.add(scope);
      if (reachesIntoBlocks(variable)) for (const block of blocksIn(scope)) occupies.add(block);
    }
    for (const { resolved } of scope.through)
      byNode.get(resolved?.identifiers[0])?.occupies.add(scope);
  }
  const taken = [...global.variables, ...global.through.map(({ identifier }) => identifier)];
  return { variables: [...byNode.values()], taken: new Set(taken.map(({ name }) => name)) };
}
