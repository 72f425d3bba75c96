import { once } from 'node:events';
import { Agent, createServer as createHttpServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { createServer } from '../../packages/server/dist/index.js';
import { openSocket, SECRET, tokenFor } from '../support/server-process.js';
import { useBackend } from './backend.js';

const backend = useBackend();
const token = await tokenFor('ana', 'red');
const SIGNED = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
/** What Java's HttpClient sends with every request to an `http:` address. */
const HTTP_2 = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAMA' };

async function start(more) {
  const server = await createServer({
    jwtSecret: SECRET,
    data: backend.folder,
    databaseUrl: backend.databaseUrl,
    logLevel: 'silent',
    ...more,
  });
  onTestFinished(server.close);
  return server;
}

/** An app that answers with what it was asked. */
async function mounted(basePath) {
  const [server, app] = [await start(), createHttpServer()];
  server.mount(app, basePath);
  app.on('request', async (asked, response) =>
    response.end(`app ${asked.url} ${asked.headers.upgrade} ${await text(asked)}`),
  );
  await once(app.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => app.close().closeAllConnections());
  return { server, app, url: `http://127.0.0.1:${app.address().port}` };
}

async function answerTo(outgoing) {
  const [response] = await once(outgoing, 'response');
  return [response.statusCode, await text(response)];
}
const ask = (url, options, body) => answerTo(request(url, { agent: false, ...options }).end(body));

test("an offer of an upgrade changes nothing for the app's routes or for ours", async () => {
  const { url } = await mounted('/ctrlk/');
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const put = (path, body) =>
    ask(url + path, { agent, method: 'PUT', headers: { ...SIGNED, ...HTTP_2 } }, body);
  expect([
    await put('/orders', 'first'),
    await put('/ctrlk/v1/storage/a', '{"value":"b"}'),
    await put('/orders', 'x'.repeat(200_000)),
    await ask(`${url}/chat`, { headers: { connection: 'Upgrade', upgrade: 'websocket' } }),
  ]).toEqual([
    [200, 'app /orders h2c first'],
    [204, ''],
    [200, `app /orders h2c ${'x'.repeat(200_000)}`],
    [200, 'app /chat websocket '],
  ]);
});

test('by itself, it answers a client that offers HTTP/2', async () => {
  const { port } = new URL(await (await start({ host: 'localhost', port: 0 })).listen());
  expect(await ask(`http://localhost:${port}/health`, { headers: HTTP_2 })).toEqual([
    200,
    '{"ok":true}',
  ]);
});

test('the app keeps its other paths under /v1 and its own sockets, and hears none of ours', async () => {
  const { app, url } = await mounted('');
  (await start()).mount(app, '/second');
  expect(await ask(`${url}/v1/orders`, { headers: HTTP_2 })).toEqual([200, 'app /v1/orders h2c ']);
  const heard = [];
  app.on('upgrade', (asked, socket) => {
    heard.push(asked.url);
    socket.end('HTTP/1.1 418 Mine\r\nContent-Length: 0\r\n\r\n');
  });
  for (const path of ['/v1/live', '/second/v1/live'])
    (await openSocket(url, token, { path })).close();
  const statuses = [];
  for (const path of ['/v1/lively', '/v1/views'])
    statuses.push((await ask(url + path, { headers: HTTP_2 }))[0]);
  expect([statuses, heard]).toEqual([[418, 401], ['/v1/lively']]);
});

test.each(['mounted', 'by itself'])('%s, closing finishes a request under way', async (how) => {
  const { server, url } =
    how === 'mounted'
      ? await mounted('')
      : await start({ port: 0 }).then(async (own) => ({ server: own, url: await own.listen() }));
  const socket = await openSocket(url, token);
  const put = request(`${url}/v1/storage/closing`, {
    method: 'PUT',
    headers: { ...SIGNED, expect: '100-continue' },
  });
  await once(put, 'continue');
  const closed = Promise.all([server.close(), once(socket, 'disconnect')]);
  expect((await ask(`${url}/v1/views`, { headers: SIGNED }))[0]).toBe(503);
  expect(await answerTo(put.end(JSON.stringify({ value: how })))).toEqual([204, '']);
  await closed;
  if (how === 'mounted') expect((await ask(`${url}/orders`, { headers: HTTP_2 }))[0]).toBe(200);
  const [, stored] = await ask(`${(await mounted('')).url}/v1/storage`, { headers: SIGNED });
  expect(JSON.parse(stored).entries).toContainEqual({ key: 'closing', value: how });
});
