import { createAdapter } from '@socket.io/redis-adapter';
import type { FastifyBaseLogger } from 'fastify';
import { Redis } from 'ioredis';

const CHECK_MS = 1000;
const SILENCE_MS = 5000;
/** How long another instance may take to answer. */
const ANSWER_MS = 3000;
/** How much may be on its way to Redis, unanswered. More is dropped. */
const MOST_PENDING_BYTES = 16 * 1024 * 1024;
/** About what a message costs beside its text. */
const MESSAGE_BYTES = 1024;

type Listener = (...args: unknown[]) => unknown;

/**
 * The two connections that share live rooms. Socket.IO's adapter awaits none of its commands, so it
 * gets ones that never reject. Nothing is kept for a Redis that is away: `onRecovery` makes up for it.
 */
export class RedisLink {
  onRecovery = (): void => {};

  private readonly publisher: Redis;
  private readonly subscriber: Redis;
  private readonly key: string;
  private readonly subscriptions: (() => Promise<unknown>)[] = [];
  /** The kinds of failure since a check last passed. Each is logged once. */
  private readonly failures = new Set<string>();
  private pendingBytes = 0;
  private timer?: NodeJS.Timeout;
  private isOpen = false;

  constructor(
    url: string,
    private readonly log: FastifyBaseLogger,
  ) {
    const open = (): Redis =>
      new Redis(url.replace(/^unix:\/\//, ''), {
        lazyConnect: true,
        enableOfflineQueue: false,
        autoResendUnfulfilledCommands: false,
        maxRetriesPerRequest: 0,
        connectTimeout: SILENCE_MS,
        socketTimeout: SILENCE_MS,
        retryStrategy: (attempt) => Math.min(attempt * 100, CHECK_MS),
      })
        .on('error', this.fail)
        .on('close', () => this.fail(new Error('Closed')));
    this.publisher = open();
    this.subscriber = open();
    // Redis's channels are common to all its databases.
    this.key = `ctrlk-${this.publisher.options.db ?? 0}`;
  }

  get isUp(): boolean {
    return this.failures.size === 0;
  }

  async connect(): Promise<void> {
    let reason = '';
    this.publisher.once('error', (error) => (reason = ` (${kindOf(error)})`));
    try {
      await Promise.all([this.publisher.connect(), this.subscriber.connect()]);
    } catch (cause) {
      await this.close();
      throw new Error(`Redis could not be reached${reason}. Check CTRLK_REDIS_URL.`, { cause });
    }
    this.isOpen = true;
    this.checkLater();
  }

  adapter(): ReturnType<typeof createAdapter> {
    const subscribe = (command: () => Promise<unknown>): void => {
      this.subscriptions.push(command);
      command().catch(this.fail);
    };
    const publisher = {
      on() {},
      publish: (channel: string, message: string | Buffer) =>
        this.publish(channel, message).catch(this.fail),
      send_command: (_name: 'PUBSUB', [, channel]: ['NUMSUB', string], answer: Listener) =>
        this.countInstances(channel).then((reply) => answer(null, reply)),
    };
    const subscriber = {
      on: (event: string, listener: Listener) => event === 'error' || this.listen(event, listener),
      subscribe: (channels: string[]) => subscribe(() => this.subscriber.subscribe(...channels)),
      psubscribe: (pattern: string) => subscribe(() => this.subscriber.psubscribe(pattern)),
    };
    return createAdapter(publisher, subscriber, { key: this.key, requestsTimeout: ANSWER_MS });
  }

  /** What was published so far is sent first, if Redis takes it. */
  async close(): Promise<void> {
    this.isOpen = false;
    clearTimeout(this.timer);
    if (this.isUp) await this.publisher.quit().catch(() => {});
    this.publisher.disconnect();
    this.subscriber.disconnect();
  }

  private listen(event: string, listener: Listener): void {
    this.subscriber.on(event, async (...args: unknown[]) => {
      try {
        await listener(...args);
      } catch (error) {
        this.log.warn({ err: error }, 'A message from Redis could not be read');
      }
    });
  }

  /** While Redis is away, there is no other instance to ask. */
  private async countInstances(channel: string): Promise<unknown> {
    const reply = this.isUp && (await this.publisher.pubsub('NUMSUB', channel).catch(this.fail));
    return reply || [channel, 0];
  }

  private async publish(channel: string, message: string | Buffer): Promise<void> {
    const bytes = Buffer.byteLength(message) + MESSAGE_BYTES;
    if (this.pendingBytes + bytes > MOST_PENDING_BYTES) throw new Error('Overloaded');
    this.pendingBytes += bytes;
    await this.publisher.publish(channel, message).finally(() => (this.pendingBytes -= bytes));
  }

  private readonly fail = (error: Error): void => {
    const reason = kindOf(error);
    if (!this.isOpen || this.failures.has(reason)) return;
    this.failures.add(reason);
    this.log.error({ reason }, 'Redis is away or refuses, so live rooms reach only this instance');
  };

  private checkLater(): void {
    if (!this.isOpen) return;
    this.timer = setTimeout(() => {
      this.check()
        .catch(this.fail)
        .then(() => this.checkLater());
    }, CHECK_MS).unref();
  }

  /** Subscribing again does no harm. It finds a silent host, and mends a subscription that was refused. */
  private async check(): Promise<void> {
    await Promise.all([
      ...this.subscriptions.map((subscribe) => subscribe()),
      // The adapter's channel for a room that nobody is in.
      this.publish(`${this.key}#/#check#`, ''),
    ]);
    if (this.isUp || !this.isOpen) return;
    this.failures.clear();
    this.log.warn('Redis is back');
    this.onRecovery();
  }
}

/** Such as `BUSY` or `ECONNREFUSED`. The rest of a reply may quote what was sent. */
function kindOf({ name, code, message }: Error & { code?: string }): string {
  return code ?? (name === 'ReplyError' ? message.replace(/ .*/s, '') : message);
}
