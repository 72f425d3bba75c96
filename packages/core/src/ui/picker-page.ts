import type { Lifetime } from '../kernel/lifetime.js';
import { andThen, type Awaitable } from '../kernel/values.js';
import type { Searchable } from '../search/entry.js';
import { SearchIndex } from '../search/search-index.js';
import type { Heading } from './list-layout.js';

export interface PickerItem extends Searchable {
  id: string;
  detail?: string;
  icon?: string;
  shortcut?: string;
  /** The characters of the title to mark. */
  positions?: readonly number[];
  /** Outlined on the page while the item is highlighted. */
  element?: Element;
  /** Gives the page that choosing this item leads to. */
  next?(): PickerPage;
  /** Runs once the picker has closed and focus is back in the page. */
  run?(): void;
  /** What Ctrl+Enter runs in its place: the same in a new tab. */
  runInNewTab?(): void;
  /** Gives the page of what else can be done with it, which Alt+Enter opens. */
  actions?(): PickerPage;
  /** Choosing it types this query. */
  query?: string;
}

/** Items are made on request, so a list of 100,000 costs only the rows in sight. */
export interface PickerList {
  length: number;
  at(index: number): PickerItem | undefined;
  headings?: readonly Heading[];
  /** How many of the last items fit so slightly that Enter runs none until it has been chosen. */
  weakCount?: number;
  /** How many of the others are only ways on, and no matches. */
  offerCount?: number;
  /** Why Enter does not run the first item until it has been chosen. */
  caution?: string;
}

export interface PickerSource {
  id: string;
  title?: string;
  search(query: string, signal: AbortSignal): Awaitable<PickerItem[]>;
}

export interface PickerPage {
  title: string;
  placeholder?: string;
  initialQuery?: string;
  inputMode?: 'decimal';
  list(query: string): PickerList;
  /** Runs once, and the page shows as loading until it is done. */
  load?(): unknown;
  /** Finishes `load` at once, for an Enter that comes before it is done. False if it was done. */
  hurry?(): boolean;
  /** Asked at each query for more items that are on their way, which an Enter waits for. */
  pending?(query: string): Promise<unknown> | undefined;
  /** Asked at each query; their items follow the list's. */
  sources?(): PickerSource[];
  /** Asked when typing has paused and nothing fits. Its items are weak. */
  closest?(query: string, lifetime: Lifetime): Promise<PickerItem[]>;
  /** A line below the list. */
  tip?(query: string): string | undefined;
  /** What to say when there is no item. */
  empty?(query: string): string | undefined;
}

/** A page that searches a list, which may take time to arrive. */
export function listPage(
  page: Omit<PickerPage, 'list' | 'load'>,
  getItems: () => Awaitable<readonly PickerItem[]>,
): PickerPage {
  let index = new SearchIndex<PickerItem>([]);
  return {
    ...page,
    load: () =>
      andThen(getItems(), (items) => {
        index = new SearchIndex(items);
      }),
    list(query) {
      const { items, positionsOf, weakCount } = index.search(query);
      return {
        weakCount,
        length: items.length,
        at: (at) => items[at] && { ...items[at], positions: positionsOf(items[at]) },
      };
    },
  };
}
