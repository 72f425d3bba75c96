import { createCtrlK, palette } from '@ctrlk/core';

const QUERIES = ['order item', 'cust pay', 'edit invoice', 'shpiment', 'fac loc'];

function time(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

function heap() {
  window.gc();
  return performance.memory.usedJSHeapSize;
}

export function measure(titles) {
  const ctrlk = createCtrlK({ features: [palette], storage: 'memory' }).init();
  const keystrokes = QUERIES.flatMap((query) =>
    Array.from(query, (_, end) => query.slice(0, end + 1)),
  );
  const execute = () => {};
  const before = heap();
  return {
    'register ms': time(() =>
      titles.forEach((title, n) => ctrlk.commands.register({ id: `c${n}`, title, execute })),
    ),
    'open ms': time(() => ctrlk.palette.show()),
    'index ms': time(() => ctrlk.commands.search('zq')),
    'key ms':
      time(() => keystrokes.forEach((query) => ctrlk.commands.search(query))) / keystrokes.length,
    MB: (heap() - before) / 1e6,
  };
}
