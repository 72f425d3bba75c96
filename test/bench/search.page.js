import { createCtrlK } from '@ctrlk/core';
import uFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import fuzzysort from 'fuzzysort';
import { median } from './stats.js';

const PASSES = 5;
const FIRST_KEYSTROKES = 200;

/** Each builds its index, and returns a search that ranks every hit and gives the first title. */
const ENGINES = {
  ctrlk(titles) {
    const { commands } = createCtrlK({ storage: 'memory' });
    titles.forEach((title, n) => commands.register({ id: `c${n}`, title, execute() {} }));
    return (query) => commands.search(query)[0]?.title;
  },
  fuzzysort(titles) {
    const prepared = titles.map((title) => fuzzysort.prepare(title));
    return (query) => fuzzysort.go(query, prepared, { limit: 0, threshold: 0 })[0]?.target;
  },
  uFuzzy(titles) {
    const engine = new uFuzzy({ intraMode: 1 });
    const haystack = uFuzzy.latinize(titles);
    return (query) => {
      const [found, info, order] = engine.search(haystack, uFuzzy.latinize([query])[0], 3);
      return titles[order?.length ? info.idx[order[0]] : found?.[0]];
    };
  },
  'fuse.js'(titles) {
    const fuse = new Fuse(titles, { ignoreDiacritics: true });
    return (query) => fuse.search(query)[0]?.item;
  },
};

export function measure({ engine, titles, queries }) {
  const search = ENGINES[engine](titles);
  // fuse.js is slow enough that a sample has to do.
  const sample = (list) => (engine === 'fuse.js' ? list.filter((_, at) => at % 20 === 0) : list);
  const keystrokes = Object.values(queries)
    .flatMap((ofKind) => ofKind.slice(0, 10))
    .flatMap(({ query }) => Array.from(query.slice(0, 16), (_, end) => query.slice(0, end + 1)));
  const time = (query) => {
    const start = performance.now();
    search(query);
    return performance.now() - start;
  };
  // Before the engine has optimised anything. CtrlK builds its index at the first search, and the peers have built theirs.
  search('a');
  const fresh = sample(keystrokes.slice(0, FIRST_KEYSTROKES)).map(time);

  const percentFirst = (list) =>
    (100 * list.filter(({ query, title }) => search(query) === title).length) / list.length;
  const first = Object.fromEntries(
    Object.entries(queries).map(([kind, list]) => [kind, percentFirst(sample(list))]),
  );

  // A keystroke's time is its median over the passes, so that the p99 is not the machine's noise.
  const passes = Array.from({ length: PASSES }, () => sample(keystrokes).map(time));
  return { first, fresh, times: passes[0].map((_, at) => median(passes.map((pass) => pass[at]))) };
}
