// A minifier names variables by their place in a scope. Here each gets the name that makes the code
// around it repeat what came before, which gzip then writes as one copy.
import { ANY_CHARACTER, echoesIn, SMALL_LETTER } from './echoes.js';
import { variablesOf } from './variables.js';

/** Each list has the commonest characters first, which cost gzip the fewest bits. */
const FOR_LOCALS = [...'etnrioascludfpmhgvbywxkjqz'];
const FOR_MOST_USED = [...'CSTEAPRDLMIONFBUHVWGKJQXYZ_$'];
const FIRST = [...new Set([...'etnrioasclupdfmhgvbywxk', ...FOR_MOST_USED, ...FOR_LOCALS])];
const SECOND = [...FIRST, ...'0123456789'];
const KEYWORDS = new Set(['as', 'do', 'if', 'in', 'of', 'for', 'let', 'new', 'try', 'var']);
/** A variable with more neighbours than this, or in more scopes, leaves the small letters to the locals. */
const CROWDED = 40;
/** What a rarer character costs at each use, against the worth of a repeat. */
const RARITY = 0.15;

const isCrowded = ({ scope, occupies }) =>
  Math.max(scope.variables.length, occupies.size) > CROWDED;

/** The code's characters, with blanks for the names that are still open. Each variable gets its `blanks`. */
function withBlanks(code, uses) {
  const text = [];
  let from = 0;
  const copyUpTo = (end) => {
    while (from < end) text.push(code.charCodeAt(from++));
  };
  for (const { node, variable } of uses) {
    copyUpTo(node.start);
    from = node.end;
    (variable.blanks ??= []).push(text.length);
    if (variable.name) text.push(variable.name.charCodeAt(0));
    else if (isCrowded(variable)) text.push(ANY_CHARACTER, ANY_CHARACTER);
    else text.push(SMALL_LETTER);
  }
  copyUpTo(code.length);
  return Int32Array.from(text);
}

/** The characters with what each is worth in these blanks, the best first. */
function ranked(characters, blanks, echoes) {
  const worths = echoes(blanks);
  const costOf = (rank) => RARITY * blanks.length * Math.sqrt(rank);
  return characters
    .map((name, rank) => ({ name, worth: worths[name.charCodeAt(0)] - costOf(rank) }))
    .sort((a, b) => b.worth - a.worth);
}

const bestLetter = ({ blanks }, isFree, echoes) =>
  ranked(FOR_LOCALS, blanks, echoes).find(({ name }) => isFree(name))?.name;

/** The first character can lengthen a repeat that ends there, and the second one that begins there. */
function bestPair({ blanks }, isFree, echoes) {
  const firsts = ranked(FIRST, blanks, echoes);
  const seconds = ranked(
    SECOND,
    blanks.map((at) => at + 1),
    echoes,
  );
  let best;
  for (const first of firsts) {
    const second = seconds.find(({ name }) => isFree(first.name + name));
    const worth = first.worth + second?.worth;
    if (worth > (best?.worth ?? -Infinity)) best = { name: first.name + second.name, worth };
  }
  return best?.name;
}

function anyName(isFree) {
  const names = [...FIRST];
  for (const name of names) {
    if (isFree(name)) return name;
    names.push(...FIRST.map((next) => name + next));
  }
}

/** `{ a }` and `{ a = 1 }` name a member too, which must keep its name. */
function isShorthand({ parent, start }) {
  const property = parent.type === 'AssignmentPattern' ? parent.parent : parent;
  return property.shorthand && property.start === start;
}

/** The new name in the node's place, with what must keep the old one: a member, an import or an export. */
function written(node, name) {
  const { type, imported, exported } = node.parent;
  if (type === 'ImportSpecifier' && imported.start === node.start) return `${node.name} as ${name}`;
  if (type === 'ExportSpecifier' && exported.start === node.start) return `${name} as ${node.name}`;
  return isShorthand(node) ? `${node.name}:${name}` : name;
}

/** A strict, minified script or a module with other names for its variables. Those at a script's top level stay. */
export function chooseNames(code, sourceType) {
  const { variables, taken } = variablesOf(code, sourceType);
  const uses = variables
    .flatMap((variable) => [...variable.nodes].map((node) => ({ node, variable })))
    .sort((a, b) => a.node.start - b.node.start);
  const namesIn = new Map();
  function give(variable, name) {
    variable.name = name;
    for (const scope of variable.occupies)
      namesIn.set(scope, (namesIn.get(scope) ?? new Set()).add(name));
  }
  const mostUsed = variables.filter(isCrowded).sort((a, b) => b.nodes.size - a.nodes.size);
  FOR_MOST_USED.filter((name) => !taken.has(name))
    .slice(0, mostUsed.length)
    .forEach((name, at) => give(mostUsed[at], name));

  const text = withBlanks(code, uses);
  const echoes = echoesIn(text);
  for (const { variable } of uses) {
    if (variable.name) continue;
    const inUse = [KEYWORDS, taken, ...Array.from(variable.occupies, (each) => namesIn.get(each))];
    const isFree = (name) => !inUse.some((names) => names?.has(name));
    const [best, width] = isCrowded(variable) ? [bestPair, 2] : [bestLetter, 1];
    give(variable, best(variable, isFree, echoes) ?? anyName(isFree));
    for (const at of variable.blanks)
      for (let by = 0; by < width; by++) text[at + by] = variable.name.charCodeAt(by);
  }

  const renamed = uses.map(({ node, variable }, at) => {
    const between = code.slice(uses[at - 1]?.node.end ?? 0, node.start);
    return between + written(node, variable.name);
  });
  return renamed.join('') + code.slice(uses.at(-1)?.node.end ?? 0);
}
