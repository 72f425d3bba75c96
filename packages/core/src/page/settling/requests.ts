import { Lifetime } from '../../kernel/lifetime.js';

/** A request that starts later than this after a press is not its doing. */
const START_MS = 150;

/** Calls `onAnswer` for each request of a script to this app's server, once it has been answered. */
export function watchRequests(
  lifetime: Lifetime,
  onAnswer: (request: { startedAt: number; status: number }) => void,
): void {
  if (!globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return;
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
      // Another origin may be the app's server or an analytics service, so its status says nothing.
      const status = entry.name.startsWith(`${location.origin}/`) ? (entry.responseStatus ?? 0) : 0;
      if (/^(fetch|xml)/.test(entry.initiatorType))
        onAnswer({ startedAt: entry.startTime, status });
    }
  });
  observer.observe({ type: 'resource' });
  lifetime.add(() => observer.disconnect());
}

export function followsPress(startedAt: number, pressedAt: number): boolean {
  return startedAt >= pressedAt && startedAt < pressedAt + START_MS;
}
