import type { Dispose } from '../../kernel/lifetime.js';
import type { ViewState } from '../../kernel/view-state.js';

export interface LiveUpdate {
  /** When this broadcast began, and the update's number in it. Together they order updates. */
  startedAt: number;
  seq: number;
  screen: string;
  state: ViewState;
}

/** `away`: not broadcasting now, and perhaps back soon. `ended`: they stopped. */
export type LiveNews = LiveUpdate | 'away' | 'ended';

export interface Broadcaster {
  userId: string;
  name: string;
}

export interface LiveTransport {
  /** `null` ends the broadcast. */
  broadcast(update: LiveUpdate | null): void;
  /** Tells `hear` the current state on joining and after each reconnection, and then every update. */
  follow(userId: string, hear: (news: LiveNews) => void): Dispose;
  listBroadcasters(): Promise<Broadcaster[]>;
}
