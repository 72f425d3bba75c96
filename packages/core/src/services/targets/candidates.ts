import { inDocumentOrder } from '../../dom/document-order.js';
import { unlessOdd } from '../../dom/odd-elements.js';
import { queryAll } from '../../dom/roots.js';
import { closestAcross, drawnWithin, isWithin } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { keepLast } from '../../kernel/values.js';
import type { Control } from '../../page/controls.js';
import { slug } from '../../page/ids/id.js';
import type { Identified, Named } from '../../page/ids/identify.js';
import { HEADING, ownBoxes, Sections } from '../../page/names/sections.js';
import { textOf, tidy } from '../../page/names/text.js';
import { firstText } from '../../page/records/rows.js';
import { scanBox } from '../../page/scan.js';
import { attributesFor, says, sign } from '../../signs/table.js';
import { mayHoldField, type PageField } from '../../widgets/fields.js';
import { appDriversOf, controlsOf, pageFieldsOf } from '../page-scans.js';
import { pageWatcherOf, sharedService } from '../shared.js';
import type { Distinction, Target } from './target.js';

/** Something on the page that a step could act on. */
export interface Candidate extends Pick<Identified, 'owner' | 'twinOf'> {
  element: HTMLElement;
  /** Its id among the page's controls or fields. */
  id: string;
  name: string;
  field?: PageField;
}

export function looksClickable(element: Element): boolean {
  return getComputedStyle(element).cursor === 'pointer';
}

export function isInDialog(element: Element): boolean {
  return Boolean(closestAcross(element, sign('dialog')));
}

/** A control with no name is known by its looks. */
function looksOf(element: Element): string {
  const names = [element, element.firstElementChild].flatMap((each) => [
    ...(each?.classList ?? []),
  ]);
  const lasting = names.filter((name) => !says('stateClass', name));
  return `<${element.localName} ${lasting.slice(0, 3).join(' ')}>`;
}

export const isNameless = (name: string): boolean => name.startsWith('<');

export function roleOf({ kind }: Control): Target['role'] {
  return kind === 'field' || kind === 'toggle' ? 'input' : kind;
}

/** Everything of a role. For `text`, which may be any element, only those that read as `name`. */
export function candidatesFor(
  context: Context,
  { role, name }: Pick<Target, 'role' | 'name'>,
  within?: HTMLElement,
): Candidate[] {
  const isInside = ({ element }: { element: Element }): boolean =>
    !within || isWithin(within, element);
  if (role === 'field')
    return pageFieldsOf(context)()
      .map((field) => ({ element: field.controls[0], id: field.id, name: field.label, field }))
      .filter(isInside);
  if (role === 'text')
    return textsReading(
      within ? drawnWithin(within, '*') : queryAll(pageWatcherOf(context).roots(), '*'),
      name,
    );
  return ofRole(controlsOf(context)(), role, isInside);
}

/** Returns a function that scans one cell if it can, or gives what it found if nothing has changed. */
const cellScansOf = /* @__PURE__ */ sharedService('cell-scans', (context) => {
  const current = pageWatcherOf(context).cached((roots) =>
    keepLast((cell: HTMLElement) =>
      // A field's label, and so its control's name, depends on the other fields.
      mayHoldField(cell, appDriversOf(context).values())
        ? undefined
        : scanBox(roots, context.i18n, cell),
    ),
  );
  return (cell: HTMLElement) => current()(cell);
});

/** As `candidatesFor`, for whoever needs no ids. Where it can, it reads nothing but the cell, so a long list costs no more. */
export function candidatesInCell(
  context: Context,
  where: Pick<Target, 'role' | 'name'>,
  cell: HTMLElement,
): Candidate[] {
  const { role } = where;
  const scan = role !== 'field' && role !== 'text' && cellScansOf(context)(cell);
  return scan ? ofRole(scan, role) : candidatesFor(context, where, cell);
}

function ofRole(
  { controls, unnamed }: { controls: Named[]; unnamed: Control[] },
  role: Target['role'],
  isWanted: (control: Control) => boolean = () => true,
): Candidate[] {
  const nameless = unnamed.map((control) => ({ ...control, name: looksOf(control.element) }));
  return [...controls, ...nameless]
    .filter((control) => roleOf(control) === role && isWanted(control))
    .map((control) => ({ id: '', ...control }))
    .sort((a, b) => inDocumentOrder(a.element, b.element));
}

/** The name of something that is no control: its text, its tooltip or its looks. */
export function nameOfText(element: Element): string {
  const own = unshadowed(element);
  const tooltip =
    own.getAttribute('aria-label') ?? own.getAttribute('title') ?? own.getAttribute('alt');
  return textOf(element) || tidy(tooltip) || looksOf(own);
}

/** Of elements in each other that read the same, the innermost. */
function textsReading(elements: HTMLElement[], name: string): Candidate[] {
  const [word = ''] = name.split(' ');
  const mayRead = (element: Element): unknown =>
    isNameless(name)
      ? `<${element.localName}` === word
      : element.textContent?.includes(word.replace('…', '')) ||
        element.matches('[aria-label], [title], [alt]');
  const all = elements.filter((element) =>
    unlessOdd(
      element,
      () => mayRead(unshadowed(element)) && nameOfText(element) === name && isRendered(element),
    ),
  );
  return all
    .filter(
      (element) => !all.some((other) => other !== element && unshadowed(element).contains(other)),
    )
    .map((element) => ({ element, id: `text:${slug(name)}`, name }));
}

/** What sets one of several candidates apart from the others. */
export function marksOf(
  candidate: Candidate,
  all: Candidate[],
  sections: Sections,
): Partial<Record<Distinction, string>> {
  const { element, field, name } = candidate;
  const box =
    all.length > 1
      ? (ownBoxes(all.map((each) => each.element))[all.indexOf(candidate)] as Element)
      : element;
  const heading = box === element ? undefined : box.querySelector(HEADING);
  const context =
    box === element || field
      ? ''
      : heading
        ? textOf(heading)
        : (firstText(box, element) ?? textOf(box, element, 40));
  return {
    testId:
      [...attributesFor('testId'), ...(isNameless(name) ? ['name'] : [])]
        .map((each) => element.getAttribute(each))
        .find(Boolean) ?? (field?.id.includes('~') ? undefined : field?.id),
    section: (field?.section ?? sections.around(element)) || undefined,
    context: context || undefined,
  };
}
