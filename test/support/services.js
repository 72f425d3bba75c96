// Starts PostgreSQL and Redis on loopback for `npm run test:services`, and stops them after it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.js';

const DEBIAN = '/usr/lib/postgresql';
const READY = /ready to accept connections/i;

async function start(command, args, options) {
  const child = spawn(command, args, options);
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => READY.test((output += chunk)) && resolve());
    child.once('error', () =>
      reject(
        new Error(`${command} was not found. Install PostgreSQL and Redis, and put them on PATH.`),
      ),
    );
    child.once('exit', () => reject(new Error(output)));
  });
  return () => (child.kill('SIGINT'), once(child, 'exit'));
}

/** A new PostgreSQL cluster, which can be stopped and started again. */
export async function startPostgres() {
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
  const port = await freePort();
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', folder];
  let stop;
  const postgres = {
    url: `postgres://ctrlk@127.0.0.1:${port}`,
    socketFolder: folder,
    async start() {
      stop = await start(tool('postgres'), args, options);
    },
    async stop() {
      await stop?.();
      stop = undefined;
    },
    remove: () => postgres.stop().then(() => rmSync(folder, { recursive: true })),
  };
  await postgres.start();
  return postgres;
}

/** A new Redis, on a port and a Unix socket, which can be stopped and started again. */
export async function startRedis() {
  const folder = mkdtempSync(join(tmpdir(), 'ctrlk-services-'));
  const [port, socket] = [await freePort(), join(folder, 'redis.sock')];
  const args = ['--bind', '127.0.0.1', '--port', port, '--unixsocket', socket, '--save', ''];
  let stop;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    socket,
    async start() {
      stop = await start('redis-server', args, { cwd: folder });
    },
    async stop() {
      await stop?.();
      stop = undefined;
    },
    remove: () => redis.stop().then(() => rmSync(folder, { recursive: true })),
  };
  await redis.start();
  return redis;
}

export default async function setup({ provide }) {
  const postgres = await startPostgres();
  const redis = await startRedis().catch((error) =>
    postgres.remove().then(() => Promise.reject(error)),
  );
  provide('services', {
    postgres: postgres.url,
    postgresSocketFolder: postgres.socketFolder,
    redis: redis.url,
  });
  return () => Promise.all([postgres.remove(), redis.remove()]);
}
