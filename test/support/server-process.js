import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { SignJWT } from 'jose';
import { io } from 'socket.io-client';
import { ROOT } from './fetch-package.js';

export const SECRET = 'a secret that only these tests use';
export const BIN = join(ROOT, 'packages/server/bin/ctrlk-server.js');

export function tokenFor(sub, team, { exp = '1h', secret = SECRET } = {}) {
  const token = new SignJWT({ sub, team }).setProtectedHeader({ alg: 'HS256' });
  return (exp ? token.setExpirationTime(exp) : token).sign(Buffer.from(secret));
}

/** Runs the real command on loopback. Rejects with its output if it does not start. */
export async function spawnServer(args, { env, cwd } = {}) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    env: { PATH: process.env.PATH, CTRLK_JWT_SECRET: SECRET, ...env },
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const exited = once(child, 'close');
  const [line] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error(log))),
  ]);
  const [url] = /http\S+/.exec(line);
  return {
    url,
    pid: child.pid,
    log: () => log,
    stop: async (signal = 'SIGTERM') => (child.kill(signal), (await exited)[0]),
    async call(token, method, path, body) {
      const headers = {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body && { 'content-type': 'application/json' }),
      };
      const response = await fetch(url + path, {
        method,
        headers,
        body: typeof body === 'object' ? JSON.stringify(body) : body,
      });
      return {
        status: response.status,
        body: response.status === 204 ? undefined : await response.json(),
      };
    },
  };
}

export function openSocket(url, token, more) {
  const socket = io(url, {
    path: '/v1/live',
    transports: ['websocket'],
    forceNew: true,
    reconnection: false,
    auth: { token },
    ...more,
  });
  return new Promise((resolve, reject) =>
    socket.once('connect', () => resolve(socket)).once('connect_error', reject),
  );
}
