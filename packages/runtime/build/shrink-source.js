// What a minifier cannot know is done to the source before a bundler reads it.
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import MagicString from 'magic-string';
import { styleEdits } from './minify-styles.js';
import { privateNameEdits } from './private-names.js';

const SOURCE_FILE = /packages[\\/][\w-]+[\\/]src[\\/].*\.tsx?$/;

export function applyEdits(source, edits) {
  const edited = new MagicString(source);
  for (const { start, end, text } of edits)
    if (start === end) edited.appendLeft(start, text);
    else edited.update(start, end, text);
  return edited;
}

function shrink(path, privatePrefix) {
  const source = readFileSync(path, 'utf8');
  return applyEdits(source, [...styleEdits(source), ...privateNameEdits(path, privatePrefix)]);
}

/** Rolldown's plugin. */
export const shrinkForScripts = {
  name: 'shrink-source',
  load: { filter: { id: SOURCE_FILE }, handler: (path) => shrink(path, '').toString() },
};

/** esbuild's plugin. The modules' source maps lead to the source as it was written. */
export const shrinkForModules = {
  name: 'shrink-source',
  setup(build) {
    build.onLoad({ filter: SOURCE_FILE }, ({ path }) => {
      // An app may extend a module's class, with members of any short name.
      const edited = shrink(path, '_');
      if (!edited.hasChanged()) return undefined;
      const map = edited.generateMap({
        source: basename(path),
        includeContent: true,
        hires: 'boundary',
      });
      const contents = `${edited}\n//# sourceMappingURL=${map.toUrl()}`;
      return { contents, loader: extname(path).slice(1) };
    });
  },
};
