// lz-string is one CommonJS object, from which a bundler can drop nothing. Links need one of its formats.
import { parseAst } from 'rolldown/parseAst';
import { applyEdits } from './shrink-source.js';
import { visit } from './syntax.js';

const UNUSED = /^(de)?compress((To|From)(Base64|UTF16|Uint8Array))?$/;

/** Rolldown's plugin. It makes the library a module without the other formats. */
export const trimLzString = {
  name: 'trim-lz-string',
  transform: {
    filter: { id: /[\\/]lz-string\.js$/ },
    handler(code) {
      const [library] = parseAst(code).body;
      const edits = [{ start: library.end, end: code.length, text: ';export default LZString;' }];
      visit(library, ({ type, properties }) => {
        if (type !== 'ObjectExpression') return;
        properties.forEach(({ key, start, end }, at) => {
          if (UNUSED.test(key.name))
            edits.push({ start, end: properties[at + 1]?.start ?? end, text: '' });
        });
      });
      return String(applyEdits(code, edits));
    },
  },
};
