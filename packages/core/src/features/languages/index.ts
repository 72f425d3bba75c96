import type { Plugin } from '../../instance/plugin.js';
import { ar } from '../../locales/ar.js';
import { de } from '../../locales/de.js';
import { es } from '../../locales/es.js';
import { fr } from '../../locales/fr.js';
import { ja } from '../../locales/ja.js';

export { ar, de, es, fr, ja };

/** Every built-in language. To bundle just one, leave this out and pass it to `i18n.addMessages`. */
export const languages: Plugin<'languages', void> = {
  name: 'languages',
  install({ i18n }, lifetime) {
    for (const [tag, messages] of Object.entries({ ar, de, es, fr, ja }))
      lifetime.add(i18n.addMessages(tag, messages));
  },
};
