import { medians, print, ratios } from './stats.js';

export async function benchSelection({ measureIn }) {
  const results = await measureIn('selection.page.js', { counts: [10_000, 100_000], rounds: 9 });
  const [few, many] = results.map(medians);
  print('Selection: medians of 9 rounds', {
    '10,000 ids': few,
    '100,000 ids': many,
    ratio: ratios(many, few),
  });
}
