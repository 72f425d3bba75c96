import type { I18n } from '../../kernel/i18n.js';

/** Of the built-in languages. The browser takes 30 ms to load its own names, which would delay a search. */
const OWN_NAMES = /* @__PURE__ */ new Map(
  Object.entries({
    ar: 'العربية',
    de: 'Deutsch',
    en: 'English',
    es: 'español',
    fr: 'français',
    ja: '日本語',
  }),
);

function browsersName(tag: string, inLanguage: string): string {
  return new Intl.DisplayNames(inLanguage, { type: 'language' }).of(tag) ?? tag;
}

/** What a language calls itself. */
export function ownName(tag: string): string {
  return OWN_NAMES.get(tag) ?? browsersName(tag, tag);
}

/** Its names in English and in the present language. */
export function otherNames(tag: string, i18n: I18n): string[] {
  const present = i18n.getLanguage();
  const key = `language.${tag}`;
  return OWN_NAMES.has(tag) && OWN_NAMES.has(present)
    ? [String(i18n.defaultOf(key)), i18n.t(key)]
    : [browsersName(tag, 'en'), browsersName(tag, present)];
}
