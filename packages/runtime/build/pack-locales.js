import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { CERTAIN, codeLines, COMMONEST } from './text-model.js';
import { FAR, LOWEST_STATE, originalsIn, placeholdersOf } from './unpack-texts.js';
import { ROOT } from './workspace.js';

const UNPACK = join(ROOT, 'packages/runtime/build/unpack-texts.js');

/** An export, by default the one that has its file's name. Node caches it, so all builds share it. */
export async function exportOf(path, name = basename(path, '.ts')) {
  const options = { entryPoints: [path], bundle: true, format: 'esm', write: false };
  const [{ text }] = (await build(options)).outputFiles;
  const module = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  return Object.freeze(module[name]);
}

/** The text's characters, with the commonest first. Those whose ranks take as many bits stand in the order of their codes. */
function alphabetOf(units) {
  const counts = new Map();
  for (const unit of units.toSorted()) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  const left = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  let alphabet = '';
  for (let size = COMMONEST; left.length > 0; size *= 2)
    alphabet += left.splice(0, size).sort().join('');
  return alphabet;
}

function bytesOf(alphabet) {
  const codes = alphabet.split('').map((unit) => unit.charCodeAt(0));
  const bytes = codes.flatMap((code, at) => {
    const step = code - (codes[at - 1] ?? 0);
    return step > 0 && step < FAR ? step : [FAR, code >> 8, code & 255];
  });
  return [...bytes, 0];
}

/** The reverse of `decode` in unpack-texts.js, so it goes from the last bit to the first. */
function encode(english, lines) {
  const alphabet = alphabetOf(`${lines.join('\n')}\n`.split(''));
  const steps = [];
  const note = (chance, bit) => {
    steps.push(bit ? [0, chance] : [chance, CERTAIN - chance]);
    return bit;
  };
  codeLines(alphabet, originalsIn(english), note, lines);

  const bytes = [];
  let state = LOWEST_STATE;
  const shedDownTo = (limit) => {
    for (; state >= limit; state >>= 8) bytes.push(state & 255);
  };
  for (const [start, width] of steps.reverse()) {
    shedDownTo((LOWEST_STATE / CERTAIN) * 256 * width);
    state = Math.floor(state / width) * CERTAIN + (state % width) + start;
  }
  shedDownTo(1);
  return Buffer.from([...bytesOf(alphabet), ...bytes.reverse()]).toString('base64');
}

/** JSON has no tab or line break of its own, so both are free to stand for something. */
function lineOf(message, english) {
  const json = JSON.stringify(message);
  const next = placeholdersOf(english);
  let due = next();
  return (typeof message === 'string' ? json.slice(1, -1) : json).replace(/\{\w+\}/g, (found) => {
    if (found !== due) return found;
    due = next();
    return '\t';
  });
}

/** What `unpackTexts` takes after the English texts. */
export function packTexts(english, texts) {
  const lines = Object.entries(english).map(([key, original]) =>
    lineOf(texts[key] ?? original, original),
  );
  return encode(english, lines);
}

/**
 * A bundler plugin that writes each translation as a list in the order of the English keys, so that the
 * script holds no key again. Each is text in a function, which costs a page nothing until it is called.
 * `english` is given where the script has only some of the texts.
 */
export const packLocales = (english) => ({
  name: 'pack-locales',
  load: {
    filter: { id: /core[\\/]src[\\/]locales[\\/]translations\.ts$/ },
    async handler(path) {
      const en = english ?? (await exportOf(join(dirname(path), 'en.ts')));
      const translations = await exportOf(path);
      const members = Object.entries(translations).map(([tag, read]) => {
        const packed = packTexts(en, read());
        return `${tag}: () => unpackTexts(en, '${packed}')`;
      });
      return {
        code: `import { unpackTexts } from ${JSON.stringify(UNPACK)};
          import { en } from './en.js';
          export const translations = { ${members.join()} };`,
      };
    },
  },
});

/** Moves the packed languages to the start of a minified script. Among the code, they would spoil gzip's statistics for both. */
export function withLanguagesFirst(code) {
  const packed = [];
  const rest = code.replace(
    /[`"][A-Za-z\d+/]{2000,}=*[`"]/g,
    (text) => `languages[${packed.push(text) - 1}]`,
  );
  return `{let languages=[${packed}];${rest}}`;
}
