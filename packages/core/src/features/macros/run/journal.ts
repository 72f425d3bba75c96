import type { Context } from '../../../instance/context.js';
import type { Collection } from '../../../kernel/collection.js';
import type { Store } from '../../../kernel/store.js';
import { holdsSecret } from '../../../page/privacy.js';
import { tabStore } from '../../../services/tab-store.js';
import { takeEarlierRun } from './migrate-plans.js';
import { isPlan, type Plan } from './plan.js';
import { interrupt, isProgress, newToken, type Progress, type Run } from './progress.js';

/** After this long, a run whose page was being left, or that has written nothing, has lost its tab. */
const LEFT_MS = 1500;
const SILENT_MS = 60_000;
const KEPT_MS = 7 * 24 * 3600_000;

/** A tab has its last run over rows, and its last macro that was played once. */
export type Slot = 'rows' | 'once';

export const slotOf = ({ plan }: Run): Slot => (plan.items ? 'rows' : 'once');

/** A plan is written once, and its progress before each step. */
class Shelf {
  readonly plans: Collection<Plan>;
  readonly progress: Collection<Progress>;

  constructor(store: Store) {
    const common = { version: 1, background: true };
    this.plans = store.collection({ ...common, name: 'macro-plan', isValid: isPlan });
    this.progress = store.collection({ ...common, name: 'macro-progress', isValid: isProgress });
  }

  get(key: string): Run | undefined {
    const [plan, progress] = [this.plans.get(key), this.progress.get(key)];
    return plan && progress && { plan, progress: structuredClone(progress) };
  }

  set(key: string, { plan, progress }: Run, isNew: boolean): boolean {
    const isPlanKept =
      !isNew ||
      this.plans.set(
        key,
        holdsSecret([plan.params, plan.macros, plan.laidOut])
          ? { ...plan, params: {}, macros: [], laidOut: undefined }
          : plan,
      );
    return (
      this.progress.set(key, { ...progress, turn: { ...progress.turn, written: undefined } }) &&
      isPlanKept
    );
  }

  delete(key: string): void {
    if (!this.progress.get(key)) return;
    this.plans.delete(key);
    this.progress.delete(key);
  }
}

/** Keeps runs for this tab, and an unfinished run over rows for any other tab too. */
export class Journal {
  private opened?: { prefix: string; tab: Shelf; shared: Shelf; here: Map<Slot, Run> };

  constructor(private readonly context: Context) {}

  /** Makes this page the one that goes on with a run. `isNew` is false for one that the page before has handed over. */
  hold(run: Run, isNew: boolean): boolean {
    const { progress } = run;
    const { tab, shared, here } = this.open();
    const last = tab.progress.get('rows')?.id;
    if (isNew && run.plan.items) {
      if (
        last &&
        last !== progress.id &&
        shared.progress.get(last)?.holder === tab.progress.get('rows')?.holder
      )
        shared.delete(last);
      progress.isAdopted ||= progress.holder !== '' && last !== progress.id;
    }
    Object.assign(progress, { holder: newToken(), state: 'running', isLeaving: false });
    here.set(slotOf(run), run);
    return this.write(run, isNew);
  }

  /** False if it could not be stored. */
  write(run: Run, isNew = false): boolean {
    const { plan, progress } = run;
    const { tab, shared } = this.open();
    const isOver = progress.state === 'over';
    progress.at = Date.now();
    if (!plan.items && isOver) tab.delete('once');
    if (!plan.items) return isOver || tab.set('once', run, isNew);
    const isInTab = tab.set('rows', run, isNew);
    // The tab that began it must learn that another has finished it.
    if (!isOver || progress.isAdopted) return shared.set(progress.id, run, isNew) && isInTab;
    shared.delete(progress.id);
    return isInTab;
  }

  /** Whether another tab has gone on with it. */
  isTaken({ progress }: Run): boolean {
    const holder = this.open().shared.progress.get(progress.id)?.holder;
    return holder !== undefined && holder !== progress.holder;
  }

  /** A page that the browser brings back knows less than the journal by then. */
  forgetPage(): void {
    this.opened = undefined;
  }

  /** This tab's own, as it was last written. */
  own(slot: Slot): Run | undefined {
    return this.open().tab.get(slot);
  }

  /** This tab's last run, or else the unfinished one that a closed tab has left. */
  last(slot: Slot): Run | undefined {
    const { tab, shared, here } = this.open();
    const own = here.get(slot) ?? tab.get(slot);
    if (own && here.has(slot) && !this.isTaken(own)) return own;
    const run = own
      ? (shared.get(own.progress.id) ?? own)
      : slot === 'rows'
        ? this.leftOver()
        : undefined;
    if (run && hasLostItsTab(run.progress))
      interrupt(run, this.context.i18n.t('macro.interrupted'));
    return run;
  }

  private leftOver(): Run | undefined {
    const { shared } = this.open();
    const all = [...shared.progress.entries()]
      .filter(([key, { id }]) => key === id)
      .map(([, progress]) => progress);
    for (const { id, at } of all) if (Date.now() - at > KEPT_MS) shared.delete(id);
    const [newest] = all
      .filter((each) => each.state === 'stopped' || hasLostItsTab(each))
      .sort((a, b) => b.at - a.at);
    return newest && shared.get(newest.id);
  }

  /** Another user who signs in has other runs. */
  private open(): NonNullable<Journal['opened']> {
    const { context } = this;
    const prefix = context.storage.prefix();
    if (this.opened?.prefix === prefix) return this.opened;
    const store = tabStore(context);
    this.opened = {
      prefix,
      tab: new Shelf(store),
      shared: new Shelf(context.storage),
      here: new Map(),
    };
    const earlier = takeEarlierRun(store, context.i18n);
    if (earlier) this.write(earlier, true);
    return this.opened;
  }
}

function hasLostItsTab({ state, at, isLeaving }: Progress): boolean {
  return state === 'running' && Date.now() - at > (isLeaving ? LEFT_MS : SILENT_MS);
}
