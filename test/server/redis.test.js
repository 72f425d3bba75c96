import { Redis } from 'ioredis';
import { describe, inject, test } from 'vitest';
import { RedisLink } from '../../packages/server/dist/redis-link.js';
import { openSocket, tokenFor } from '../support/server-process.js';
import { startRedis } from '../support/services.js';
import { useBackend } from './backend.js';
import { lineTo } from './line.js';

const backend = useBackend();
const services = inject('services');
const token = await tokenFor('ana', 'red');
const isLive = async (server) => (await server.call(null, 'GET', '/health')).body.live ?? true;

/** Ana broadcasts on one instance, and follows herself on another. */
async function twoInstances(urls, onTestFinished) {
  const servers = await Promise.all(urls.map((url) => backend.start([], { CTRLK_REDIS_URL: url })));
  const more = { query: { also: token }, extraHeaders: { cookie: `session=${token}` } };
  const [lead, follower] = await Promise.all(
    servers.map(({ url }) => openSocket(url, token, more)),
  );
  onTestFinished(() => [lead, follower].forEach((socket) => socket.close()));
  const heard = [];
  follower.on('update', (_, news) => heard.push(news.seq ?? news));
  follower.on('storage', () => heard.push('storage'));
  const broadcast = (seq) =>
    lead.emitWithAck('broadcast', { startedAt: 1, seq, screen: '/the-screen', state: {} });
  await broadcast(1);
  await follower.emitWithAck('follow', 'ana');
  return { servers, lead, heard, broadcast };
}

describe.runIf(services).concurrent('with Redis', () => {
  test('no token reaches it, and after its silence a follower catches up', async ({
    expect,
    onTestFinished,
  }) => {
    const line = await lineTo(`${services.redis}/3`);
    onTestFinished(line.close);
    const urls = [line.url, `${services.redis}/3`];
    const { servers, lead, heard, broadcast } = await twoInstances(urls, onTestFinished);
    await expect.poll(() => line.sent).toMatch(/"update":\{.*the-screen/);
    expect(line.sent).not.toContain(token.split('.')[2]);

    line.isSilent = true;
    await broadcast(2);
    expect((await lead.emitWithAck('broadcasters', null)).result).toHaveLength(1);
    await expect.poll(() => isLive(servers[0])).toBe(false);
    line.isSilent = false;
    // Redis still counts the dead connection as an instance, which never answers.
    await expect.poll(() => heard).toEqual(expect.arrayContaining([2, 'storage']));
  });

  test('it outlives error replies, nonsense and a restart, and loses no news', async ({
    expect,
    onTestFinished,
  }) => {
    const redis = await startRedis();
    onTestFinished(redis.remove);
    const urls = [redis.url, `unix://${redis.socket}`];
    const { servers, heard, broadcast } = await twoInstances(urls, onTestFinished);
    const other = new Redis(redis.url);
    await other.publish('ctrlk-0#/#', 'not a message');
    await other.publish('ctrlk-0-request#/#', '{"type":5}');

    await other.acl('setuser', 'default', '-publish');
    await broadcast(2);
    expect((await servers[0].call(token, 'PUT', '/v1/storage/a', { value: 'b' })).status).toBe(204);
    await expect.poll(() => isLive(servers[0])).toBe(false);
    await other.acl('setuser', 'default', '+publish');
    other.disconnect();
    await expect.poll(() => heard).toEqual(expect.arrayContaining([2, 'storage']));
    expect(servers[0].log()).toContain('NOPERM');

    await redis.stop();
    await broadcast(3);
    await redis.start();
    await expect.poll(() => heard).toContain(3);
    await expect.poll(() => Promise.all(servers.map(isLive))).toEqual([true, true]);
    expect(await Promise.all(servers.map((server) => server.stop()))).toEqual([0, 0]);
  });

  test('no more than 16 MiB waits for it', async ({ expect, onTestFinished }) => {
    const reasons = [];
    const link = new RedisLink(`${services.redis}/4`, {
      error: ({ reason }) => reasons.push(reason),
      warn() {},
    });
    await link.connect();
    onTestFinished(() => link.close());
    const listener = new Redis(services.redis);
    onTestFinished(() => listener.disconnect());
    const { pubClient } = link.adapter()({ name: '/', server: {} });
    const heard = [];
    await listener.on('message', (_, text) => heard.push(text[0])).subscribe('flood');
    const recovered = new Promise((resolve) => (link.onRecovery = resolve));
    for (let count = 0; count < 100; count++) pubClient.publish('flood', 'x'.repeat(2 ** 20));
    await recovered;
    pubClient.publish('flood', '.');
    await expect.poll(() => heard.join('')).toBe(`${'x'.repeat(15)}.`);
    expect(reasons[0]).toBe('Overloaded');
  });
});
