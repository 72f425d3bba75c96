import { closestAcross, isWithin, targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { List } from '../../grid/list.js';
import { Depth } from '../../kernel/depth.js';
import { textOf } from '../../page/names/text.js';
import { says, sign } from '../../signs/table.js';

/** A press of one of the page's buttons, with the rows that were ticked then, and some that were not. */
export interface ButtonPress {
  at: number;
  ticked?: string[];
  others?: string[];
  /** It answered no to the app's question. */
  declines?: boolean;
}

const BY_HAND_MS = 1000;
const ACTION_MS = 10_000;
const ROWS_COMPARED = 50;
const BUTTON =
  'button, [type=submit], [type=button], [role=button], [role=menuitem], a:not([href]), a[href^="#"], a[href^="javascript:"]';
const HEADER = 'thead, [role=columnheader]';

export function wordsOn(button: Element): string {
  const said = button.getAttribute('aria-label') ?? button.getAttribute('title');
  return textOf(button) || (said ?? button.getAttribute('value') ?? '');
}

/** What the user last pressed, which tells their own unticking from the app's. */
export class Clicks {
  press?: ButtonPress;
  private last?: { event: Event; target: Element; at: number };
  private readonly ours = new Depth();

  constructor(private readonly list: List) {}

  ignoreDuring(task: () => void): void {
    this.ours.within(task);
  }

  /** For clicks and keys. Returns the button, if it is one that may act on the `ticked` rows. */
  note(event: Event, ticked: Set<string> | undefined): Element | undefined {
    const target = targetOf(event);
    // What the app clicks while it handles a click is its own doing.
    if (!target || this.ours.isInside || this.last?.event.eventPhase) return undefined;
    this.last = { event, target, at: Date.now() };
    if (!ticked || closestAcross(target, 'ctrlk-root')) return undefined;
    const isInDialog = closestAcross(target, sign('dialog'));
    const { key } = event as KeyboardEvent;
    const button = key ? undefined : closestAcross(target, BUTTON);
    if (button && (isInDialog || this.mayAct(button))) {
      const others = this.list
        .getRowsOnPage()
        .map(String)
        .filter((id) => !ticked.has(id));
      this.press = { at: Date.now(), ticked: [...ticked], others: others.slice(0, ROWS_COMPARED) };
    } else if (!isInDialog && (!key || key === 'F5')) this.press = undefined;
    if (this.press && isInDialog)
      this.press.declines =
        key === 'Escape' || Boolean(button && says('declines', wordsOn(button)));
    return (this.press && button) ?? undefined;
  }

  /** Whether the user has just used that row, or one of the grid's checkboxes. */
  isByHand(id: string): boolean {
    const { list, last } = this;
    const grid = list.getElement();
    if (!last || !grid || Date.now() - last.at > BY_HAND_MS || !isWithin(grid, last.target))
      return false;
    return (
      Boolean(closestAcross(last.target, '[type=checkbox], [role=checkbox], label')) ||
      list.getRowElements(id).some((row) => isWithin(row, last.target))
    );
  }

  /** The press after which the same page has lost all the ticks that it had, as after a bulk action. */
  pressThatCleared(ticksNow: Set<string>): ButtonPress | undefined {
    const { press, list } = this;
    const { at = 0, ticked = [], others = [] } = press ?? {};
    if (Date.now() - at > ACTION_MS || !ticked.length || ticked.some((id) => ticksNow.has(id)))
      return undefined;
    const drawn = new Set(list.getRowsOnPage().map(String));
    const isDrawn = (id: string): boolean => drawn.has(id);
    // The action may have deleted its rows. A grid that holds the selection itself may only hide them.
    const isSamePage =
      others.every(isDrawn) &&
      (ticked.some(isDrawn) || (others.length && list.getSelectionBoxes().size));
    // Other rows mean that the button turned the page or filtered it.
    if (drawn.size && !isSamePage) this.press = undefined;
    return isSamePage ? press : undefined;
  }

  /** Others sort, page or filter the list, or take its ticks off. */
  private mayAct(button: Element): boolean {
    const { type, form: own } = button as HTMLButtonElement;
    const form = type === 'submit' ? unshadowed(own) : null;
    const isSearch = form?.method === 'get' && !form.contains(this.list.getElement() ?? null);
    const words = wordsOn(button);
    return (
      !isSearch &&
      !closestAcross(button, HEADER) &&
      !/^\d+$/.test(words) &&
      !(['nextPage', 'previousPage', 'loadsMore', 'filters', 'resets'] as const).some((kind) =>
        says(kind, words),
      )
    );
  }
}
