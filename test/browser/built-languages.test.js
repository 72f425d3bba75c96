import { expect, test } from 'vitest';
import { translations } from '../../packages/core/src/locales/translations.js';
import { COMPLETE, html, SCRIPT, useBrowser } from '../support/browser.js';
import { enFurther } from '../../packages/core/src/locales/en-further.js';

const site = useBrowser();
/** Between them, these take each plural form of Arabic, which has them all. */
const COUNTS = [0, 1, 2, 3, 11, 100];

const BUILDS = [
  { build: 'the single file', script: SCRIPT, absent: enFurther },
  { build: 'the complete file', script: COMPLETE, absent: {} },
];

test.each(BUILDS.flatMap((build) => Object.keys(translations).map((tag) => ({ ...build, tag }))))(
  '$build says in $tag what its source says',
  async ({ script, absent, tag }) => {
    const page = await site.goto(site.file('/empty', html('', script)));
    const own = Object.entries(translations[tag]()).filter(([key]) => !(key in absent));
    const [built, source] = await page.evaluate(
      ([locale, texts, counts]) => {
        const { i18n } = window.ctrlk;
        const say = () =>
          Object.keys(texts).flatMap((key) => counts.map((count) => i18n.t(key, { count })));
        i18n.setLocale(locale);
        const before = say();
        i18n.addMessages(locale, texts);
        return [before, say()];
      },
      [tag, Object.fromEntries(own), COUNTS],
    );
    expect(built).toEqual(source);
  },
);
