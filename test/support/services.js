// Starts PostgreSQL and Redis on loopback for `npm run test:services`, and stops them after it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.js';

const DEBIAN = '/usr/lib/postgresql';

async function start(command, args, options, readyText) {
  const child = spawn(command, args, options);
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output += chunk).includes(readyText) && resolve());
    child.once('error', () =>
      reject(
        new Error(`${command} was not found. Install PostgreSQL and Redis, and put them on PATH.`),
      ),
    );
    child.once('exit', () => reject(new Error(output)));
  });
  return () => (child.kill('SIGINT'), once(child, 'exit'));
}

export default async function setup({ provide }) {
  const tool = (name) =>
    existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).sort().at(-1), 'bin', name) : name;
  const folder = mkdtempSync(join(tmpdir(), 'ctrlk-services-'));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' }, ...user };
  execFileSync(
    tool('initdb'),
    ['-D', 'data', '-U', 'ctrlk', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
    options,
  );

  const stops = [];
  const teardown = () =>
    Promise.all(stops.map((stop) => stop())).then(() => rmSync(folder, { recursive: true }));
  try {
    const [postgres, redis] = [await freePort(), await freePort()];
    stops.push(
      await start(
        tool('postgres'),
        ['-D', 'data', '-h', '127.0.0.1', '-p', postgres, '-k', ''],
        options,
        'ready to accept connections',
      ),
    );
    stops.push(
      await start(
        'redis-server',
        ['--bind', '127.0.0.1', '--port', redis, '--save', ''],
        options,
        'Ready to accept connections',
      ),
    );
    provide('services', {
      postgres: `postgres://ctrlk@127.0.0.1:${postgres}`,
      redis: `redis://127.0.0.1:${redis}`,
    });
  } catch (error) {
    await teardown();
    throw error;
  }
  return teardown;
}
