// Core imports dialogs and libraries when they are needed. One file has them all, and a bundler would
// still give a promise of each, and wrap it with all that it imports in a function.
import ts from 'typescript';
import { applyEdits } from './shrink-source.js';
import { nodesIn } from './syntax.js';

/** The source with the module itself in the place of each `import()`. */
export function withStaticImports(source, path) {
  const calls = nodesIn(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true)).filter(
    (node) => ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword,
  );
  const imports = calls.map(
    (call, at) => `import * as part${at} from ${call.arguments[0].getText()};`,
  );
  const edits = calls.map((call, at) => ({
    start: call.getStart(),
    end: call.end,
    text: `part${at}`,
  }));
  return imports.join('') + applyEdits(source, edits).toString();
}

/** Rolldown's plugin, for a script in one file. */
export const importsAtOnce = {
  name: 'imports-at-once',
  transform: {
    filter: { id: /core[\\/]src[\\/].*\.tsx?$/, code: 'import(' },
    handler: withStaticImports,
  },
};
