import { createServer } from 'node:http';
import sirv from 'sirv';

/**
 * Serves folders on loopback. `mounts` maps a path prefix to a folder, and the first that fits
 * serves. `intercept` may answer a request itself, and then returns true.
 */
export async function serve(mounts, { port = 0, intercept } = {}) {
  const folders = Object.entries(mounts).map(([prefix, folder]) => [
    prefix,
    sirv(folder, { dev: true, dotfiles: true }),
  ]);
  const server = createServer((request, response) => {
    if (intercept?.(request, response)) return;
    const [prefix, send] = folders.find(([start]) => request.url.startsWith(start)) ?? [];
    if (!send) return void response.writeHead(404).end();
    request.url = request.url.slice(prefix.length - 1);
    send(request, response);
  });
  await new Promise((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  return {
    server,
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
