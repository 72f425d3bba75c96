import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';

async function catalogueIn(path) {
  const options = { entryPoints: [path], bundle: true, format: 'esm', write: false };
  const [{ text }] = (await build(options)).outputFiles;
  const module = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  return module[basename(path, '.ts')];
}

/** An esbuild plugin that writes each translation as a list in the order of the English keys, so that the script holds the keys once. */
export const packLocales = {
  name: 'pack-locales',
  setup({ onLoad }) {
    onLoad({ filter: /core[\\/]src[\\/]locales[\\/][a-z]{2}\.ts$/ }, async ({ path }) => {
      const tag = basename(path, '.ts');
      if (tag === 'en') return undefined;
      const [en, messages] = await Promise.all(
        [join(dirname(path), 'en.ts'), path].map(catalogueIn),
      );
      const texts = Object.keys(en).map((key) => messages[key] ?? en[key]);
      return {
        contents: `import { en } from './en.js';
          const texts = ${JSON.stringify(texts)};
          export const ${tag} = Object.fromEntries(Object.keys(en).map((key, at) => [key, texts[at]]));`,
      };
    });
  },
};
