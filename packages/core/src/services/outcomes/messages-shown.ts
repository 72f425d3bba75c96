import { isConcealed } from '../../dom/concealment.js';
import { unlessOdd } from '../../dom/odd-elements.js';
import { queryAll } from '../../dom/roots.js';
import { ancestorsOf } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { textOf } from '../../page/names/text.js';
import { DIALOG, type HeardMessage } from '../../page/outcomes/heard.js';
import { recordRowOf } from '../../page/records/rows.js';
import { ROOT_AGE_MS } from '../../page/watcher.js';
import { says, sign } from '../../signs/table.js';
import { isHelper } from '../../widgets/frame.js';
import { CONTROL } from '../../widgets/widget.js';
import { fieldAtOf } from '../page-scans.js';
import { pageWatcherOf } from '../shared.js';

const MOST_LETTERS = 300;
const MOST_READ = 40;
const TONE_ATTRIBUTES = [
  'class',
  'id',
  'aria-label',
  'data-type',
  'data-kind',
  'data-variant',
  'data-level',
];

export interface Message extends Pick<HeardMessage, 'text' | 'looks' | 'tone' | 'isField'> {
  element: Element;
}

/** What the page tells its user now: its notices and errors, and then the fields that it marks as invalid. */
export function messagesShown(context: Context): Message[] {
  const roots = pageWatcherOf(context).roots(ROOT_AGE_MS);
  const shown = (selector: string): HTMLElement[] =>
    queryAll(roots, selector).filter((each) =>
      unlessOdd(each, () => isRendered(each) && !isConcealed(each)),
    );
  const boxes = shown(`${sign('message')}, ${sign('failure')}`)
    .filter((each) => each.textContent?.trim() && mayBeMessage(each))
    .slice(-MOST_READ);
  const messages = boxes
    .filter((box) => !boxes.some((other) => other !== box && box.contains(other)))
    .flatMap((element) => {
      const text = textOf(element, undefined, MOST_LETTERS);
      return /\p{L}/u.test(text) ? { element, text, ...looksOf(element, text, boxes) } : [];
    });
  // A dialog with nothing to fill in tells something too, though its words do not say whether it asks or objects.
  const dialogs = shown(sign('dialog'))
    .filter((each) => mayBeMessage(each) && !boxes.some((box) => each.contains(box)))
    .map((element) => ({ element, text: textOf(element, undefined, MOST_LETTERS), looks: DIALOG }));
  const invalid = shown(`[aria-invalid=true], :is(${CONTROL}):is(${sign('invalidField')})`)
    .filter((control) => !isHelper(control) && !says('successClass', control.className))
    .map((element): Message => {
      const text = fieldAtOf(context)(element)?.label ?? element.localName;
      return { element, text, looks: 'field', tone: 'failure', isField: true };
    });
  const proofs = (['success', 'refusal'] as const).flatMap((name) =>
    shown(sign(name)).map((element): Message => ({
      element,
      text: textOf(element, undefined, MOST_LETTERS) || '!',
      looks: `${name} sign`,
      tone: name === 'success' ? name : 'failure',
    })),
  );
  return [...messages, ...dialogs, ...invalid, ...proofs];
}

/** A list may show records that are in error, and a box around a field has the field's texts. */
function mayBeMessage(element: Element): boolean {
  const row = recordRowOf(element);
  const isData = row && !row.querySelector(`:is(${CONTROL}):not([type=checkbox])`);
  return (
    !isData &&
    !element.matches('a, button, label') &&
    !element.closest(sign('success')) &&
    !element.querySelector(`:is(${CONTROL}), table`)
  );
}

/** The boxes around a message say what kind it is, and so may what lies right in it. */
function looksOf(
  element: Element,
  text: string,
  boxes: Element[],
): Pick<Message, 'looks' | 'tone'> {
  const around = [...ancestorsOf(element)].filter(
    (box, at) => boxes.includes(box) || (at < 3 && element.matches('[role=alert]')),
  );
  const inner = [
    ...element.querySelectorAll(':scope > :only-child, :scope > :only-child > :last-child'),
  ];
  const marks = [...around, ...inner]
    .flatMap((box) => TONE_ATTRIBUTES.map((name) => box.getAttribute(name)))
    .join(' ');
  const isSuccess = says('successClass', marks);
  const tone = isSuccess
    ? 'success'
    : says('failureClass', marks) || says('failed', text)
      ? 'failure'
      : undefined;
  // Other classes come and go while a toast slides in.
  const telling = marks
    .split(/\s+/)
    .filter((mark) => says('successClass', mark) || says('failureClass', mark));
  return {
    looks: [element.getAttribute('role') ?? element.localName, ...new Set(telling)]
      .join(' ')
      .replace(/\d+/g, ''),
    tone,
  };
}
