// Rolldown drops what an imported constant turns off only after it has chosen the modules, so the
// value is written into the source.
import ts from 'typescript';
import { applyEdits } from './shrink-source.js';
import { nodesIn } from './syntax.js';

const FLAG = 'IS_COMPLETE';

/** The source with `false` wherever it reads the flag. */
export function withoutFlag(source, path) {
  const reads = nodesIn(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true)).filter(
    (node) => ts.isIdentifier(node) && node.text === FLAG && node.parent.name !== node,
  );
  const edits = reads.map((node) => ({ start: node.getStart(), end: node.end, text: 'false' }));
  return applyEdits(source, edits).toString();
}

/** Rolldown's plugin, for the single file. */
export const withinSizeLimit = {
  name: 'within-size-limit',
  transform: { filter: { code: FLAG }, handler: withoutFlag },
};
