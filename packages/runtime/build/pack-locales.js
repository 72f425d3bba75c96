import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { FIRST_TRAIL, placeholdersOf, swap, TRAILS } from './unpack-texts.js';
import { ROOT } from './workspace.js';

const UNPACK = join(ROOT, 'packages/runtime/build/unpack-texts.js');
/** The characters that a string in an ASCII script holds in one byte. */
const CHEAP = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)).filter(
  (character) => !'\\`$'.includes(character),
);

/** The export that has its file's name. */
async function exportOf(path) {
  const options = { entryPoints: [path], bundle: true, format: 'esm', write: false };
  const [{ text }] = (await build(options)).outputFiles;
  const module = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  return module[basename(path, '.ts')];
}

/** Pairs the commonest characters that need an escape with the cheap ones that the text uses least. */
function pairsFor(text) {
  const counts = new Map();
  for (const unit of text.split('')) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  const countOf = (unit) => counts.get(unit) ?? 0;
  const rarest = CHEAP.toSorted((a, b) => countOf(a) - countOf(b));
  return [...counts.keys()]
    .filter((unit) => unit > '~')
    .sort((a, b) => countOf(b) - countOf(a))
    .slice(0, rarest.length)
    .map((unit, at) => (countOf(unit) > countOf(rarest[at]) + 2 ? unit + rarest[at] : ''))
    .join('');
}

/** Gives short codes to the characters that still need an escape, if they are as many as in Japanese. */
function encode(text) {
  const all = text.split('');
  const wide = [...new Set(all.filter((unit) => unit > '~'))];
  // A lead needs a code too, for where it stands for itself.
  const count = Math.ceil(wide.length / (TRAILS - 1));
  if (count < 3 || count > CHEAP.length) return [text, '', []];
  const leads = CHEAP.toSorted((a, b) => text.split(a).length - text.split(b).length).slice(
    0,
    count,
  );
  const units = [...leads, ...wide].sort();
  const codeOf = (at) =>
    leads[Math.floor(at / TRAILS)] + String.fromCharCode(FIRST_TRAIL + (at % TRAILS));
  const codes = new Map(units.map((unit, at) => [unit, codeOf(at)]));
  const steps = units.map((unit, at) => unit.charCodeAt(0) - (units[at - 1]?.charCodeAt(0) ?? 0));
  return [all.map((unit) => codes.get(unit) ?? unit).join(''), leads.join(''), steps];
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
  const list = Object.entries(english)
    .map(([key, original]) => lineOf(texts[key] ?? original, original))
    .join('\n');
  const pairs = pairsFor(list);
  return [...encode(swap(list, pairs)), pairs];
}

/**
 * A bundler plugin that writes each translation as a list in the order of the English keys, so that the
 * script holds no key again. Each is text in a function, which costs a page nothing until it is called.
 */
export const packLocales = {
  name: 'pack-locales',
  load: {
    filter: { id: /core[\\/]src[\\/]locales[\\/]translations\.ts$/ },
    async handler(path) {
      const [en, translations] = await Promise.all(
        [join(dirname(path), 'en.ts'), path].map(exportOf),
      );
      const members = Object.entries(translations).map(([tag, read]) => {
        const packed = packTexts(en, read());
        return `${tag}: () => unpackTexts(en, ${JSON.stringify(packed).slice(1, -1)})`;
      });
      return {
        code: `import { unpackTexts } from ${JSON.stringify(UNPACK)};
          import { en } from './en.js';
          export const translations = { ${members.join()} };`,
      };
    },
  },
};
