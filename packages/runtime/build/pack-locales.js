import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { swap } from './unpack-texts.js';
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

/** What `unpackTexts` takes after the English texts. */
export function packTexts(texts) {
  // JSON has no line break of its own, so one can stand for what lies between two texts.
  const list = JSON.stringify(texts).slice(1, -1).replaceAll('","', '\n');
  const pairs = pairsFor(list);
  return [swap(list, pairs), pairs];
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
      const keys = Object.keys(en);
      const members = Object.entries(translations).map(([tag, read]) => {
        const packed = packTexts(keys.map((key) => read()[key] ?? en[key]));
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
