import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 120;
/** Asking costs the page a little, and so does a blinking caret. */
const QUIET_MS = 1.5;

/** Reads a page's costs from the browser's own accounts. Times are the main thread's CPU time. */
export async function meterOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  const busyMs = async () => (await read()).TaskDuration * 1000;

  /** Waits until the page has been quiet twice running. Returns the busy time up to then. */
  async function settle() {
    const readings = [await busyMs()];
    while (readings.length < 3 || readings.at(-1) - readings.at(-3) > QUIET_MS * 2) {
      await sleep(POLL_MS);
      readings.push(await busyMs());
    }
    return readings.at(-2);
  }

  return {
    settle,
    /** All that an action costs: its tasks, their layout and paint, and what it put off. */
    async cost(action) {
      const before = await busyMs();
      await action();
      return (await settle()) - before;
    },
    /** The longest task from an action until the page is quiet, by the clock. */
    async longestTask(action) {
      const browser = page.context().browser();
      await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
      await action();
      await settle();
      const { traceEvents } = JSON.parse(await browser.stopTracing());
      const threadOf = ({ pid, tid }) => `${pid}:${tid}`;
      const main = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf);
      return traceEvents
        .filter((event) => event.name === 'RunTask' && main.includes(threadOf(event)))
        .reduce((longest, { dur = 0 }) => Math.max(longest, dur / 1000), 0);
    },
    /** The share of an action's busy time that is spent within a script, by the sampling profiler. */
    async shareOf(path, action) {
      await session.send('Profiler.enable');
      await session.send('Profiler.start');
      await action();
      const { nodes } = (await session.send('Profiler.stop')).profile;
      const byId = new Map(nodes.map((node) => [node.id, node]));
      const samples = ({ callFrame, hitCount, children = [] }, isCounted) => {
        const counts =
          callFrame.functionName !== '(idle)' && (isCounted || callFrame.url.endsWith(path));
        return children.reduce(
          (sum, id) => sum + samples(byId.get(id), counts),
          counts ? hitCount : 0,
        );
      };
      return samples(nodes[0], false) / samples(nodes[0], true);
    },
    /** What the page holds after garbage collection. */
    async held() {
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { Nodes, JSEventListeners, JSHeapUsedSize } = await read();
      return { nodes: Nodes, listeners: JSEventListeners, heap: JSHeapUsedSize };
    },
  };
}
