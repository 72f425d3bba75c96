import type { Lifetime } from '../../kernel/lifetime.js';

/** Calls `onAnswer` for each request of a script, once it has been answered. The status is 0 where the browser does not tell. */
export function watchRequests(
  lifetime: Lifetime,
  onAnswer: (request: { url: string; startedAt: number; status: number }) => void,
): void {
  if (!globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return;
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[])
      if (/^(fetch|xml)/.test(entry.initiatorType))
        onAnswer({
          url: entry.name,
          startedAt: entry.startTime,
          status: entry.responseStatus ?? 0,
        });
  });
  observer.observe({ type: 'resource' });
  lifetime.add(() => observer.disconnect());
}
