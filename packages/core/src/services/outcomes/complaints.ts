import { isConcealed } from '../../dom/concealment.js';
import { unlessOdd } from '../../dom/odd-elements.js';
import { queryAll } from '../../dom/roots.js';
import { ancestorsOf, closestAcross } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { isReadable, textOf } from '../../page/names/text.js';
import { recordRowOf } from '../../page/records/rows.js';
import { ROOT_AGE_MS } from '../../page/watcher.js';
import { says, sign } from '../../signs/table.js';
import { isHelper } from '../../widgets/frame.js';
import { CONTROL } from '../../widgets/widget.js';
import { fieldAtOf } from '../page-scans.js';
import { pageWatcherOf } from '../shared.js';

const MOST_LETTERS = 300;

export interface Complaint {
  element: Element;
  text: string;
}

function isComplaint(element: HTMLElement, text: string): boolean {
  const classes = [...ancestorsOf(element)]
    .slice(0, element.matches('[role=alert]') ? 3 : 1)
    .map((box) => box.getAttribute('class'))
    .join(' ');
  const row = recordRowOf(element);
  // A list may show records that are in error, and a box around a field has the field's texts.
  const isData = row && !row.querySelector(`:is(${CONTROL}):not([type=checkbox])`);
  if (
    isData ||
    element.matches('a, button, label') ||
    element.querySelector(CONTROL) ||
    says('successClass', classes)
  )
    return false;
  return (
    says('failureClass', classes) ||
    says('failed', text) ||
    (Boolean(closestAcross(element, 'form')) && !says('succeeded', text))
  );
}

/** What the page says is wrong: its error messages, and then the fields that it marks as invalid. */
export function complaintsShown(context: Context): Complaint[] {
  const roots = pageWatcherOf(context).roots(ROOT_AGE_MS);
  const shown = (selector: string): HTMLElement[] =>
    queryAll(roots, selector).filter((each) =>
      unlessOdd(each, () => isRendered(each) && !isConcealed(each)),
    );
  const messages = shown(sign('failure'))
    .map((element) => ({ element, text: textOf(element, undefined, MOST_LETTERS + 1) }))
    .filter(
      ({ element, text }) =>
        isReadable(text) && text.length <= MOST_LETTERS && isComplaint(element, text),
    );
  const invalid = shown('[aria-invalid=true]').filter((control) => !isHelper(control));
  return [
    ...messages,
    ...invalid.map((element) => ({
      element,
      text: fieldAtOf(context)(element)?.label ?? element.localName,
    })),
  ];
}
