import type { Server } from 'socket.io';
import { watchedRooms, type SocketData, type Update } from './rooms.js';

export interface Broadcaster {
  userId: string;
  name: string;
  appId: string | null;
  update: Update;
}

const QUESTION = 'broadcasters';

/** Finds who broadcasts, on this instance and on those that share its rooms. */
export class Broadcasters {
  constructor(
    private readonly io: Server,
    private readonly isShared: boolean,
  ) {
    io.sockets.on(QUESTION, (rooms: string[], answer: (found: Broadcaster[]) => void) =>
      answer(this.here(rooms)),
    );
  }

  /** Those whom a user can follow: all of them, or the one with that id. */
  async find(asker: SocketData, ...userId: [string] | []): Promise<Broadcaster[]> {
    const rooms = watchedRooms(asker, ...userId);
    const others = this.isShared ? await this.elsewhere(rooms) : [];
    return [...this.here(rooms), ...others].filter(
      ({ appId }) => asker.appId === null || appId === null || appId === asker.appId,
    );
  }

  private here(rooms: string[]): Broadcaster[] {
    const { adapter, sockets } = this.io.sockets;
    return rooms
      .flatMap((room) => [...(adapter.rooms.get(room) ?? [])])
      .flatMap((id) => {
        const { user, appId, update } = sockets.get(id)?.data as SocketData;
        return update ? { userId: user.id, name: user.name, appId, update } : [];
      });
  }

  /** Redis counts an instance that has vanished for minutes more, so the answers that come in time must do. */
  private elsewhere(rooms: string[]): Promise<Broadcaster[]> {
    return new Promise((resolve) => {
      this.io.serverSideEmit(QUESTION, rooms, (_late: unknown, answers: Broadcaster[][]) =>
        resolve(answers.flat()),
      );
    });
  }
}
