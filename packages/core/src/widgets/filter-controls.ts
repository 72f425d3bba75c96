import { IS_COMPLETE } from '../build-kind.js';
import { drawnWithin } from '../dom/tree.js';
import { pressKey } from '../dom/typing.js';
import { unshadowed } from '../dom/unshadowed.js';
import { Lifetime } from '../kernel/lifetime.js';
import { finish } from '../kernel/steps.js';
import { isListOf } from '../kernel/values.js';
import { waitFor } from '../kernel/wait-for.js';
import { textOf, tidy } from '../page/names/text.js';
import { isPrivate } from '../page/privacy.js';
import { untilStill } from '../page/settling/settle.js';
import { wordsOfSign } from '../signs/table.js';
import { patternFor } from '../signs/words.js';
import { attachWidgets, FIELD_DRIVERS, selectorOf, type FoundWidget } from './drivers.js';
import { isEmptyWidget, textsIn, type Widget, type WidgetValue } from './widget.js';
import { tryToWrite } from './write.js';

const OPTIONS_MS = 2000;
/** A list may wait for a pause in the typing before it filters. */
const REACT_MS = 1200;
const ANSWER_MS = 8000;

/** The built-in words with which a control says that it filters. `says('filters', text)` also knows those that were added. */
export const FILTER_WORDS: RegExp = /* @__PURE__ */ patternFor(
  'filters',
  /* @__PURE__ */ wordsOfSign('filters'),
);

/** The widgets in these elements that can filter a list. None is private. */
export function controlsIn(boxes: Element[]): FoundWidget[] {
  const selector = selectorOf(FIELD_DRIVERS);
  const candidates = boxes.flatMap((box) => [
    ...(unshadowed(box).matches(selector) ? [box as HTMLElement] : []),
    ...drawnWithin(box, selector),
  ]);
  return finish(attachWidgets(candidates, FIELD_DRIVERS)).filter(
    ({ widget, controls }) => widget.write && !controls.some(isPrivate),
  );
}

/** What a control says of itself, apart from its label. */
export function hintOf({ controls: [control] }: FoundWidget): string {
  return tidy(control.getAttribute('aria-label') ?? control.getAttribute('placeholder'));
}

export function isFilterValue(value: unknown): value is WidgetValue {
  return (
    value === null || ['string', 'boolean'].includes(typeof value) || isListOf(value, 'string')
  );
}

/** Sets a list's filter control. Returns whether it took the value, and whether the rows then changed. */
export async function setFilter(
  widget: Widget,
  value: WidgetValue,
  rowsNow: () => string,
  lifetime: Lifetime,
): Promise<'refused' | 'same-rows' | 'other-rows'> {
  const before = rowsNow();
  const hasReacted = (): boolean => rowsNow() !== before;
  if (!(await tryToWrite(widget, value, { lifetime, timeoutMs: OPTIONS_MS, isPasted: true })))
    return 'refused';
  if (!(await waitFor(lifetime, REACT_MS, hasReacted)) && widget.element.matches('input')) {
    // Some boxes search only on Enter.
    let isAsked = false;
    pressKey(widget.element, 'Enter', () => (isAsked = IS_COMPLETE && askScriptOf(widget.element)));
    await waitFor(lifetime, isAsked ? ANSWER_MS : REACT_MS, hasReacted);
  }
  await untilStill(lifetime, rowsNow);
  return hasReacted() ? 'other-rows' : 'same-rows';
}

/** Tells a search form's script that it is sent, and returns whether one took that on. The browser itself sends nothing. */
function askScriptOf(box: HTMLElement): boolean {
  const form = unshadowed(box.closest('form:not([method=post i])'));
  const event = new SubmitEvent('submit', { bubbles: true, cancelable: true });
  return form?.dispatchEvent(event) === false;
}

/** Whether a filter that left the rows as they were may have applied all the same. */
export function mayHaveApplied(value: WidgetValue, rows: Element[]): boolean {
  const texts = textsIn(value).map((text) => text.toLowerCase());
  if (!texts.length || typeof value === 'boolean') return true;
  return rows.every((row) => {
    const said = textOf(row, undefined, Infinity).toLowerCase();
    return texts.some((text) => said.includes(text));
  });
}

/** Whether a filter control narrows its list. A select's first option mostly says "All". */
export function isInUse(widget: Widget): boolean {
  return !isEmptyWidget(widget) && (widget.element as HTMLSelectElement).selectedIndex !== 0;
}
