// A message's key stands in the catalogue and again at each use. The single file has the whole
// catalogue, so its later stage takes the keys from there by number. Their values stay the same.
import { parseAst } from 'rolldown/parseAst';
import { applyEdits } from './shrink-source.js';
import { childrenOf } from './syntax.js';

/** `code` must be evaluated after the first stage, which has the English `catalogue` as `en`. */
export function numberKeys(code, catalogue) {
  const keys = Object.keys(catalogue);
  const edits = [];
  // What is evaluated at once stays a plain value, which order-declarations.js can move.
  function search(node, isInFunction) {
    const at = isInFunction && node.type === 'Literal' ? keys.indexOf(node.value) : -1;
    if (at >= 0) edits.push({ start: node.start, end: node.end, text: `MESSAGE_KEYS[${at}]` });
    for (const child of childrenOf(node)) search(child, isInFunction || 'params' in node);
  }
  search(parseAst(code), false);
  return `const MESSAGE_KEYS = Object.keys(en);${applyEdits(code, edits)}`;
}
