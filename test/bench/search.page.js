import { createCtrlK } from '@ctrlk/core';
import uFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import fuzzysort from 'fuzzysort';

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

export function measure({ titles, queries, only }) {
  const typed = Object.values(queries).flatMap((ofKind) => ofKind.slice(0, 5));
  const keystrokes = typed.flatMap(({ query }) =>
    Array.from(query.slice(0, 16), (_, end) => query.slice(0, end + 1)),
  );
  return Object.entries(ENGINES)
    .filter(([engine]) => !only || only.includes(engine))
    .map(([engine, build]) => {
      const search = build(titles);
      // fuse.js is slow enough that a sample has to do.
      const sample = (list) =>
        engine === 'fuse.js' ? list.filter((_, at) => at % 20 === 0) : list;
      const share = (list) =>
        list.filter(({ query, title }) => search(query) === title).length / list.length;
      const first = Object.fromEntries(
        Object.entries(queries).map(([kind, list]) => [kind, share(sample(list))]),
      );
      const times = sample(keystrokes).map((query) => {
        const start = performance.now();
        search(query);
        return performance.now() - start;
      });
      return { engine, first, times };
    });
}
