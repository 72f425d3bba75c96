import { unshadowed } from '../../dom/unshadowed.js';
import { isSameName } from '../../page/ids/id.js';
import { doesMoreThanSearch } from '../../page/screens/filter-form.js';
import { says, sign } from '../../signs/table.js';
import { Openers } from '../../widgets/sections.js';

/** A line of a search form: the choice of a column, perhaps of an operator, and a box for the value. */
export interface Criterion {
  column: HTMLSelectElement;
  operator?: HTMLSelectElement;
  value: HTMLInputElement;
}

/** What a select offers, or a text box suggests. */
export function choicesOf(field: Element): string[] {
  const options = ((field as HTMLInputElement).list ?? field).querySelectorAll('option');
  return Array.from(options, ({ text, value }) => text || value);
}

export const operatorsOf = (field: Element): string[] =>
  choicesOf(field).filter((text) => says('operator', text));

/** The page's criteria that offer at least two of these columns, also in a section that is closed. */
export function criteriaFor(columns: string[]): Criterion[] {
  const selects = document.querySelectorAll<HTMLSelectElement>('form:not([method=post i]) select');
  return [...selects].flatMap((column) => {
    const form = unshadowed(column.form);
    const fields = [...(form?.querySelectorAll('select, input:not([type=hidden])') ?? [])];
    const [next, last] = fields.slice(fields.indexOf(column) + 1);
    const operator = next?.matches('select') && operatorsOf(next).length ? next : undefined;
    const value = operator ? last : next;
    const isCriterion =
      value?.matches('input:is([type=text], [type=search], :not([type]))') &&
      choicesOf(column).filter((text) => columns.some((each) => isSameName(text, each))).length >
        1 &&
      (value.matches(sign('searchBox')) || !doesMoreThanSearch(form as Element)) &&
      new Openers().of(value);
    return isCriterion ? ({ column, operator, value } as Criterion) : [];
  });
}
