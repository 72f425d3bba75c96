import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openSocket, spawnServer, tokenFor } from '../support/server-process.js';
import { quantile } from './stats.js';

const ROOMS = 50;
const FOLLOWERS_IN_ROOM = 20;
const INTERVAL_MS = 100;
const ROUNDS = 5;
const UPDATES_IN_ROUND = 50;
/** About the size of an arranged 150-column view. */
const STATE = { grid: 'x'.repeat(700) };

/** The server is a process of its own on loopback; all 1,050 clients share this one. */
export async function benchLive() {
  const folder = mkdtempSync(join(tmpdir(), 'ctrlk-bench-'));
  const server = await spawnServer(['--port', '0', '--data', folder, '--log-level', 'error']);
  const sockets = [];
  const connect = async (user) =>
    sockets[sockets.push(await openSocket(server.url, await tokenFor(user, 'bench'))) - 1];
  let delays = [];
  try {
    const leads = [];
    for (let room = 0; room < ROOMS; room++) {
      leads.push(await connect(`lead ${room}`));
      for (let n = 0; n < FOLLOWERS_IN_ROOM; n++) {
        const follower = await connect(`follower ${room} ${n}`);
        follower.on(
          'update',
          (_, news) => news.state && delays.push(performance.now() - news.state.due),
        );
        await follower.emitWithAck('follow', `lead ${room}`);
      }
    }
    const rows = [];
    for (let round = 0; round < ROUNDS; round++) {
      delays = [];
      const start = performance.now();
      const broadcast = async (lead, room) => {
        for (let seq = 0; seq < UPDATES_IN_ROUND; seq++) {
          // Counted from when it was due, so that a busy sender cannot hide a delay.
          const due = start + (seq + room / ROOMS) * INTERVAL_MS;
          await sleep(Math.max(0, due - performance.now()));
          lead.emit('broadcast', { startedAt: round, seq, screen: '', state: { ...STATE, due } });
        }
      };
      await Promise.all(leads.map(broadcast));
      await sleep(300);
      const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)]));
      rows.push({
        sent: ROOMS * FOLLOWERS_IN_ROOM * UPDATES_IN_ROUND,
        received: delays.length,
        'p50 ms': Math.round(quantile(delays, 0.5)),
        'p95 ms': Math.round(quantile(delays, 0.95)),
        'server MB': Math.round(kilobytes / 1024),
      });
    }
    console.log(
      '\nLive follow: 1,000 followers in 50 rooms, 10 updates a second, in rounds of 5 seconds',
    );
    console.table(rows);
  } finally {
    for (const socket of sockets) socket.close();
    await server.stop();
    rmSync(folder, { recursive: true });
  }
}
