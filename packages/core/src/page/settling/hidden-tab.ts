import type { Lifetime } from '../../kernel/lifetime.js';
import { alarms } from '../../kernel/wait-for.js';

const CLOCK = 'onmessage=({data})=>setTimeout(()=>postMessage(data[0]),data[1])';

/**
 * A browser lets the timers of a hidden tab ring once a second, and a chain of them once a minute.
 * A worker's timers keep their pace. Where the page allows no worker, a message at least ends the chain.
 */
export function keepPaceWhileHidden(lifetime: Lifetime): void {
  const rings = new Map<number, () => void>();
  const { port1, port2 } = new MessageChannel();
  let count = 0;
  let worker: Worker | null | undefined;
  const ring = (id: number): void => {
    rings.get(id)?.();
    rings.delete(id);
  };
  const startWorker = (): Worker | null => {
    const url = URL.createObjectURL(new Blob([CLOCK], { type: 'text/javascript' }));
    lifetime.add(() => URL.revokeObjectURL(url));
    try {
      return Object.assign(new Worker(url), {
        onmessage: ({ data }: MessageEvent<number>) => ring(data),
      });
    } catch {
      return null;
    }
  };
  port2.onmessage = ({ data: [id, ms] }: MessageEvent<[number, number]>) =>
    lifetime.delay(ms, () => ring(id));
  const alarm = (ms: number, task: () => void): void => {
    if (!document.hidden) return;
    if (worker === undefined) worker = startWorker();
    rings.set(++count, task);
    for (const clock of [worker, port1]) clock?.postMessage([count, ms]);
  };
  alarms.add(alarm);
  lifetime.add(() => {
    alarms.delete(alarm);
    worker?.terminate();
    port2.close();
  });
}
