import { press } from '../../dom/press.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { Comparison } from '../../grid/numbers.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { waitFor } from '../../kernel/wait-for.js';
import { isSameName } from '../../page/ids/id.js';
import { textOf } from '../../page/names/text.js';
import { doesMoreThanSearch } from '../../page/screens/filter-form.js';
import { markOfComparison } from '../../signs/comparisons.js';
import { says, sign } from '../../signs/table.js';
import { isHarmless } from '../../widgets/scripted-openers.js';
import { Openers, reveal } from '../../widgets/sections.js';

const SEARCH_FORM = 'form:not([method=post i])';
const FIELDS =
  'select, input:not([type=hidden], [type=submit], [type=checkbox], [role=button], [role=combobox])';
/** Time for a form to draw the line that was asked for. */
const DRAW_MS = 1500;

/** A line of a search form: perhaps the choice of a column and of an operator, and the field for the value. */
export interface Criterion {
  column?: HTMLSelectElement;
  operator?: HTMLSelectElement;
  value: HTMLInputElement;
}

/** What a select offers, or a text box suggests. */
export function choicesOf(field: Element): string[] {
  const options = ((field as HTMLInputElement).list ?? field).querySelectorAll('option');
  return Array.from(options, ({ text, value }) => text || value);
}

export const operatorsOf = (field: Element): string[] =>
  choicesOf(field).filter((text) => says('operator', text) || markOfComparison(text));

export const isRange = (
  comparison?: Comparison,
): comparison is Comparison & { operator: '<' | '>' | '<=' | '>=' } =>
  comparison !== undefined && comparison.operator !== '=';

/** Where the app has no `>`, its `>=` is nearest. The rows then tell whether that took too much. */
export function operatorFor(select: Element, comparison?: Comparison): string | undefined {
  const operators = operatorsOf(select);
  const named = (mark: string): string | undefined =>
    operators.find((text) => (markOfComparison(text) ?? text) === mark);
  if (isRange(comparison)) return named(comparison.operator) ?? named(`${comparison.operator}=`);
  const contains = operators.find((text) => markOfComparison(text) === '~');
  return (comparison ? undefined : contains) ?? operators[0];
}

const namesSeveral = (texts: string[], columns: string[]): boolean =>
  texts.filter((text) => columns.some((each) => isSameName(text, each))).length > 1;

const fieldsIn = (form: Element | null): Element[] => [
  ...(unshadowed(form)?.querySelectorAll(FIELDS) ?? []),
];

function lineOf([first, second]: Element[]): Criterion | undefined {
  const operator = first?.matches('select') && operatorsOf(first).length ? first : undefined;
  const value = operator ? second : first;
  return value && ({ operator, value } as Criterion);
}

/** The page's criteria that offer a choice of these columns, also in a section that is closed. */
export function criteriaFor(columns: string[]): Criterion[] {
  const selects = document.querySelectorAll<HTMLSelectElement>(`${SEARCH_FORM} select`);
  return [...selects].flatMap((column) => {
    if (!namesSeveral(choicesOf(column), columns)) return [];
    const fields = fieldsIn(column.form);
    const line = lineOf(fields.slice(fields.indexOf(column) + 1));
    const isCriterion =
      line?.value.matches('input:is([type=text], [type=search], :not([type]))') &&
      (line.value.matches(sign('searchBox')) || !doesMoreThanSearch(column.form as Element)) &&
      new Openers().of(line.value);
    return line && isCriterion ? { ...line, column } : [];
  });
}

/** The items of an "Add filter" menu, each of which draws a criterion for one of these columns. */
export function addersFor(columns: string[]): HTMLElement[] {
  const menus = document.querySelectorAll(`[role=menu], ${sign('menu')}`);
  return [...menus].flatMap((menu) => {
    const items = [...menu.querySelectorAll<HTMLElement>('a, button, [role=menuitem]')];
    const opener = menu.previousElementSibling;
    const isAdder =
      opener &&
      !menu.closest('form[method=post i]') &&
      says('filters', wordsIn(opener)) &&
      namesSeveral(items.map(wordsIn), columns) &&
      new Openers().of(opener);
    return isAdder ? items.filter(isHarmless) : [];
  });
}

/** What is closed has no text that is seen. */
export const wordsIn = (element: Element): string =>
  textOf(element) || (element.textContent?.trim() ?? '');

/** The line that the form has for an item of such a menu, or else the one that comes of pressing it. */
export async function addCriterion(
  item: HTMLElement,
  lifetime: Lifetime,
): Promise<Criterion | undefined> {
  const fields = (): Element[] => [...document.querySelectorAll(SEARCH_FORM)].flatMap(fieldsIn);
  const before = fields();
  const at = before.findIndex((field) =>
    [field.id, field.getAttribute('placeholder'), field.closest('tr')?.cells[0]?.textContent].some(
      (name) => name && isSameName(name, wordsIn(item)),
    ),
  );
  reveal(item.closest('form') ?? before[at]?.closest('form') ?? document.body);
  if (at >= 0) {
    const line = lineOf(before.slice(Math.max(0, at - 1)));
    return line?.value === before[at] ? line : lineOf(before.slice(at));
  }
  press(item);
  return waitFor(lifetime, DRAW_MS, () =>
    lineOf(fields().filter((field) => !before.includes(field))),
  );
}
