import { formerIdsOf, type Collection } from '../../kernel/collection.js';
import type { Store } from '../../kernel/store.js';
import { isRecord } from '../../kernel/values.js';
import type { ViewState } from '../../kernel/view-state.js';
import type { ListAddress } from '../../page/screens/list-address.js';
import { SCOPED } from '../../page/screens/migrate-scopes.js';

export interface View {
  name: string;
  scope: string;
  description: string;
  /** From 1. A view keeps it for life. */
  slot: number;
  state: ViewState;
  /** The list's filters and sort, where the app keeps them in the address. */
  address?: ListAddress;
  savedAt: number;
  usedAt: number;
}

export function isView(data: unknown): data is View {
  if (!isRecord(data) || !isRecord(data.state)) return false;
  const { name, scope, slot, savedAt, usedAt } = data;
  return (
    typeof name === 'string' &&
    typeof scope === 'string' &&
    [savedAt, usedAt].every(Number.isFinite) &&
    Number.isInteger(slot) &&
    (slot as number) > 0
  );
}

/** The stored views, by scope and slot. Every read goes to storage, to see other tabs' work. */
export class ViewShelf {
  readonly records: Collection<View>;

  constructor(store: Store) {
    this.records = store.collection({
      name: 'views',
      version: 1,
      isValid: isView,
      ...SCOPED,
    });
  }

  /** By slot. Where two tabs took the same one at once, the later view moves to a free one. */
  list(scope: string): View[] {
    const stored = [...this.records.entries(`${scope}\n`).values()]
      .filter((view) => formerIdsOf(SCOPED, scope).concat(scope).includes(view.scope))
      .map((view) => ({ ...view, scope }));
    const views: View[] = [];
    for (const view of stored.sort((a, b) => a.savedAt - b.savedAt || (a.name < b.name ? -1 : 1))) {
      const isTaken = views.some(({ slot }) => slot === view.slot);
      const placed = isTaken ? { ...view, slot: freeSlot([...stored, ...views]) } : view;
      if (isTaken) this.put(placed, { isEdit: false });
      views.push(placed);
    }
    return views.sort((a, b) => a.slot - b.slot);
  }

  /** Returns false when it could be kept in memory only. */
  put(view: View, options?: { isEdit: boolean }): boolean {
    return this.records.set(`${view.scope}\n${view.name}`, view, options);
  }

  /** Takes in a view from elsewhere, and moves no view that is here out of its slot. */
  adopt(view: View): void {
    const here = this.list(view.scope);
    const isTaken = here.some(({ slot }) => slot === view.slot);
    this.put(
      {
        ...view,
        slot:
          here.find(({ name }) => name === view.name)?.slot ??
          (isTaken ? freeSlot(here) : view.slot),
      },
      { isEdit: here.some(({ name }) => name === view.name) },
    );
  }

  remove({ scope, name }: View): void {
    this.records.delete(`${scope}\n${name}`);
  }

  /** Later than every use so far, even within one millisecond. */
  now(scope: string): number {
    return Math.max(Date.now(), ...this.list(scope).map(({ usedAt }) => usedAt + 1));
  }
}

export function freeSlot(views: readonly View[]): number {
  let free = 1;
  while (views.some(({ slot }) => slot === free)) free++;
  return free;
}
