import { parseAst } from 'rolldown/parseAst';
import { applyEdits } from './shrink-source.js';
import { visit } from './syntax.js';

/** Pages add to these, but do not put others in their place, as they do with `Promise` or `setTimeout`. */
const LASTING = [
  'document',
  'window',
  'location',
  'Object',
  'Array',
  'String',
  'Number',
  'Math',
  'Boolean',
  'Reflect',
];

/** A minified script with variables for those and for `undefined`, so that they can get short names. */
export function nameGlobals(code) {
  const edits = [];
  visit(parseAst(code), ({ operator, argument, start, end }) => {
    if (operator === 'void' && argument.value === 0) edits.push({ start, end, text: 'nothing' });
  });
  return `((${LASTING},nothing)=>{${applyEdits(code, edits)}})(${LASTING})`;
}
