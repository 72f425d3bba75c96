import type { PageRoot } from '../dom/roots.js';
import {
  ancestorsOf,
  childrenOf,
  closestAcross,
  drawnWithin,
  isWithin,
  namedFrom,
} from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { groupBy, sumOf } from '../kernel/values.js';
import { slug } from '../page/ids/id.js';
import { ariaName, Namer, textBefore, withoutLabelMarks } from '../page/names/namer.js';
import { isReadable, textOf, tidy } from '../page/names/text.js';
import { recordRowOf } from '../page/records/rows.js';
import { sign } from '../signs/table.js';
import type { FoundWidget } from './drivers.js';
import { boxesAround, holdsOthers, isHelper } from './frame.js';
import { isPrompt } from './shown-text.js';
import { CONTROL, type Widget } from './widget.js';

const CHOICE = '[type=radio], [type=checkbox], [role=radio]';
const MOST_INNER = 8;
const HEADER = 'thead th, tr:first-child > th, [role=columnheader]';
const CELL = 'td, [role=gridcell], [role=cell]';

/** Finds what the user reads as the name of each widget of one page. */
export class Labels {
  readonly namer: Namer;
  /** By root and `for`. That may name a box around the control, to which no browser links it. */
  private readonly byTarget = new Map<Node, Map<string, HTMLLabelElement[]>>();

  constructor(roots: readonly PageRoot[]) {
    this.namer = new Namer(roots);
    for (const root of roots)
      this.byTarget.set(
        root,
        groupBy(root.querySelectorAll<HTMLLabelElement>('label[for]'), (label) => label.htmlFor),
      );
  }

  of(found: FoundWidget): string {
    const { widget } = found;
    return this.stated(found) || this.hint(widget, widget.box ?? widget.element);
  }

  /** The label that the page gives it, as against a guess from a placeholder, a name or the text before. */
  stated({ widget, controls, pattern }: FoundWidget): string {
    const box = widget.box ?? widget.element;
    const parts = widget.parts ?? [];
    const choices =
      pattern === 'radio-group' || pattern === 'chips'
        ? parts
        : parts.filter((part) => part.matches(CHOICE));
    const isGroup = choices.length > 1;
    const inner = [...ancestorsOf(widget.element)]
      .slice(0, MOST_INNER)
      .filter((each) => box === each || isWithin(box, each)) as HTMLElement[];
    // The parts of a group or of a date have names of their own.
    const arePartsNamed = isGroup || (parts.length > 1 && controls[0].matches('[role=spinbutton]'));
    const own = arePartsNamed
      ? inner.filter((each) => !controls.includes(each))
      : [...parts, ...inner];
    const linked =
      firstText(own, (each) => labelledBy(each, box)) ||
      firstText(own, (each) => this.labelFor(each, box));
    if (linked) return linked;

    const around = [...boxesAround(box, controls)];
    const helpers = [box, ...around.slice(0, 1)].flatMap((each) =>
      [...each.querySelectorAll<HTMLElement>('input, select')].filter(isHelper),
    );
    const single = (elements: HTMLElement[]): HTMLElement[] => (isGroup ? [] : elements);
    const nearby = (selector: string): string =>
      firstText(single([box, ...around]), (each) => labelIn(each, box, widget.element, selector));
    return (
      firstText([...single(helpers), ...around], (each) => this.labelFor(each, box)) ||
      firstText(single([box]), wrappingLabel) ||
      nearby('label') ||
      firstText(own, ownAriaLabel) ||
      firstText(
        around,
        (each) => labelledBy(each, box) || (each.shadowRoot && each.getAttribute('label')),
      ) ||
      (isGroup ? groupLabel(choices, box) : nearby(sign('label')) || cellLabel(box))
    );
  }

  private labelFor(element: HTMLElement, box: Element): string {
    const labels = this.byTarget.get(element.getRootNode())?.get(element.id) ?? [];
    return labels.map((label) => shownText(label, box)).join(' ');
  }

  /** A placeholder names a field only where no text stands before it, or that may be a heading's: it has no colon, and lacks the field's `name`. */
  private hint({ element }: Widget, box: HTMLElement): string {
    if (element.matches('[type=checkbox], [type=radio], [role=checkbox], [role=switch]'))
      return this.namer.nameOf(element) || textBefore(box);
    const isUnderToolbar = [box, box.parentElement].some((each) =>
      unshadowed(unshadowed(each)?.previousElementSibling)?.querySelector('button ~ button'),
    );
    const legend = isUnderToolbar && box.closest('fieldset')?.querySelector('legend');
    const before = legend ? textOf(legend) : textBefore(box);
    const hint = tidy(element.getAttribute('title') || element.getAttribute('placeholder'));
    const isOwnName = /\p{L}/u.test(hint) && !isPrompt(hint);
    const hasColon =
      /[:：][\s*]*$/.test(box.previousSibling?.textContent ?? '') ||
      box.closest('td')?.previousElementSibling;
    const name = slug(element.getAttribute('name') ?? '');
    const isNamedSo = name && slug(before).includes(name);
    return (isOwnName && !hasColon && !isNamedSo ? hint : before) || this.namer.nameOf(element);
  }
}

function firstText(
  elements: HTMLElement[],
  read: (element: HTMLElement) => string | null | undefined,
): string {
  for (const element of elements) {
    const text = withoutLabelMarks(read(element) ?? '');
    if (isReadable(text)) return text;
  }
  return '';
}

/** Without what names the widget's own value. */
function labelledBy(element: HTMLElement, box: Element): string {
  const parts = (element.getAttribute('aria-labelledby')?.split(/\s+/) ?? []).flatMap(
    (id) => namedFrom(element, id) ?? [],
  );
  const isLabel = (part: Element): boolean =>
    !isWithin(box, part) ||
    (part !== element && unshadowed(part).matches(sign('label')) && !element.contains(part)) ||
    element.matches('[role=radiogroup], [role=checkbox], [role=switch]');
  return parts
    .filter(isLabel)
    .map((part) => unshadowed(part).getAttribute('aria-label') ?? shownText(part, box))
    .join(' ');
}

/** Some selects repeat their value there. */
function ownAriaLabel(element: HTMLElement): string {
  const label = tidy(element.getAttribute('aria-label'));
  return element.matches('[role=combobox]') && label === tidy(element.textContent) ? '' : label;
}

/** Without what only a screen reader is told, which may change with the value. */
function shownText(label: Element, box: Element): string {
  const full = textOf(label, box);
  const unseen = unshadowed(label).querySelector(sign('unseen'));
  return (unseen && !label.contains(box) && textOf(label, unseen)) || full;
}

function wrappingLabel(box: HTMLElement): string {
  const label = closestAcross(box, 'label');
  return label ? textOf(label, label === box ? undefined : box) : '';
}

/** A label that is linked to nothing, in a box that holds only this widget. */
function labelIn(around: HTMLElement, box: Element, control: Element, selector: string): string {
  const isLabel = (each: HTMLElement): boolean =>
    !isWithin(each, control) &&
    (!isWithin(box, each) || each.localName === 'label') &&
    !closestAcross(each, 'button, [role=listbox]') &&
    !(each as HTMLLabelElement).control;
  return (
    drawnWithin(around, selector)
      .filter(isLabel)
      .map((label) => textOf(label))
      .find(isReadable) ?? ''
  );
}

/** "Quantity · Bolts": the header of its column, and its row by name or number. */
function cellLabel(box: HTMLElement): string {
  const cell = closestAcross(box, CELL) as HTMLTableCellElement | undefined;
  const row = cell && recordRowOf(cell);
  const table = row?.closest('table, [role=grid], [role=table]');
  if (!cell || !row || !table) return '';
  const spanOf = (each: Element): number => (each as HTMLTableCellElement).colSpan ?? 1;
  const startOf = (each: Element): number => {
    const siblings = [...childrenOf(each.parentElement)];
    return sumOf(siblings.slice(0, siblings.indexOf(each)).map(spanOf));
  };
  // Only around the first header, since searching a long table for each of its fields takes seconds.
  const first = table.querySelector(HEADER);
  const head = first?.closest('thead, [role=rowgroup]:not(tbody)') ?? first?.parentElement;
  const headers = [...(head?.querySelectorAll(HEADER) ?? [])];
  const at = startOf(cell);
  const header = headers.findLast(
    (each) => startOf(each) <= at && at < startOf(each) + spanOf(each) && textOf(each),
  );
  if (!header) return '';
  const rows = (): Element[] =>
    [...childrenOf(row.parentElement)].filter((each) => each.querySelector(CONTROL));
  const names = [...childrenOf(row)]
    .filter((each) => !each.querySelector(`${CONTROL}, button`))
    .map((each) => textOf(each));
  return `${withoutLabelMarks(textOf(header))} · ${names.find(isReadable) ?? rows().indexOf(row) + 1}`;
}

/** The legend or first text of a box that holds only this group, else its column, else its name. */
function groupLabel(choices: HTMLElement[], inner: HTMLElement): string {
  const [first = inner] = choices;
  for (const box of [...ancestorsOf(first)].slice(1).map(unshadowed)) {
    if (holdsOthers(box, choices)) break;
    const caption = box.firstElementChild;
    const isCaption =
      caption &&
      !unshadowed(caption).matches(CONTROL) &&
      !(caption as HTMLLabelElement).control &&
      !drawnWithin(caption, CONTROL).length &&
      !box.matches('label');
    const holdsAll = choices.every((choice) =>
      [...ancestorsOf(choice)].some((each) => unshadowed(each).firstElementChild === caption),
    );
    const text = holdsAll ? ariaName(box) || (isCaption ? textOf(caption) : '') : '';
    if (text) return withoutLabelMarks(text);
  }
  return cellLabel(first) || first.getAttribute('name') || '';
}
