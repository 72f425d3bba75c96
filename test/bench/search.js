import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeQueries } from './queries.js';
import { generateTitles } from './titles.js';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (share) => Number((share * 100).toFixed(1));

function titleSets(folder) {
  if (!folder) return [['generated', generateTitles(10_000)]];
  const files = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return files.map((name) => [name, JSON.parse(readFileSync(join(folder, name), 'utf8'))]);
}

export async function benchSearch(measureIn, { labels, only }) {
  for (const [name, titles] of titleSets(labels)) {
    const results = await measureIn('search.page.js', {
      titles,
      only,
      queries: makeQueries(titles, 200),
    });
    const rows = results.map(({ engine, first, times }) => [
      engine,
      {
        'mean ms': Number(mean(times).toFixed(2)),
        'p99 ms': Number(times.sort((a, b) => a - b)[Math.floor(times.length * 0.99)].toFixed(2)),
        '× ctrlk': Number((mean(times) / mean(results[0].times)).toFixed(1)),
        'first %': percent(mean(Object.values(first))),
        ...Object.fromEntries(Object.entries(first).map(([kind, share]) => [kind, percent(share)])),
      },
    ]);
    console.log(`\nSearch: ${name}, ${titles.length} titles`);
    console.table(Object.fromEntries(rows));
  }
}
