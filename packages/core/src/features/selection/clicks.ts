import { closestAcross, isWithin, targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { List } from '../../grid/list.js';
import { checksum } from '../../kernel/checksum.js';
import { Depth } from '../../kernel/depth.js';

/** A press of one of the page's buttons, with a checksum of the rows then shown. */
export interface ButtonPress {
  at: number;
  rows: string;
}

const BY_HAND_MS = 1000;
const ACTION_MS = 10_000;
const BUTTON =
  'button, [type=submit], [type=button], [role=button], [role=menuitem], a:not([href]), a[href^="#"], a[href^="javascript:"]';
const HEADER = 'thead, [role=columnheader]';

/** What the user last pressed, which tells their own unticking from the app's. */
export class Clicks {
  press?: ButtonPress;
  private last?: { event: Event; target: Element; at: number };
  private readonly ours = new Depth();

  constructor(private readonly adapter: List) {}

  ignoreDuring(task: () => void): void {
    this.ours.within(task);
  }

  /** For clicks and keys. Returns whether it was a press of a button. */
  note(event: Event, isKept: boolean): boolean {
    const target = targetOf(event);
    // What the app clicks while it handles a click is its own doing.
    if (!target || this.ours.isInside || this.last?.event.eventPhase) return false;
    this.last = { event, target, at: Date.now() };
    const isPress =
      isKept &&
      event.type === 'click' &&
      closestAcross(target, BUTTON) &&
      !this.isSearchButton(target) &&
      !closestAcross(target, `${HEADER}, ctrlk-root`);
    if (isPress) this.press = { at: Date.now(), rows: this.rowsNow() };
    return Boolean(isPress);
  }

  /** Whether the user has just used that row, or one of the grid's checkboxes. */
  isByHand(id: string): boolean {
    const { adapter, last } = this;
    const grid = adapter.getElement();
    if (!last || !grid || Date.now() - last.at > BY_HAND_MS || !isWithin(grid, last.target))
      return false;
    return (
      Boolean(closestAcross(last.target, '[type=checkbox], [role=checkbox], label')) ||
      adapter.getRowElements(id).some((row) => isWithin(row, last.target))
    );
  }

  /** Whether the rows now drawn are those on which a button was just pressed, as after a bulk action. */
  followsPress(): boolean {
    const { press } = this;
    const rows = press && Date.now() - press.at < ACTION_MS ? this.rowsNow() : '';
    // Other rows mean that the button turned the page or filtered it.
    if (rows && rows !== press?.rows) this.press = undefined;
    return Boolean(rows) && rows === press?.rows;
  }

  /** A form that is sent by GET, and holds none of the rows, filters or sorts. */
  private isSearchButton(target: Element): boolean {
    const button = closestAcross(target, 'button, input') as HTMLButtonElement | undefined;
    const form = button?.type === 'submit' ? unshadowed(button.form) : null;
    return form?.method === 'get' && !form.contains(this.adapter.getElement() ?? null);
  }

  private rowsNow(): string {
    const ids = this.adapter.getRowsOnPage();
    return ids.length ? checksum(ids.map(String).sort().join('\n')) : '';
  }
}
