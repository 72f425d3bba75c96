import { expect, test } from 'vitest';
import { density } from '@ctrlk/core';
import { make } from '#support/instance.js';

test('plurals and numbers follow the language, and values stay text', () => {
  const { i18n } = make();
  expect([1, 1200].map((count) => i18n.t('picker.count', { count }))).toEqual([
    '1 result',
    '1,200 results',
  ]);
  expect(i18n.t('param.answer', { label: '{value}', value: '$&' })).toBe('{value}: $&');
  i18n.addMessages('pl', {
    'picker.count': { one: 'wynik', few: '{count} wyniki', other: '{count} wyników' },
  });
  i18n.setLocale('pl-PL');
  expect([3, 5].map((count) => i18n.t('picker.count', { count }))).toEqual([
    '3 wyniki',
    '5 wyników',
  ]);
  expect(i18n.t('picker.back')).toBe('Back');
});

test('another language is only data, and English still finds a built-in command', () => {
  const { i18n, commands, keys } = make({ features: [density], locale: 'de-AT' }).init();
  i18n.addMessages('de', { 'title.density.cycle': 'Nächste Dichte', 'key.Control': 'Strg' });
  expect(['nachste', 'next density'].map((query) => commands.search(query)[0].title)).toEqual([
    'Nächste Dichte',
    'Nächste Dichte',
  ]);
  expect(keys.format('Ctrl+D')).toBe('Strg+D');
});

test('subtags fall away one at a time, and nested messages are refused', () => {
  const { i18n } = make();
  i18n.addMessages('zh-Hant', { 'picker.back': '返回' });
  i18n.setLocale('zh-Hant-TW');
  expect(i18n.t('picker.back')).toBe('返回');
  expect(() => i18n.addMessages('en', { picker: { back: 'Back' } })).toThrow('not nested');
});
