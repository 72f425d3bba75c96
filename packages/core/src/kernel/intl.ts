import type { Message } from '../locales/en.js';

// A page's first use of `Intl` takes longer than drawing the palette, so plain English goes without.
const PLAIN_ENGLISH = /^en(-(US|GB))?$/i;

export function pluralForm(
  forms: Exclude<Message, string>,
  language: string,
  count: number,
): string {
  const isPlain = PLAIN_ENGLISH.test(language) && count >= 0;
  const category = isPlain
    ? count === 1
      ? 'one'
      : 'other'
    : new Intl.PluralRules(language).select(count);
  return forms[category] ?? forms.other;
}

export function formatNumber(value: number, locale: string): string {
  return PLAIN_ENGLISH.test(locale) && Number.isSafeInteger(value)
    ? String(value).replace(/\B(?=(\d{3})+$)/g, ',')
    : value.toLocaleString(locale);
}
