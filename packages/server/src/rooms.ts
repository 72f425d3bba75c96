import type { User } from './auth.js';

export interface Update {
  startedAt: number;
  seq: number;
  screen: string;
  state: unknown;
}

export interface SocketData {
  user: User;
  /** Null for a client that names no app, which meets those of every app. */
  appId: string | null;
  /** Kept on the broadcaster's socket, where every instance can ask for it. */
  update?: Update;
}

/** Users and teams in a room's name always come from a token. */
const room = (...parts: (string | null)[]): string => JSON.stringify(parts);

export const accountRoom = (user: User): string => room('account', user.id);

export const broadcasterRooms = ({ user }: SocketData): string[] => [
  room('broadcasters', user.team, user.id),
  room('broadcasters', user.team),
];

export const followerRooms = ({ user, appId }: SocketData, followed: string): string[] =>
  user.teams.flatMap((team) => [
    room('followers', team, followed),
    room('followers', team, followed, appId),
  ]);

/** The rooms that hear a broadcaster. */
export const audienceOf = ({ user: { team, id }, appId }: SocketData): string[] =>
  appId === null
    ? [room('followers', team, id)]
    : [room('followers', team, id, appId), room('followers', team, id, null)];

/** The rooms of those whom a user can follow: all of them, or the one with that id. */
export const watchedRooms = ({ user }: SocketData, ...userId: [string] | []): string[] =>
  user.teams.map((team) => room('broadcasters', team, ...userId));
