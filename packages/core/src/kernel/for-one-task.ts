/** Reads once for all the calls that follow each other without a pause. */
export function forOneTask<T extends object>(read: () => T): () => T {
  let kept: T | undefined;
  return () => {
    if (!kept) queueMicrotask(() => (kept = undefined));
    return (kept ??= read());
  };
}
