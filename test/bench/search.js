import { makeQueries } from './queries.js';
import { mean, printBesidePeers, quantile } from './stats.js';
import { titleSets } from './titles.js';

const ENGINES = ['ctrlk', 'fuzzysort', 'uFuzzy', 'fuse.js'];

export async function benchSearch({ measureIn }, { labels, isWanted }) {
  for (const [name, titles] of titleSets(labels)) {
    const queries = makeQueries(titles, 200);
    const rows = {};
    for (const engine of ENGINES.filter(isWanted)) {
      const { first, fresh, times } = await measureIn('search.page.js', {
        engine,
        titles,
        queries,
      });
      rows[engine] = {
        'mean ms': mean(times),
        'p99 ms': quantile(times, 0.99),
        'fresh mean ms': mean(fresh),
        'fresh p99 ms': quantile(fresh, 0.99),
        'first %': mean(Object.values(first)),
        ...first,
      };
    }
    printBesidePeers(`Search: ${name}, ${titles.length} titles`, rows, [
      'mean ms',
      'p99 ms',
      'fresh mean ms',
      'fresh p99 ms',
    ]);
  }
}
