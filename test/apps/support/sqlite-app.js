import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../support/ports.js';
import { PYTHON } from './libraries.js';

export const START_MS = 150_000;
const QUERY = `import json, sqlite3, sys
with sqlite3.connect(sys.argv[1]) as database: print(json.dumps(database.execute(sys.argv[2]).fetchall()))`;

/** Starts a server, whose last argument is its port, on a new SQLite file. `rows` runs SQL there. */
export async function startApp([program, ...args], { cwd, env }) {
  const folder = mkdtempSync(join(tmpdir(), 'ctrlk-app-'));
  const database = join(folder, 'app.db');
  const port = await freePort();
  const child = spawn(program, [...args, port], {
    cwd,
    env: env(database),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaint = '';
  child.on('error', ({ message }) => (complaint = message));
  child.stderr.on('data', (text) => (complaint += text));
  const stop = () => {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };

  const url = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + START_MS;
  while (!(await fetch(url, { redirect: 'manual' }).catch(() => false))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      stop();
      throw new Error(`${args.at(-1)} did not start. ${complaint}`);
    }
    await sleep(100);
  }
  const rows = (sql) => JSON.parse(execFileSync(PYTHON, ['-c', QUERY, database, sql]));
  return { url, rows, stop };
}
