import type { Lifetime } from '../kernel/lifetime.js';
import type { Awaitable } from '../kernel/values.js';
import type { List } from './list.js';

/** What a view holds of the page around a grid. */
export interface Surroundings {
  addTo(state: unknown): unknown;
  /** Gives the names of the controls that are not as the state has them. */
  restore(state: unknown): Awaitable<string[]>;
  /** The controls in use that a view works only for this user, who has been seen to filter with them. */
  unshared(): string[];
}

export interface Grid {
  id: string;
  /** Its screen and id, under which features store things for it. */
  storageKey: string;
  /** The key that the first release gave it, where that did not see its name. */
  formerKey?: string;
  adapter: List;
  /** Found on the page, not set by the app. */
  isAuto: boolean;
  surroundings?: Surroundings;
  /** Ends when it is detached. */
  lifetime: Lifetime;
}
