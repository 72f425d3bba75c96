import { createCtrlK, selection } from '@ctrlk/core';

function timed(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

function heapInUse() {
  window.gc();
  return performance.memory.usedJSHeapSize;
}

function round(count) {
  const ids = Array.from({ length: count }, (_, n) => `SH-${n}`);
  const half = ids.filter((_, n) => n % 2);
  const ctrlk = createCtrlK({ features: [selection], storage: 'memory' }).init();
  const model = ctrlk.selection;
  const before = heapInUse();
  const select = timed(() => model.select(ids));
  const megabytes = (heapInUse() - before) / 1e6;
  model.replace(half);
  model.saveAs('half');
  model.select(ids);
  const figures = {
    'plain Set ms': timed(() => new Set(ids)),
    'select ms': select,
    'intersect ms': timed(() => model.intersect('half')),
    'subtract ms': timed(() => model.subtract('half')),
    'union ms': timed(() => model.union('half')),
    MB: megabytes,
  };
  ctrlk.destroy();
  return figures;
}

export function measure({ counts, rounds }) {
  return counts.map((count) => Array.from({ length: rounds }, () => round(count)));
}
