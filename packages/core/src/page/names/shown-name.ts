import { closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { I18n } from '../../kernel/i18n.js';
import { meaningOfIcon } from '../../signs/icons.js';
import type { ControlKind } from '../controls.js';
import { firstText, isHeaderRow, ROW } from '../records/rows.js';
import { rowTitle } from '../records/titles.js';
import { headerText } from './header-text.js';
import { ariaName, drawnIconName, humanize, iconName } from './namer.js';
import { HEADING } from './sections.js';
import { isReadable, textOf, tidy } from './text.js';

/** What lies in a control and is no part of its name: a submenu, a select's value, a neighbour's button. */
const NEIGHBOUR =
  'ul, ol, table, [role=menu], [role=group], [role=combobox], [role=listbox], [aria-haspopup=listbox], button, [role=button]';

/** The name to show for a control. Its id keeps the name as it is read, which users' keys and macros hold. */
export function shownName(element: Element, name: string, kind: ControlKind, i18n: I18n): string {
  const own = unshadowed(element);
  if (kind === 'field' || kind === 'region') return name;
  if (own.matches('th, [role=columnheader]')) return headerText(element as HTMLElement) || name;
  const row = kind === 'toggle' ? closestAcross(element, ROW) : undefined;
  if (row && !isHeaderRow(row) && name === firstText(row, element)) return rowTitle(row) ?? name;
  if (!own.textContent?.trim() || !isReadable(textOf(element)) || own.querySelector('[role=img]')) {
    const icon = [iconName(own), drawnIconName(own)].map(humanize);
    const isIcons = icon.some((each) => each.toLowerCase() === name.toLowerCase());
    const meaning = isIcons ? meaningOfIcon(name) : undefined;
    if (meaning) return i18n.t(`icon.${meaning}`);
  }
  if (!own.firstElementChild || ariaName(element) || name !== textOf(element)) return name;
  if (own.matches(ROW)) return rowTitle(element) ?? name;
  const caption = own.matches(HEADING) ? null : own.querySelector(HEADING);
  if (caption) return textOf(caption) || name;
  const neighbours = [...own.querySelectorAll(kind === 'heading' ? `${NEIGHBOUR}, a` : NEIGHBOUR)];
  let rest = textOf(element, undefined, Infinity);
  for (const text of neighbours.map((each) => textOf(each, undefined, Infinity))) {
    if (text && rest.endsWith(text)) rest = rest.slice(0, -text.length).trim();
    else if (text && rest.indexOf(text) >= (kind === 'tab' ? 0 : 1)) rest = rest.replace(text, ' ');
  }
  return isReadable(rest) ? tidy(rest) : name;
}
