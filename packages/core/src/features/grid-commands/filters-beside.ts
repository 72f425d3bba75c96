import { press } from '../../dom/press.js';
import { pressKey } from '../../dom/typing.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import { boundsOf, type Comparison } from '../../grid/numbers.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { waitFor } from '../../kernel/wait-for.js';
import { isSameName, nameKey } from '../../page/ids/id.js';
import { ariaName, textBefore } from '../../page/names/namer.js';
import { textOf } from '../../page/names/text.js';
import { addressOf, mayAct } from '../../page/screens/links.js';
import { addressToKeep } from '../../page/screens/revisit.js';
import { isCalledFilter } from '../../page/screens/search-form.js';
import { gridsOf } from '../../services/attached-grids.js';
import { controlsAround, type NearControl } from '../../services/controls-around.js';
import { given, says, sign } from '../../signs/table.js';
import { orderIn, readDay, writeDay } from '../../widgets/date-texts.js';
import { controlsIn } from '../../widgets/filter-controls.js';
import { isHelper } from '../../widgets/frame.js';
import { writeValue } from '../../widgets/native-values.js';
import { reveal } from '../../widgets/sections.js';
import { tryToWrite } from '../../widgets/write.js';
import {
  addCriterion,
  addersFor,
  choicesOf,
  criteriaFor,
  isRange,
  operatorFor,
  operatorsOf,
  wordsIn,
  type Criterion,
} from './criteria.js';
import { namedFilters } from './named-filters.js';

/** Enough letters to find "Categories" in "Filter by category" and in `category_name`. */
const STEM = 5;
const OPTIONS_MS = 1500;
/** The list's own dates tell whether the day or the month comes first. */
const DATES = /\d\d[./]\d\d[./]\d{4}/g;

/** How a column can be filtered. `send` gives false if a control does not take the value. */
export interface Way {
  isSearch?: boolean;
  send(): unknown;
}

type Field = Pick<NearControl, 'found'>;

const namesColumn = (text: string, column: string): boolean =>
  nameKey(column)
    .split('-')
    .every((word) => `-${nameKey(text)}`.includes(`-${word.slice(0, STEM)}`));
const elementOf = ({ found }: Field): HTMLInputElement => found.widget.element as HTMLInputElement;

/** The button after a field with which its form searches. */
function buttonOf(field: HTMLInputElement): HTMLElement | undefined {
  const buttons = field.form?.querySelectorAll<HTMLInputElement>(
    '[type=submit], button:not([type]), a[href="#"]',
  );
  return [...(buttons ?? [])].find((button) => {
    const name = ariaName(button) || textOf(button) || button.value || '';
    const isAfter = field.compareDocumentPosition(button) & Node.DOCUMENT_POSITION_FOLLOWING;
    return isAfter && (says('filters', name) || says('confirms', name));
  });
}

/** That of this page, for a form that names none or is a script's. */
function pathOfForm({ form }: HTMLInputElement): string {
  const action = unshadowed(form)?.getAttribute('action') ?? '';
  const link = Object.assign(document.createElement('a'), { href: action });
  // An empty link leads to the page's `<base>`.
  return action && link.protocol === location.protocol ? link.pathname : location.pathname;
}

/** A search of the whole app gives another list, without this one's filters. */
const leavesList = (box: HTMLInputElement): boolean =>
  !pathOfForm(box).startsWith(location.pathname);

/** The links that show this page with another query. */
const queryLinks = (): HTMLAnchorElement[] =>
  [...document.querySelectorAll<HTMLAnchorElement>('a[href*="?"]')].filter(
    (link) => link.pathname === location.pathname,
  );

/** The filters that a page draws beside its list: fields, links and a search box. */
class FiltersBeside {
  private rowsBefore = '';

  constructor(
    private readonly list: HTMLElement,
    private readonly columns: string[],
    private readonly otherLists: Element[],
    private readonly lifetime: Lifetime,
  ) {}

  exist(): boolean {
    return (
      this.controls().length > 0 ||
      criteriaFor(this.columns).length + addersFor(this.columns).length > 0 ||
      queryLinks().some((link) => link.closest(sign('filterBox'))) ||
      namedFilters(this.list, this.columns).length > 0
    );
  }

  /** The column's own criterion or field, or else its link for that value, or else the search box. */
  wayFor(column: string, value: string, comparison?: Comparison): Way | undefined {
    this.rowsBefore = this.list.innerText;
    const named = namedFilters(this.list, [column]);
    const stated = named.filter(({ isStated }) => isStated);
    if (stated.length) return { send: () => this.openAndFill(stated, value, comparison) };

    const item = addersFor(this.columns).find((each) => isSameName(wordsIn(each), column));
    if (item)
      return {
        send: async () =>
          this.fillCriterion(await addCriterion(item, this.lifetime), column, value, comparison),
      };

    const controls = this.controls();
    // Some forms draw a column's field only once it is chosen under "Add filter".
    const adder = controls.find(
      (each) =>
        says('filters', each.label) &&
        choicesOf(elementOf(each)).includes(column) &&
        !elementOf(each).list,
    );
    if (adder || this.fieldsOf(column).length)
      return {
        send: async () => {
          if (adder && !this.fieldsOf(column).length) await this.write(adder, column);
          return this.fill(() => this.fieldsOf(column), value, comparison);
        },
      };

    if (named.length) return { send: () => this.openAndFill(named, value, comparison) };

    const criterion = this.criterionOf(column);
    if (criterion) return { send: () => this.fillCriterion(criterion, column, value, comparison) };

    const here = new URLSearchParams(location.search);
    const link = queryLinks().find((each) => {
      const added = [...new URLSearchParams(each.search)].filter(
        ([name, to]) => here.get(name) !== to,
      );
      return (
        isSameName(textOf(each), value) &&
        namesColumn(
          `${added.map(([name]) => name)} ${textBefore(each.closest('ul') ?? each)}`,
          column,
        ) &&
        addressOf(each) &&
        addressToKeep(each.href) &&
        isRendered(each)
      );
    });
    if (link && !isRange(comparison)) return { send: () => press(link) };

    const [box, another] = controls.filter(
      (each) =>
        each.found.pattern === 'text' &&
        !leavesList(elementOf(each)) &&
        (says('filters', each.label) ||
          elementOf(each).matches(sign('searchBox')) ||
          isCalledFilter(elementOf(each))),
    );
    return box && !another
      ? { isSearch: true, send: () => this.search(box, column, value, comparison) }
      : undefined;
  }

  private async openAndFill(
    fields: Field[],
    value: string,
    comparison?: Comparison,
  ): Promise<boolean> {
    const { element, box = element } = (fields[0] as Field).found.widget;
    if (reveal(box)) await waitFor(this.lifetime, OPTIONS_MS, () => isRendered(box));
    return this.fill(() => fields, value, comparison);
  }

  /** Choosing an operator may draw other fields, so they are asked for again. */
  private async fill(
    fieldsNow: () => Field[],
    value: string,
    comparison?: Comparison,
  ): Promise<boolean> {
    let fields = fieldsNow();
    let values = [value];
    const [first] = fields;
    if (first && operatorsOf(elementOf(first)).length) {
      const operator = operatorFor(elementOf(first), comparison);
      if (!operator) return false;
      await this.write(first, operator);
      fields = fieldsNow().slice(1);
      values = [String(comparison?.number ?? value)];
    } else if (comparison && fields.length === 2)
      values = boundsOf(comparison).map((n) => String(n ?? ''));
    else if (comparison && !isRange(comparison)) values = [String(comparison.number)];
    if (fields.length !== values.length) return false;
    for (const field of fields)
      if (!(await this.write(field, values.shift() as string))) return false;
    return this.submit(elementOf(fields[0] as Field));
  }

  /** The line that has this column already, or a free one, so that the others still hold. */
  private criterionOf(name: string): Criterion | undefined {
    const isIt = (text = ''): boolean => isSameName(text, name);
    const all = criteriaFor(this.columns).filter(
      ({ column }) => column && choicesOf(column).some(isIt),
    );
    return (
      all.find(({ column }) => isIt(column?.selectedOptions[0]?.text)) ??
      all.find(({ value }) => !value.value) ??
      all[0]
    );
  }

  private async fillCriterion(
    criterion: Criterion | undefined,
    name: string,
    text: string,
    comparison?: Comparison,
  ): Promise<boolean> {
    if (!criterion) return false;
    const { column, operator, value } = criterion;
    return (
      (!column || (await this.set(column, name))) &&
      (operator
        ? await this.set(operator, operatorFor(operator, comparison))
        : !isRange(comparison)) &&
      (await this.set(value, String(comparison?.number ?? text))) &&
      this.submit(value)
    );
  }

  /** Through the control that a script draws in the field's place, if there is one. */
  private async set(field: HTMLElement, text = ''): Promise<boolean> {
    const drawn = field.matches('select') && isHelper(field) && field.nextElementSibling;
    const [found] = controlsIn([drawn || field]);
    const choice = choicesOf(field).find((each) => isSameName(each, text));
    if (!text || (field.matches('select') && !choice)) return false;
    return found && found.pattern !== 'native-select'
      ? this.write({ found }, choice ?? text)
      : writeValue(field, choice);
  }

  /** A box that suggests "Party:" takes the column's name before the value. */
  private async search(
    box: NearControl,
    column: string,
    value: string,
    comparison?: Comparison,
  ): Promise<boolean> {
    const input = elementOf(box);
    if (input.list) await this.write(box, column.split(' ')[0] as string);
    const prefix = choicesOf(elementOf(box)).find(
      (text) => text.includes(':') && isSameName(text, column),
    );
    const plain = comparison
      ? `${isRange(comparison) ? comparison.operator : ''}${comparison.number}`
      : value;
    const syntax = given('searchSyntax', input) ?? (prefix && `${prefix} {value}`);
    const text = syntax?.replace(/\{(column|value)\}/g, (part) =>
      part === '{column}' ? column : comparison ? plain : JSON.stringify(value),
    );
    return (
      Boolean(text || !isRange(comparison)) &&
      (await this.write(box, text || plain)) &&
      this.submit(input)
    );
  }

  private async write(control: Field, text: string): Promise<boolean> {
    const { lifetime } = this;
    // A select's options may still be on their way.
    const choice =
      elementOf(control).matches('select') &&
      (await waitFor(lifetime, OPTIONS_MS, () =>
        choicesOf(elementOf(control)).find((each) => isSameName(each, text)),
      ));
    const order = orderIn([text, ...(this.list.textContent?.match(DATES) ?? [])]);
    const day =
      elementOf(control).type === 'date' && order !== 'open' && readDay(text, order, this.list);
    return tryToWrite(control.found.widget, day ? writeDay(day, '') : choice || text, {
      lifetime,
      timeoutMs: OPTIONS_MS,
    });
  }

  /** Presses the form's button, or else Enter. A form in which a bulk action is chosen would carry that out too. */
  private async submit(field: HTMLInputElement): Promise<boolean> {
    const { form } = field;
    const button = buttonOf(field);
    if (
      form &&
      [...new FormData(form)].some(
        ([name, value]) => says('actionParam', name) && mayAct(value as string),
      )
    )
      return false;
    const hasReacted = (): boolean =>
      !this.list.isConnected || this.list.innerText !== this.rowsBefore;
    if (button) press(button);
    // Another address may give only the rows, for a script that has heard the typing.
    else if (
      pathOfForm(field) === location.pathname ||
      !(await waitFor(this.lifetime, OPTIONS_MS, hasReacted))
    )
      pressKey(field, 'Enter', () => form?.requestSubmit());
    return true;
  }

  private fieldsOf(column: string): NearControl[] {
    const controls = this.controls();
    const own = controls.filter((each) => {
      const box = elementOf(each).parentElement?.closest(sign('filterBox'));
      return isSameName(each.label, column) || (box && isSameName(textOf(box), column));
    });
    return own.length ? own : controls.filter(({ label }) => namesColumn(label, column));
  }

  /** Those that say that they filter, or whose form's button does. */
  private controls(): NearControl[] {
    return controlsAround(this.list, this.otherLists).filter(
      (each) =>
        each.found.pattern !== 'toggle' &&
        (each.kind === 'filter' ||
          (each.kind === 'unknown' &&
            (buttonOf(elementOf(each)) ?? isCalledFilter(elementOf(each))))),
    );
  }
}

/** Those of the list in use. */
export function filtersBeside(context: Context, lifetime: Lifetime): FiltersBeside | undefined {
  const grids = gridsOf(context);
  const list = grids.active()?.adapter.getElement();
  const others = grids
    .known()
    .flatMap((grid) => grid.adapter.getElement() ?? [])
    .filter((other) => other !== list && isRendered(other));
  const columns = grids.active()?.adapter.getColumns() ?? [];
  const names = columns.map(({ headerName }) => headerName ?? '');
  return list && new FiltersBeside(list as HTMLElement, names, others, lifetime);
}
