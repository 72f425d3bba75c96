import { press } from '../../dom/press.js';
import { pressKey } from '../../dom/typing.js';
import { isRendered } from '../../dom/visibility.js';
import { boundsOf, type Comparison } from '../../grid/numbers.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { waitFor } from '../../kernel/wait-for.js';
import { nameKey } from '../../page/ids/id.js';
import { ariaName, textBefore } from '../../page/names/namer.js';
import { textOf } from '../../page/names/text.js';
import { addressOf, mayAct } from '../../page/screens/links.js';
import { addressToKeep } from '../../page/screens/revisit.js';
import { gridsOf } from '../../services/attached-grids.js';
import { controlsAround, type NearControl } from '../../services/controls-around.js';
import { given, says, sign } from '../../signs/table.js';
import { orderIn, readDay, writeDay } from '../../widgets/date-texts.js';
import { tryToWrite } from '../../widgets/write.js';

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

const isSame = (a: string, b: string): boolean => nameKey(a) === nameKey(b);
const namesColumn = (text: string, column: string): boolean =>
  nameKey(column)
    .split('-')
    .every((word) => `-${nameKey(text)}`.includes(`-${word.slice(0, STEM)}`));
const elementOf = ({ found }: NearControl): HTMLInputElement =>
  found.widget.element as HTMLInputElement;

/** What a select offers, or a text box suggests. */
function choicesOf(control: NearControl): string[] {
  const element = elementOf(control);
  const options = (element.list ?? element).querySelectorAll('option');
  return Array.from(options, ({ text, value }) => text || value);
}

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

/** The links that show this page with another query. */
const queryLinks = (): HTMLAnchorElement[] =>
  [...document.querySelectorAll<HTMLAnchorElement>('a[href*="?"]')].filter(
    (link) => link.pathname === location.pathname,
  );

/** The filters that a page draws beside its list: fields, links and a search box. */
class FiltersBeside {
  constructor(
    private readonly list: Element,
    private readonly otherLists: Element[],
    private readonly lifetime: Lifetime,
  ) {}

  exist(): boolean {
    return (
      this.controls().length > 0 || queryLinks().some((link) => link.closest(sign('filterBox')))
    );
  }

  /** The column's own field, or else its link for that value, or else the search box. */
  wayFor(column: string, value: string, comparison?: Comparison): Way | undefined {
    const controls = this.controls();
    // Some forms draw a column's field only once it is chosen under "Add filter".
    const adder = controls.find(
      (each) =>
        says('filters', each.label) && choicesOf(each).includes(column) && !elementOf(each).list,
    );
    if (adder || this.fieldsOf(column).length)
      return { send: () => this.fill(column, value, comparison, adder) };

    const here = new URLSearchParams(location.search);
    const link = queryLinks().find((each) => {
      const added = [...new URLSearchParams(each.search)].filter(
        ([name, to]) => here.get(name) !== to,
      );
      return (
        isSame(textOf(each), value) &&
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
        (says('filters', each.label) ||
          elementOf(each).matches(sign('searchBox')) ||
          says('filterParam', elementOf(each).name)),
    );
    return box && !another
      ? { isSearch: true, send: () => this.search(box, column, value, comparison) }
      : undefined;
  }

  private async fill(
    column: string,
    value: string,
    comparison?: Comparison,
    adder?: NearControl,
  ): Promise<boolean> {
    if (adder && !this.fieldsOf(column).length) await this.write(adder, column);
    let fields = this.fieldsOf(column);
    let values = [value];
    const [first] = fields;
    const operators = first ? choicesOf(first).filter((text) => says('operator', text)) : [];
    if (first && operators.length) {
      // Where the app has no `>`, its `>=` is nearest. The rows then tell whether that took too much.
      const operator = isRange(comparison)
        ? [comparison.operator, `${comparison.operator}=`].find((each) => operators.includes(each))
        : operators[0];
      if (!operator) return false;
      await this.write(first, operator);
      fields = this.fieldsOf(column).slice(1);
      values = [String(comparison?.number ?? value)];
    } else if (comparison && fields.length === 2)
      values = boundsOf(comparison).map((n) => String(n ?? ''));
    else if (comparison && !isRange(comparison)) values = [String(comparison.number)];
    if (fields.length !== values.length) return false;
    for (const field of fields)
      if (!(await this.write(field, values.shift() as string))) return false;
    return submit(elementOf(fields[0] as NearControl));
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
    const prefix = choicesOf(box).find((text) => text.includes(':') && isSame(text, column));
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
      submit(input)
    );
  }

  private async write(control: NearControl, text: string): Promise<boolean> {
    const { lifetime } = this;
    // A select's options may still be on their way.
    const choice =
      control.found.pattern.endsWith('-select') &&
      (await waitFor(lifetime, OPTIONS_MS, () =>
        choicesOf(control).find((each) => isSame(each, text)),
      ));
    const order = orderIn([text, ...(this.list.textContent?.match(DATES) ?? [])]);
    const day =
      elementOf(control).type === 'date' && order !== 'open' && readDay(text, order, this.list);
    return tryToWrite(control.found.widget, day ? writeDay(day, '') : choice || text, {
      lifetime,
      timeoutMs: OPTIONS_MS,
    });
  }

  private fieldsOf(column: string): NearControl[] {
    const controls = this.controls();
    const own = controls.filter((each) => {
      const box = elementOf(each).parentElement?.closest(sign('filterBox'));
      return isSame(each.label, column) || (box && isSame(textOf(box), column));
    });
    return own.length ? own : controls.filter(({ label }) => namesColumn(label, column));
  }

  /** Those that say that they filter, or whose form's button does. */
  private controls(): NearControl[] {
    return controlsAround(this.list, this.otherLists).filter(
      (each) =>
        each.found.pattern !== 'toggle' &&
        (each.kind === 'filter' || (each.kind === 'unknown' && buttonOf(elementOf(each)))),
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
  return list && new FiltersBeside(list, others, lifetime);
}

const isRange = (
  comparison?: Comparison,
): comparison is Comparison & { operator: '<' | '>' | '<=' | '>=' } =>
  comparison !== undefined && comparison.operator !== '=';

/** Presses the form's button, or else Enter. A form in which a bulk action is chosen would carry that out too. */
function submit(field: HTMLInputElement): boolean {
  const { form } = field;
  const button = buttonOf(field);
  if (
    form &&
    [...new FormData(form)].some(
      ([name, value]) => says('actionParam', name) && mayAct(value as string),
    )
  )
    return false;
  if (button) press(button);
  else pressKey(field, 'Enter', () => form?.requestSubmit());
  return true;
}
