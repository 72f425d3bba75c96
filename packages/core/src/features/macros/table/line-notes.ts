import type { Context } from '../../../instance/context.js';
import { tidy } from '../../../page/names/text.js';
import { holdsSecret } from '../../../page/privacy.js';
import { kindOfScreen } from '../../../page/screens/address.js';
import { addressOf } from '../../../page/screens/links.js';
import { addressToKeep } from '../../../page/screens/revisit.js';
import { messagesShown } from '../../../services/outcomes/messages-shown.js';
import type { Run } from '../run/progress.js';
import { jobsOf, mayBeEntered, type LineNote } from './jobs.js';
import { lineOf, stepsForItem, tablePlanOf, tableProgressOf, type LineItem } from './table-run.js';

const LONGEST_VALUE = 200;
/** The button that closes a message is no part of it. */
const CLOSER = /^×\s*|\s*×$/g;

/** Writes beside each line of a run what becomes of it. */
export class LineNotes {
  constructor(
    private readonly context: Context,
    private readonly run: Run,
  ) {}

  /** Whether another run, perhaps in another tab, has entered the present line. */
  isTaken(item = this.run.progress.item): boolean {
    const note = this.get(item);
    return mayBeEntered(note) && note.run !== this.run.progress.id;
  }

  begin(): void {
    const { item } = this.run.progress;
    if (!this.isTrial && !this.isTaken() && Object.keys(this.get(item)).length)
      this.add(item, {
        result: undefined,
        reason: undefined,
        message: undefined,
        replaced: undefined,
        link: undefined,
      });
  }

  /** Before the value of a field is replaced. */
  noteReplaced(label: string, value: string): void {
    const { item } = this.run.progress;
    const { replaced = [] } = this.get(item);
    if (
      this.isTrial ||
      holdsSecret({ [label]: value }) ||
      replaced.some(([other]) => other === label)
    )
      return;
    this.add(item, { replaced: [...replaced, [label, tidy(value, LONGEST_VALUE)]] });
  }

  /** Before a step that may store the record. False if that could not be noted. */
  noteWriting(isRecordsPage: boolean): boolean {
    const { item, step, id } = this.run.progress;
    tableProgressOf(this.run).awaited = { item, step };
    const link = isRecordsPage ? addressToKeep(location.href) : undefined;
    return this.itemsOfRecord(item).every((each) =>
      this.add(each, { result: 'unconfirmed', run: id, reason: undefined, ...(link && { link }) }),
    );
  }

  /** Notes all that the cursor has passed, and with `hasEnded` the line that it has stopped in. */
  catchUp(hasEnded = false): void {
    const { plan, progress } = this.run;
    const own = tableProgressOf(this.run);
    const items: LineItem[] = plan.items ?? [];
    const { awaited } = own;
    if (awaited && (awaited.item !== progress.item || awaited.step !== progress.step)) {
      if (!progress.stops[awaited.item]) this.noteAnswer(awaited);
      own.awaited = undefined;
    }
    for (; own.noted < Math.min(progress.item, items.length); own.noted++) {
      const { follows } = items[own.noted] as LineItem;
      const stop = follows && progress.stops[own.noted - follows];
      if (stop) progress.stops[own.noted] = stop;
      this.noteResult(own.noted);
    }
    if (hasEnded && progress.stops[progress.item])
      for (const item of this.itemsOfRecord(progress.item))
        this.noteResult(item, progress.stops[progress.item]);
  }

  /** For a line that fails after something may have been stored. */
  notePartlyDone(): void {
    this.add(this.run.progress.item, { isPartlyDone: true });
  }

  private noteResult(item: number, stop = this.run.progress.stops[item]): void {
    if (this.isTaken(item)) return;
    const failed = stop?.result === 'unconfirmed' && !this.isTrial ? 'unconfirmed' : 'failed';
    const result = stop ? failed : this.isTrial ? undefined : 'done';
    const reason = stop && (holdsSecret(stop.reason) ? '…' : stop.reason);
    if (result ?? this.get(item).result)
      this.add(item, { result, reason, run: this.run.progress.id });
  }

  /** The app's message, and the record's address: the one that its form had, the message's link, or the page that it led to. */
  private noteAnswer({ item, step }: { item: number; step: number }): void {
    const { evidence } = stepsForItem(this.context, this.run.plan, item)[step] ?? {};
    const { home } = tablePlanOf(this.run.plan);
    const shown = messagesShown(this.context).filter(({ tone }) => tone !== 'failure');
    const message =
      shown.findLast(({ tone }) => tone === 'success') ??
      shown.findLast(({ looks }) => looks === evidence?.says?.looks);
    const [linked, another] = message?.element.querySelectorAll('a[href]') ?? [];
    const here =
      kindOfScreen() !== kindOfScreen(home) &&
      /\d/.test(location.href.slice(location.origin.length))
        ? location.href
        : undefined;
    const href = (linked && !another && addressOf(linked)) || here;
    const link = this.get(item).link ?? (href && addressToKeep(href));
    const text =
      message && !holdsSecret(message.text) ? message.text.replace(CLOSER, '') : undefined;
    for (const each of this.itemsOfRecord(item))
      this.add(each, { link, ...(text && { message: text }) });
  }

  private itemsOfRecord(first: number): number[] {
    const items: LineItem[] = this.run.plan.items ?? [];
    const all = [first];
    while (items[first + all.length]?.follows) all.push(first + all.length);
    return all;
  }

  private get isTrial(): boolean {
    return Boolean(tablePlanOf(this.run.plan).isTrial);
  }

  private get(item: number): LineNote {
    const { plan } = this.run;
    return jobsOf(this.context).note(tablePlanOf(plan).job, lineOf(plan, item));
  }

  private add(item: number, note: LineNote): boolean {
    const { plan } = this.run;
    const [jobs, { job }] = [jobsOf(this.context), tablePlanOf(plan)];
    return Boolean(jobs.get(job)) && jobs.addNote(job, lineOf(plan, item), note);
  }
}
