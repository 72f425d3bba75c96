// Gzip looks back only 32 kB for a repeat, and a near one costs less than a far one. So the
// declarations of a minified script are put next to those that they resemble.
import { parseAst } from 'rolldown/parseAst';
import { factsOf, piecesOf } from './pieces.js';
import { refined } from './refine-order.js';

/** Only this much of a very long piece is compared. */
const WINDOW = 32_768;
/** Likeness is the share of runs of this many characters that two pieces have in common. */
const RUN = 5;
/** A run that is in more pieces than this is always within reach. */
const COMMON = 150;
/** A run that was last written this many characters ago counts for about a third. */
const FADING = 90_000;
/** Added to each piece's number of runs, so that a tiny piece does not win by chance. */
const PADDING = 20;
/** A piece shorter than this resembles nothing, so it is written when another needs it. */
const SLIGHT = 300;

/** Gives each piece its runs, which know the pieces that hold them. */
function indexRuns(pieces) {
  const runs = new Map();
  for (const piece of pieces) {
    Object.assign(piece, { runs: [], likeness: 0 });
    for (let at = 0; at + RUN <= Math.min(piece.text.length, WINDOW); at++) {
      const text = piece.text.slice(at, at + RUN);
      let run = runs.get(text);
      if (!run) runs.set(text, (run = { holders: [], weight: 0 }));
      if (run.holders.at(-1) === piece) continue;
      run.holders.push(piece);
      piece.runs.push(run);
    }
  }
}

/** Its holders to the power of 3/4. Unlike `**`, a root is the same on every machine, and so is the build. */
const commonnessOf = ({ holders }) => Math.sqrt(holders.length * Math.sqrt(holders.length));

/** The piece most like what was written last, of those that wait for none but slight ones. */
function bestOf(left) {
  const scoreOf = ({ likeness, runs }) => likeness / (runs.length + PADDING);
  const isReady = (piece) =>
    (piece.isReady ||= piece.needs.every(
      (each) => !left.has(each) || (each.text.length < SLIGHT && isReady(each)),
    ));
  let best;
  for (const piece of left)
    if ((!best || scoreOf(piece) > scoreOf(best)) && isReady(piece)) best = piece;
  return best;
}

function ordered(pieces) {
  indexRuns(pieces);
  const left = new Set(pieces);
  const placed = [];
  // Later runs weigh more, which is the same as earlier ones fading.
  let weight = 1;
  function place(piece) {
    if (!left.delete(piece)) return;
    piece.needs.forEach(place);
    placed.push(piece);
    weight *= 1 + piece.text.length / FADING;
    for (const run of piece.runs.filter(({ holders }) => holders.length <= COMMON)) {
      const gain = (weight - run.weight) / commonnessOf(run);
      for (const holder of run.holders) holder.likeness += gain;
      run.weight = weight;
    }
  }
  while (left.size > 0) place(bestOf(left));
  return placed;
}

/** Neighbouring variables share one `var`. */
const written = (pieces) =>
  pieces
    .map(({ isVariable, text }, at) => {
      if (!isVariable) return text;
      const head = pieces[at - 1]?.isVariable ? '' : 'var ';
      return head + text + (pieces[at + 1]?.isVariable ? ',' : ';');
    })
    .join('');

const isFrame = ({ type, directive }) => directive || /^(Import|Export|Return)/.test(type);

/** Orders the statements that `scopeIn` picks, between the imports or directives and the exports or `return`. */
function orderScope(code, scopeIn) {
  const program = parseAst(code);
  const statements = scopeIn(program);
  const from = statements.findIndex((each) => !isFrame(each));
  const inner = statements.slice(from, statements.findLastIndex((each) => !isFrame(each)) + 1);
  if (inner.length === 0 || inner.some(isFrame)) return code;
  const pieces = refined(ordered(piecesOf(inner, code, factsOf(program))));
  return code.slice(0, inner[0].start) + written(pieces) + code.slice(inner.at(-1).end);
}

/** The module must be in no cycle of imports, since its functions are no longer hoisted. */
export const orderModule = (code) => orderScope(code, ({ body }) => body);

/** The single file is one function, which begins by declaring the later stage as another. */
export function orderSingleFile(code) {
  const firstStageIn = ({ body }) => body[0].expression.callee.body.body;
  const laterStageIn = (program) => firstStageIn(program)[1].declarations[0].init.body.body;
  return orderScope(orderScope(code, laterStageIn), firstStageIn);
}
