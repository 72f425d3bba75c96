// Takes the statements of a minified scope apart, and tells in which orders they mean the same.
import { asArrow, constructorsIn } from './as-arrow.js';
import { boundBy, freeNames } from './free-names.js';
import { visit } from './syntax.js';

const WRITES = /^(AssignmentExpression|UpdateExpression|For(In|Of)Statement|Import\w*Specifier)$/;

/** The names whose value may change: those that are assigned to, and imports. */
function changingIn(program) {
  const names = new Set();
  visit(program, ({ type, left, argument, local }) => {
    const target = WRITES.test(type) && (left ?? argument ?? local);
    if (target && !/^(MemberExpression|VariableDeclaration)$/.test(target.type))
      for (const name of freeNames(target)) names.add(name);
  });
  return names;
}

/** What is known of the names in a whole script. */
export const factsOf = (program) => ({
  changing: changingIn(program),
  constructors: constructorsIn(program),
});

/** Stands among the names that an expression reads if it may do more than read. */
const ANYTHING = Symbol('anything');

/** The variables that are read when this expression is evaluated. */
function readsOf(node) {
  switch (node?.type) {
    case undefined:
    case 'Literal':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return [];
    case 'Identifier':
      return [node.name];
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? [] : [ANYTHING];
    case 'UnaryExpression':
      return node.argument.type === 'Literal' ? [] : [ANYTHING];
    case 'ArrayExpression':
      return node.elements.flatMap(readsOf);
    case 'ObjectExpression':
      return node.properties.flatMap(readsOf);
    case 'Property':
      return node.computed ? [ANYTHING] : readsOf(node.value);
    case 'ClassExpression':
      return [node.superClass, ...node.body.body].flatMap(readsOf);
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return node.computed || node.static ? [ANYTHING] : [];
    default:
      return [ANYTHING];
  }
}

/** A piece is a function, one variable or another statement. It `acts` if it matters when it is evaluated. */
function split(statement, code, { changing, constructors }) {
  const pieceOf = (node, more) => ({
    text: code.slice(node.start, node.end),
    declares: boundBy(node),
    mentions: freeNames(node),
    reads: [],
    ...more,
  });
  if (statement.type === 'FunctionDeclaration') {
    const text = asArrow(statement, code, constructors);
    return pieceOf(statement, { isHoisted: true, ...(text && { text, isVariable: true }) });
  }
  if (statement.type === 'VariableDeclaration')
    return statement.declarations.map((each) => {
      const reads = each.id.type === 'Identifier' ? readsOf(each.init) : [ANYTHING];
      const acts = reads.some((name) => name === ANYTHING || changing.has(name));
      return pieceOf(each, { isVariable: true, reads, acts });
    });
  const text = code.slice(statement.start, statement.end).replace(/;?$/, ';');
  return pieceOf(statement, { text, acts: true });
}

/**
 * The pieces, each with those that it `needs` before it. One that only reads needs what it reads. Those
 * that act keep their order, and need whatever they or the ones before them can reach through names.
 */
export function piecesOf(statements, code, facts) {
  const pieces = statements.flatMap((statement) => split(statement, code, facts));
  const byName = new Map();
  for (const piece of pieces)
    for (const name of piece.declares) byName.set(name, [...(byName.get(name) ?? []), piece]);
  const reached = new Set();
  const reach = (piece) => {
    if (reached.has(piece)) return;
    reached.add(piece);
    for (const name of piece.mentions) byName.get(name)?.forEach(reach);
  };

  const earlier = new Set(pieces.filter(({ isHoisted, isVariable }) => isHoisted && isVariable));
  const owed = new Set(earlier);
  for (const piece of pieces) {
    piece.needs = [];
    if (piece.isHoisted) continue;
    if (piece.acts) {
      reach(piece);
      piece.needs = [...owed].filter((each) => reached.has(each));
      for (const each of piece.needs) owed.delete(each);
    } else
      piece.needs = [...piece.reads, ...piece.declares]
        .flatMap((name) => byName.get(name) ?? [])
        .filter((each) => earlier.has(each));
    earlier.add(piece);
    owed.add(piece);
  }
  return pieces;
}
