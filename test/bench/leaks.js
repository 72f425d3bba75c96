import { call } from './lab.js';
import { meterOf } from './meter.js';
import { print } from './stats.js';

const ROUNDS = 1000;
const CYCLES = ['open and close', 'mount and unmount', 'init and destroy'];

export async function benchLeaks({ inPage }) {
  const rows = {};
  for (const cycle of CYCLES) {
    rows[cycle] = await inPage('leaks.page.jsx', async (page) => {
      const meter = await meterOf(page);
      const heldAfterRounds = async () => {
        await call(page, 'run', { cycle, rounds: ROUNDS });
        await meter.settle();
        return meter.held();
      };
      // The first two thousand fill the engine's caches and compile the code.
      await heldAfterRounds();
      const [before, after] = [await heldAfterRounds(), await heldAfterRounds()];
      return {
        nodes: after.nodes - before.nodes,
        listeners: after.listeners - before.listeners,
        'heap kB': (after.heap - before.heap) / 1000,
        'of kB': before.heap / 1000,
      };
    });
  }
  print(`Growth over ${ROUNDS} rounds`, rows);
}
