import { IS_COMPLETE } from '../../build-kind.js';
import type { RowId } from '../../grid/adapter.js';
import type { Grid } from '../../grid/grid.js';
import type { Context } from '../../instance/context.js';
import { Collection } from '../../kernel/collection.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { tabStore } from '../../services/tab-store.js';
import { gridsOf } from '../../services/attached-grids.js';
import { slicesOf } from '../../services/view-services.js';
import { watchForm, type Sending } from './bulk-form.js';
import { GuestRowSet, isKeptRecord, type KeptRecord } from './guest-row-set.js';
import { RowSet } from './row-set.js';
import { targetOf } from '../../dom/tree.js';
import { valuesOf } from './other-page-fields.js';
import { watchQuestion, sentSelectionsOf } from './sent-selections.js';
import { tellOfLeftRows } from './left-rows.js';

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

  start(lifetime: Lifetime): void {
    const watch = (): void => watchQuestion(this.context, lifetime);
    if (globalThis.document?.readyState === 'loading')
      lifetime.listen(document, 'DOMContentLoaded', watch);
    else watch();
  }

  /** Whether this tab keeps a selection for a grid of this screen. */
  isAwaited(): boolean {
    const prefix = `${slicesOf(this.context).scope()}\n`;
    return [this.records(), sentSelectionsOf(this.context)].some(
      (stored) => stored.entries(prefix).size,
    );
  }

  attach({ storageKey, adapter }: Grid, lifetime: Lifetime): GuestRowSet {
    const set: GuestRowSet = new GuestRowSet(storageKey, adapter, (taken) =>
      this.keepRest(set, set.toRecord(), { taken, isSure: false }),
    );
    const resume = (): void => {
      const sent = sentSelectionsOf(this.context).get(storageKey);
      const record = set.isLasting ? this.records().get(storageKey) : undefined;
      if (sent) sentSelectionsOf(this.context).delete(storageKey);
      if (record) set.resume(record);
      else if (sent?.isAsked) set.resume({ ...sent.before, press: undefined });
      else if (sent) this.keepRest(set, sent.before, sent);
      else set.release();
      if (record ?? sent) this.onChange(set);
    };
    resume();
    lifetime.listen(window, 'pageshow', ({ persisted }: PageTransitionEvent) => {
      if (!persisted) return;
      resume();
      this.onChange(set);
    });
    this.watchApp(set, lifetime);
    watchForm(set, lifetime, (sending) => this.end(set, sending));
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

  private end(set: GuestRowSet, sending: Sending): void {
    const [before, known] = [set.toRecord(), valuesOf(set)];
    this.save(set);
    if (sending.leavesPage) {
      const values = sending.taken.map((id) => known.get(id) ?? '');
      sentSelectionsOf(this.context).set(set.storageKey, { ...sending, before, values });
      set.release();
    } else this.keepRest(set, before, sending);
    this.save(set);
    this.onChange(set);
  }

  /** Ends a selection that an action has taken, but for the rows that it did not. */
  private keepRest(
    set: GuestRowSet,
    before: KeptRecord,
    { taken, isSure }: Omit<Sending, 'leavesPage'>,
  ): void {
    const gone = new Set(taken);
    const left = { ...before, ids: before.ids.filter((id) => !gone.has(String(id))) };
    set.release();
    if (!left.ids.length) return;
    set.resume({ ...left, press: undefined });
    // The features that offer a way on may still be starting.
    queueMicrotask(() => tellOfLeftRows(this.context, left, isSure));
  }

  private watchApp(set: GuestRowSet, lifetime: Lifetime): void {
    const look = (): void => {
      if (set.isHeld && set.pull('selection')) this.onChange(set);
    };
    lifetime.add(
      this.context.windows.each((view, life) => {
        const note = (event: Event): void => {
          const { press } = set.clicks;
          const isChange = event.type === 'change';
          const button = isChange
            ? undefined
            : set.clicks.note(event, set.isHeld ? set.ticked() : undefined);
          const used = isChange ? targetOf(event) : button;
          if (IS_COMPLETE && used && set.isHeld && set.unticked().length)
            this.context.bus.emit('selection:acting', { element: used, isPress: used === button });
          if (button || press !== set.clicks.press) this.onChange(set);
        };
        for (const type of ['click', 'keydown', 'change']) life.listen(view, type, note, true);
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
