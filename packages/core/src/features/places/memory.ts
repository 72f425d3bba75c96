import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { isListOf, isRecord } from '../../kernel/values.js';
import { ROW } from '../../page/records/rows.js';
import { kindOfScreen } from '../../page/screens/address.js';
import type { MenuPath } from '../../services/menus.js';
import { pageWatcherOf, sharedService } from '../../services/shared.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const KEPT_MS = 30 * DAY_MS;
const HALF_LIFE_MS = 7 * DAY_MS;

export interface Dated {
  at: number;
  /** Each use counts half as much after a week. */
  weight: number;
}

export interface Visit extends Dated {
  title: string;
  heading: string;
}

export interface SeenLinks extends Dated {
  /** Each address with its link's name. */
  links: string[][];
}

export interface SeenMenu extends Dated {
  paths: string[][];
  /** A row that opens on a double click has no paths. */
  opensBy: NonNullable<MenuPath['opensBy']>;
  /** What a context menu calls itself. */
  name?: string;
}

const isTable = (data: unknown): boolean =>
  Array.isArray(data) && data.every((row) => isListOf(row, 'string'));

/** Records that expire, of which only the most used are kept. */
export class Recollection<T extends Dated> {
  private readonly stored: Collection<T>;

  constructor(
    { storage }: Context,
    name: string,
    private readonly most: number,
    fits: (data: Record<string, unknown>) => boolean,
  ) {
    this.stored = storage.collection({
      name,
      version: 1,
      background: true,
      isValid: (data): data is T =>
        isRecord(data) && Number.isFinite(data.at) && Number.isFinite(data.weight) && fits(data),
    });
  }

  get(id: string): T | undefined {
    return this.stored.get(id);
  }

  /** Most used first. */
  list(): [string, T][] {
    return this.ranked().filter(([, { at }]) => Date.now() - at < KEPT_MS);
  }

  note(id: string, data: Omit<T, keyof Dated>, isUse: boolean): void {
    const before = this.stored.get(id);
    const weight = (before ? scoreOf(before) : 0) + Number(isUse || !before);
    this.stored.set(id, { ...data, weight, at: Date.now() } as T);
    if (!before) this.prune(id);
  }

  delete(id: string): void {
    if (this.stored.get(id)) this.stored.delete(id);
  }

  /** Drops what has expired or is past the limit, but never the `newest`. */
  prune(newest?: string): void {
    const others = this.ranked().filter(([id]) => id !== newest);
    others.forEach(([id, { at }], place) => {
      if (place + Number(newest !== undefined) >= this.most || Date.now() - at >= KEPT_MS)
        this.stored.delete(id);
    });
  }

  clear(): void {
    for (const id of this.stored.entries().keys()) this.stored.delete(id);
  }

  private ranked(): [string, T][] {
    return [...this.stored.entries()].sort(([, a], [, b]) => scoreOf(b) - scoreOf(a));
  }
}

function scoreOf({ weight, at }: Dated): number {
  return weight * 0.5 ** (Math.max(0, Date.now() - at) / HALF_LIFE_MS);
}

export interface Memory {
  visits: Recollection<Visit>;
  navigation: Recollection<SeenLinks>;
  menus: Recollection<SeenMenu>;
}

export const memoryOf = /* @__PURE__ */ sharedService('places', openMemory);

export function forgetAll(context: Context): void {
  for (const part of Object.values(memoryOf(context))) part.clear();
  // What was chosen is ranked under ids that hold its address or its words.
  context.commands.usage.forget((id) => /^(place|menu):/.test(id));
  pageWatcherOf(context).invalidate();
}

function openMemory(context: Context): Memory {
  return {
    visits: new Recollection(context, 'visits', 200, ({ title, heading }) =>
      isListOf([title, heading], 'string'),
    ),
    navigation: new Recollection(context, 'seen-navigation', 20, ({ links }) => isTable(links)),
    menus: new Recollection(context, 'seen-menus', 100, ({ paths }) => isTable(paths)),
  };
}

/** The id under which the menu of a control or a row is kept. It is the same for every record of a kind. */
export function menuIdOf(
  opener: Element,
  opensBy: SeenMenu['opensBy'],
  controlId: () => string,
): string {
  const own = opener.matches(ROW)
    ? `row:${opener.childElementCount}\n${opensBy}`
    : controlId() + (opensBy === 'contextMenu' ? `\n${opensBy}` : '');
  return `${kindOfScreen()}\n${own}`;
}
