import { medians, print, ratios, repeat } from './stats.js';
import { someTitles } from './titles.js';

export async function benchScale({ measureIn }, { labels }) {
  const measure = async (count) => {
    const titles = someTitles(labels, count);
    return medians(await repeat(5, () => measureIn('scale.page.js', titles)));
  };
  const [few, many] = [await measure(10_000), await measure(100_000)];
  print('Scale: medians of 5 pages', {
    '10,000 commands': few,
    '100,000 commands': many,
    ratio: ratios(many, few),
  });
}
