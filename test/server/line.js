import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A line to a service on loopback. While `isSilent`, it passes nothing on, not even a hang-up, and
 * a connection that has lost something stays dead. `sent` holds all that went to the service.
 */
export async function lineTo(address) {
  const url = new URL(address);
  const port = Number(url.port);
  const sockets = [];
  const line = { isSilent: false, sent: '' };
  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(port, '127.0.0.1');
    let isDead = false;
    const passes = () => !(isDead ||= line.isSilent);
    near.on('data', (chunk) => passes() && (line.sent += chunk));
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.push(from);
      from.on('data', (chunk) => passes() && to.write(chunk));
      from.on('error', () => {}).on('end', () => passes() && to.end());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = server.address().port;
  const close = () => (server.close(), sockets.forEach((socket) => socket.destroy()));
  return Object.assign(line, { url: url.href, close });
}
