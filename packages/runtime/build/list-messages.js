// Writes the English messages as lines of one text, without the beginnings that their keys share.
import { parseAst } from 'rolldown/parseAst';
import { readMessages } from './read-messages.js';
import { applyEdits } from './shrink-source.js';
import { visit } from './syntax.js';

/** Fewer messages than this are shorter as they are. */
const FEWEST = 3;

const isPlainText = ({ value }) => typeof value === 'string' && /^[^|\n]+$/.test(value);
const groupOf = (key) => key.slice(0, key.lastIndexOf('.') + 1);

/** A property as the parts of a line, or nothing if a line cannot hold it. */
function partsOf({ key, value }) {
  if (!key || !isPlainText(key) || !/\.[^.]+$/.test(key.value)) return undefined;
  const isPlural = String(value.properties?.map((each) => each.key?.name)) === 'one,other';
  const texts = isPlural ? value.properties.map((each) => each.value) : [value];
  return texts.every(isPlainText) ? [key, ...texts].map((each) => each.value) : undefined;
}

/** An object's messages, in runs that no other property interrupts. */
function runsIn({ properties }) {
  const runs = [[]];
  for (const property of properties) {
    if (partsOf(property)) runs.at(-1).push(property);
    else runs.push([]);
  }
  return runs.filter(({ length }) => length >= FEWEST);
}

function listOf(properties) {
  const lines = properties.map(partsOf).map(([key, ...texts], at) => {
    const group = at > 0 && groupOf(properties[at - 1].key.value);
    return [group === groupOf(key) ? key.slice(group.length) : key, ...texts].join('|');
  });
  return lines.join('\n');
}

/** The statements, with the same messages in the same order. */
export function listMessages(code) {
  const edits = [];
  visit(parseAst(code), (node) => {
    if (node.type !== 'ObjectExpression') return;
    for (const run of runsIn(node)) {
      const text = `...${readMessages.name}(${JSON.stringify(listOf(run))})`;
      edits.push({ start: run[0].start, end: run.at(-1).end, text });
    }
  });
  return `${readMessages}\n${applyEdits(code, edits)}`;
}
