import type { Plugin } from '../../instance/plugin.js';
import { ar as arabic } from '../../locales/ar.js';
import { de as german } from '../../locales/de.js';
import { es as spanish } from '../../locales/es.js';
import { fr as french } from '../../locales/fr.js';
import { ja as japanese } from '../../locales/ja.js';
import type { Catalogue, Texts } from '../../locales/catalogue.js';
import { translations } from '../../locales/translations.js';

// Not re-exported, since esbuild would then load them all at once for `languagesOnDemand`.
// They are cast because `Catalogue` keeps the keys that have been removed.
export const ar = arabic as Texts as Catalogue;
export const de = german as Texts as Catalogue;
export const es = spanish as Texts as Catalogue;
export const fr = french as Texts as Catalogue;
export const ja = japanese as Texts as Catalogue;

/** Every built-in language. To bundle just one, leave this out and pass it to `i18n.addMessages`. */
export const languages: Plugin<'languages', void> = {
  name: 'languages',
  install({ bus, i18n }, lifetime) {
    const announce = (): void => bus.emit('locale:changed', { locale: i18n.getLocale() });
    lifetime.add(announce);
    for (const [tag, read] of Object.entries(translations))
      lifetime.add(i18n.addLanguage(tag, read));
    announce();
  },
};
