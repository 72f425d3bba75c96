import { queryAll, type PageRoot } from '../../dom/roots.js';
import { namedFrom } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { groupBy } from '../../kernel/values.js';
import { attributesFor, fromSigns, sign, wordsOfSign } from '../../signs/table.js';
import { splitCamelCase } from '../../signs/words.js';
import { firstText } from '../records/rows.js';
import { isReadable, textOf, tidy } from './text.js';

export const FIELD =
  'input:not([type=hidden], [type=button], [type=submit], [type=reset], [type=image]), select, textarea, [contenteditable]:not([contenteditable=false]), [role=textbox], [role=searchbox], [role=combobox], [role=listbox], [role=slider], [role=spinbutton]';

/** Some apps keep a tooltip's text elsewhere, and mark its control with an id that changes at each drawing. */
const RANDOM_ID = /^(?=.*[a-z])(?=(.*[A-Z\d]){4})[\w-]{20,22}$/;
const ICON_MODIFIER = String.raw`(?:fw|lg|sm|xs|\dx|solid|regular|light|brands|spin|only|btn|button)(?:\s|$)`;
const iconClass = /* @__PURE__ */ fromSigns(
  () => new RegExp(String.raw`(?:^|\s)${wordsOfSign('iconPrefix')}-(?!${ICON_MODIFIER})([\w-]+)`),
);

/** Reads titles for a page. It indexes labels once: `input.labels` searches the page each time. */
export class Namer {
  private readonly labels: Map<Element | null, HTMLLabelElement[]>;

  constructor(roots: readonly PageRoot[]) {
    this.labels = groupBy(queryAll<HTMLLabelElement>(roots, 'label'), (label) => label.control);
  }

  /** The accessible name where it is readable, else the best hint that the markup gives. */
  nameOf(target: Element): string {
    const element = unshadowed(target);
    const isField = element.matches(FIELD);
    const readers = [
      () => (element.matches(sign('rowCheckbox')) ? textBeside(element) : ''),
      () => ariaName(element),
      () => this.labelText(target),
      () => (isField ? '' : contentOf(target)),
      () => tidy(element.querySelector('img[alt]')?.getAttribute('alt')),
      () => firstAttribute(element, attributesFor('tooltip')).replace(RANDOM_ID, ''),
      () => firstAttribute(element, ['placeholder', 'aria-placeholder']),
      () => (element.matches('[type=checkbox], [type=radio]') ? textBeside(element) : ''),
      () =>
        isField
          ? textBefore(element)
          : tidy(element.querySelector('[title]')?.getAttribute('title')),
      () =>
        humanize(
          isField ? '' : firstAttribute(element, attributesFor('action')) || iconName(element),
        ),
      () =>
        humanize(
          firstAttribute(element, ['name', 'id', ...attributesFor('toggle')]).replace(/.*\d.*/, ''),
        ),
      () => humanize(isField ? '' : drawnIconName(element) || addressName(element)),
    ];
    let symbol = '';
    for (const read of readers) {
      const name = read();
      if (isReadable(name)) return name;
      symbol ||= name;
    }
    return symbol;
  }

  private labelText(element: Element): string {
    const texts = this.labels.get(element)?.map((label) => textOf(label, element));
    return texts ? withoutLabelMarks(texts.join(' ')) : '';
  }
}

export function ariaName(target: Element): string {
  const element = unshadowed(target);
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const parts = ids
    .map((id) => namedFrom(target, id))
    .map((label) => label && (unshadowed(label).getAttribute('aria-label') ?? textOf(label)));
  return tidy(parts.join(' ')) || tidy(element.getAttribute('aria-label'));
}

function contentOf(element: Element): string {
  if (element.localName !== 'input' && element.localName !== 'area')
    return textOf(element).replace(/^[×✕✖]$/, '');
  return firstAttribute(element, ['alt', 'value', 'type']);
}

function firstAttribute(element: Element, names: string[]): string {
  return tidy(names.map((name) => element.getAttribute(name)).find(Boolean));
}

/** Old forms put the label in the cell or the text before a field, with nothing to link the two. */
export function textBefore(field: Element): string {
  let node: Node | null = field;
  for (let level = 0; node && level < 3; level++) {
    let before: Node | null = node;
    while ((before = unshadowed(before).previousSibling)) {
      const text = textWithoutFields(before);
      if (text === undefined) return '';
      if (isReadable(text)) return withoutLabelMarks(text);
    }
    node = unshadowed(node).parentNode;
  }
  return '';
}

/** Nothing for a node that is or holds a field, whose label its text would be. */
function textWithoutFields(node: Node): string | undefined {
  const own = unshadowed(node as Element);
  if (own.nodeType === Node.TEXT_NODE) return tidy(own.textContent);
  if (own.nodeType !== Node.ELEMENT_NODE) return '';
  return own.matches(FIELD) || own.querySelector(FIELD) ? undefined : textOf(node as Element);
}

/** A checkbox with no label is about the text after it, or about its row. */
function textBeside(box: Element): string {
  const after =
    box.nextSibling?.nodeType === Node.TEXT_NODE ? tidy(box.nextSibling.textContent) : '';
  const row = box.closest('tr, [role=row], li');
  return after || (row && (row.matches('li') ? textOf(row) : firstText(row, box))) || '';
}

export function withoutLabelMarks(text: string): string {
  return tidy(text).replace(/[\s:：*]+$/, '');
}

export function iconName(element: Element): string {
  for (const icon of [element, ...element.querySelectorAll('*')].map(unshadowed)) {
    const isLigature = icon.matches(sign('ligatureIcon'));
    const name = isLigature
      ? icon.textContent
      : (iconClass().exec(icon.getAttribute('class') ?? '')?.[1] ?? icon.getAttribute('data-icon'));
    if (name) return name.replace(/-(o|alt|fill|outline|line)$/, '');
  }
  return '';
}

/** An icon that is an SVG: by its sprite, or by the name that its library gives it for tests. */
export function drawnIconName(element: Element): string {
  const use = element.querySelector('use');
  const sprite = (use?.getAttribute('href') ?? use?.getAttribute('xlink:href'))?.split('#')[1];
  const testId = element.querySelector('svg[data-testid$=Icon]')?.getAttribute('data-testid');
  return (sprite ?? testId ?? '').replace(/^(icon|i)[-_]|(Outlined|Rounded)?Icon$/g, '');
}

/** A link that is only a picture is named by the last word of its address. */
function addressName(element: Element): string {
  const path = element.matches('a, area') ? element.getAttribute('href')?.split('?')[0] : undefined;
  if (!path || /^[a-z]+:(?!\/\/)/i.test(path)) return '';
  const parts = path
    .replace(/^\w+:\/\/[^/]+/, '')
    .replace(/\.\w{2,5}$/, '')
    .split(/[/#!]/);
  return parts.findLast((part) => /^[\p{L}_-]{3,}$/u.test(part) && part !== 'index') ?? '';
}

/** `firstName` and `first_name` read as "First name". */
export function humanize(token: string): string {
  const words = tidy(splitCamelCase(token).replace(/[-_.$[\]]+/g, ' ')).toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
