import type { Socket } from 'socket.io';
import type { Broadcasters } from './broadcasters.js';
import type { SocketData, Update } from './rooms.js';

const CHECK_MS = 2000;

/** Tells one piece of news from another. Null stands for no broadcast. */
function markOf(news: unknown): string | null {
  if (typeof news !== 'object') return null;
  const { startedAt, seq } = news as Update;
  return `${startedAt} ${seq}`;
}

/**
 * An instance that dies tells nobody, and Redis may lose a message. So each instance asks after
 * those whom its users follow, and tells a follower what they have missed.
 */
export class Presence {
  private readonly followers = new Map<Socket, { followed: string; mark: string | null }>();
  private timer?: NodeJS.Timeout;
  private isStopped = false;

  constructor(private readonly broadcasters: Broadcasters) {}

  /** Only instances that share their rooms need it. */
  start(): void {
    const again = (): void => {
      if (!this.isStopped) this.start();
    };
    this.timer = setTimeout(() => {
      this.check().then(again);
    }, CHECK_MS).unref();
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  follow(socket: Socket, followed: string | null): void {
    if (followed === null) this.followers.delete(socket);
    else this.followers.set(socket, { followed, mark: null });
  }

  /** Notes what a follower was last told. */
  told(socket: Socket, news: unknown): void {
    const follower = this.followers.get(socket);
    if (follower) this.followers.set(socket, { ...follower, mark: markOf(news) });
  }

  private async check(): Promise<void> {
    const asked = new Map<string, Promise<Update[]>>();
    const checks = [...this.followers].map(async ([socket, follower]) => {
      const data = socket.data as SocketData;
      const question = JSON.stringify([data.user.teams, data.appId, follower.followed]);
      if (!asked.has(question)) asked.set(question, this.updatesOf(data, follower.followed));
      const updates = (await asked.get(question)) ?? [];
      const isCurrent = updates.length
        ? updates.some((update) => markOf(update) === follower.mark)
        : follower.mark === null;
      if (!isCurrent && this.followers.get(socket) === follower)
        socket.emit('update', follower.followed, updates[0] ?? 'away');
    });
    await Promise.all(checks);
  }

  private async updatesOf(data: SocketData, followed: string): Promise<Update[]> {
    return (await this.broadcasters.find(data, followed)).map(({ update }) => update);
  }
}
