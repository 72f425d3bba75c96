import type { RowId } from '../../grid/adapter.js';
import type { Grid } from '../../grid/grid.js';
import type { Context } from '../../instance/context.js';
import { Collection } from '../../kernel/collection.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { tabStore } from '../../services/tab-store.js';
import { gridsOf } from '../../services/attached-grids.js';
import { slicesOf } from '../../services/view-services.js';
import { watchForm } from './bulk-form.js';
import { GuestRowSet, isKeptRecord, type KeptRecord } from './guest-row-set.js';
import { RowSet } from './row-set.js';

/** An app can untick a box with no event, and no change to the page. */
const LOOK_MS = 250;

/** Stores and ends the selections of grids that connected by themselves. */
export class GuestSelections {
  private kept?: { owner: string; records: Collection<KeptRecord> };

  /** `offers` holds each list's last selection, which nothing brings back unasked. */
  constructor(
    private readonly context: Context,
    private readonly offers: Collection<RowId[]>,
    private readonly onChange: (set: RowSet) => void,
  ) {}

  /** Whether this tab keeps a selection for a grid of this screen. */
  isAwaited(): boolean {
    return this.records().entries(`${slicesOf(this.context).scope()}\n`).size > 0;
  }

  attach({ storageKey, adapter }: Grid, lifetime: Lifetime): GuestRowSet {
    const set = new GuestRowSet(storageKey, adapter);
    const resume = (): void => {
      const record = set.isLasting ? this.records().get(storageKey) : undefined;
      if (record) set.resume(record);
      else set.release();
      if (record) this.onChange(set);
    };
    resume();
    lifetime.listen(window, 'pageshow', ({ persisted }: PageTransitionEvent) => {
      if (!persisted) return;
      resume();
      this.onChange(set);
    });
    this.watchApp(set, lifetime);
    watchForm(set, lifetime, (tookAll) => this.end(set, tookAll));
    return set;
  }

  save(set: GuestRowSet): void {
    const { storageKey, ids, isHeld, isLasting } = set;
    if (isHeld && isLasting) this.records().set(storageKey, set.toRecord());
    else if (this.records().get(storageKey)) this.records().delete(storageKey);
    if (ids.size && isLasting && !set.hasEnded) this.offers.set(storageKey, [...ids.values()]);
  }

  /** The list's last selection, unless that is what is selected now. */
  offerFor({ storageKey, ids, isLasting }: RowSet): RowId[] | undefined {
    const offer = isLasting ? (this.offers.get(storageKey) ?? this.formerOffer()) : undefined;
    return offer?.some((id) => !ids.has(String(id))) ? offer : undefined;
  }

  private formerOffer(): RowId[] | undefined {
    const key = gridsOf(this.context).active()?.formerKey;
    return key ? this.offers.get(key) : undefined;
  }

  private end(set: GuestRowSet, tookAll: boolean): void {
    const { i18n, ui } = this.context;
    const count = set.unticked().length;
    if (set.spansPages && count && !tookAll)
      ui.notify(i18n.t('selection.leftOut', { count }), { kind: 'error' });
    this.save(set);
    set.release();
    this.save(set);
    this.onChange(set);
  }

  private watchApp(set: GuestRowSet, lifetime: Lifetime): void {
    const look = (): void => {
      if (set.isHeld && set.pull('selection')) this.onChange(set);
    };
    lifetime.add(
      this.context.windows.each((view, life) => {
        const note = (event: Event): void => {
          if (set.clicks.note(event, set.isHeld)) this.onChange(set);
        };
        for (const type of ['click', 'keydown']) life.listen(view, type, note, true);
      }),
    );
    if (!set.adapter.can('getSelectionBoxes')) return;
    let isLooking = false;
    const keepLooking = (): void => {
      if (isLooking || !set.isHeld) return;
      isLooking = true;
      lifetime.delay(LOOK_MS, () => {
        isLooking = false;
        look();
        keepLooking();
      });
    };
    keepLooking();
    lifetime.add(this.context.bus.watch('selection:counted', keepLooking));
    lifetime.listen(window, 'pagehide', look, true);
  }

  private records(): Collection<KeptRecord> {
    const owner = this.context.storage.prefix();
    if (this.kept?.owner !== owner) {
      const format = {
        name: 'kept-selection',
        version: 1,
        background: true,
        isValid: isKeptRecord,
      };
      this.kept = { owner, records: tabStore(this.context).collection(format) };
    }
    return this.kept.records;
  }
}
