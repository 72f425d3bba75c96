import {
  boundsOf,
  closestAcross,
  controlsIn,
  hasValue,
  IS_COMPLETE,
  hintOf,
  isEmptyWidget,
  isFilterValue,
  isInUse,
  isRecord,
  isRendered,
  Lifetime,
  mayHaveApplied,
  says,
  setFilter,
  targetOf,
  untilStill,
  waitFor,
  type Comparison,
  type Widget,
  type WidgetValue,
} from '@ctrlk/core';
import type { TableColumn } from './columns.js';
import { cellAt } from './drawing.js';
import { DrawnList } from './drawn-list.js';
import {
  FilterMenu,
  isEmptyMenu,
  menuTriggerIn,
  showsFilter,
  type MenuState,
} from './filter-menu.js';

const REACT_MS = 2000;
const EMPTY_MENU: MenuState = { choices: [], texts: [] };

/** A column's filter as a view holds it: the values of its controls, what its menu is set to, or a text for either. */
interface ColumnFilter {
  values?: WidgetValue[];
  menu?: MenuState;
  text?: string;
}

function readFilter(given: unknown): ColumnFilter {
  const { values, menu, text } = isRecord(given) ? given : ({} as Record<string, unknown>);
  const texts = (list: unknown): string[] => (Array.isArray(list) ? list.map(String) : []);
  return {
    values: Array.isArray(values) && values.every(isFilterValue) ? values : undefined,
    menu: isRecord(menu) ? { choices: texts(menu.choices), texts: texts(menu.texts) } : undefined,
    text: typeof text === 'string' ? text : undefined,
  };
}

/** The filters in a list's own header: controls under or beside a title, and menus behind a button. */
export class HeaderFilters {
  /** A closed menu cannot be read, so each is read while the user has it open. */
  private readonly menus = new Map<string, MenuState>();
  private readonly openMenu = new Lifetime();

  constructor(private readonly list: DrawnList) {}

  watch(box: Element, lifetime: Lifetime): void {
    const notice = (event: Event): void => {
      const path = event.composedPath();
      const column = this.list.columns().find(({ header }) => header && path.includes(header));
      if (column && event.isTrusted && path.includes(this.triggerOf(column) as EventTarget))
        this.follow(column.id);
    };
    for (const type of ['pointerdown', 'keydown']) lifetime.listen(box, type, notice, true);
    lifetime.add(() => this.openMenu.end());
  }

  canFilter(column: TableColumn): boolean {
    return this.controlsOf(column).length > 0 || Boolean(this.triggerOf(column));
  }

  /** Two boxes take a number's bounds, and a box for numbers takes it without its marks. */
  filterFor(column: TableColumn, text: string, comparison?: Comparison): ColumnFilter {
    if (!IS_COMPLETE) return { text };
    const boxes = this.controlsOf(column).filter(({ element }) => element.matches('input'));
    if (comparison && boxes.length === 2)
      return { values: boundsOf(comparison).map((bound) => String(bound ?? '')) };
    const isPlain = comparison?.operator === '=' && boxes[0]?.element.matches('[type=number]');
    return { text: isPlain ? String(comparison.number) : text };
  }

  /** `isWhole` is false if a header shows a filter that could not be read. */
  read(): { filters: Record<string, ColumnFilter>; isWhole: boolean } {
    const filters: [string, ColumnFilter][] = [];
    let isWhole = true;
    for (const column of this.list.columns()) {
      const widgets = this.controlsOf(column);
      const menu = this.menus.get(column.id);
      if (widgets.some(isInUse))
        filters.push([column.id, { values: widgets.map((each) => each.read()) }]);
      else if (menu && !isEmptyMenu(menu)) filters.push([column.id, { menu }]);
      else if (column.header && showsFilter(column.header)) isWhole = false;
    }
    return { filters: Object.fromEntries(filters), isWhole };
  }

  /** The columns whose filter differs from these. */
  differing(wanted: Record<string, unknown>): string[] {
    const { filters } = this.read();
    const shown = this.list
      .columns()
      .flatMap(({ id, header }) => (header && showsFilter(header) ? id : []));
    const textOfFilter = (all: Record<string, unknown>, id: string): string =>
      JSON.stringify(Object.hasOwn(all, id) ? readFilter(all[id]) : null);
    return [...new Set([...Object.keys(wanted), ...Object.keys(filters), ...shown])].filter(
      (id) => textOfFilter(wanted, id) !== textOfFilter(filters, id) || !Object.hasOwn(wanted, id),
    );
  }

  /** Returns whether the column has that filter afterwards. Nothing takes its filter off. */
  async write(id: string, given: unknown, lifetime: Lifetime): Promise<boolean> {
    const column = this.list.column(id);
    const { values, menu, text } = readFilter(given);
    if (!column || (given !== undefined && !values && !menu && text === undefined)) return false;
    const widgets = this.controlsOf(column);
    const trigger = this.triggerOf(column);
    if (widgets.length && !menu)
      return this.writeControls(widgets, values ?? [text ?? ''], lifetime);
    if (!trigger) return false;
    const before = this.list.signature();
    const state = await new FilterMenu(this.list).write(
      trigger,
      menu ?? text ?? EMPTY_MENU,
      lifetime,
    );
    if (!state) return false;
    this.menus.set(id, state);
    const hasReacted = await waitFor(lifetime, REACT_MS, () => this.list.signature() !== before);
    await untilStill(lifetime, () => this.list.signature());
    const { header } = this.list.column(id) ?? {};
    return (
      Boolean(hasReacted) || (header !== undefined && showsFilter(header) !== isEmptyMenu(state))
    );
  }

  private async writeControls(
    widgets: Widget[],
    values: WidgetValue[],
    lifetime: Lifetime,
  ): Promise<boolean> {
    const { list } = this;
    for (const [widget, at] of widgets.map((each, place) => [each, place] as const)) {
      const value =
        values[at] || (widget.element as Partial<HTMLSelectElement>).options?.[0]?.value || '';
      if (hasValue(widget, value) || (!value && isEmptyWidget(widget))) continue;
      const result = await setFilter(widget, value, () => list.signature(), lifetime);
      const rows = list.shownRows().map(([, row]) => row.elements[0]);
      if (
        result === 'refused' ||
        (result === 'same-rows' && !mayHaveApplied(values[at] ?? '', rows))
      )
        return false;
    }
    return true;
  }

  /** What the menu is set to counts once the rows have changed, since the user may cancel. */
  private follow(id: string): void {
    const { list, openMenu } = this;
    const menu = new FilterMenu(list);
    let rows = list.signature();
    let state: MenuState | undefined;
    let isReadable = true;
    const look = (): void => {
      state = menu.read() ?? state;
      isReadable &&= !menu.hasOtherControls();
    };
    const settle = async (): Promise<void> => {
      if (!(await waitFor(openMenu, REACT_MS, () => list.signature() !== rows))) return;
      look();
      rows = list.signature();
      if (state && isReadable) this.menus.set(id, state);
      else this.menus.delete(id);
    };
    const onUse = (event: Event): void => {
      const target = targetOf(event);
      const isOpen = menu.controls('*').length > 0;
      if (!isOpen && state) return openMenu.end();
      look();
      if (says('resets', target?.textContent?.trim() ?? '')) state = EMPTY_MENU;
      void settle();
    };
    openMenu.end();
    for (const type of ['pointerdown', 'input', 'keydown'])
      openMenu.listen(window, type, onUse, true);
  }

  private cellsOf({ at }: TableColumn): HTMLElement[] {
    const cells = this.list.drawing().header.flatMap((row) => row.cells);
    return cells.flatMap(({ cell, from, span }) => (from === at && span === 1 ? cell : []));
  }

  private triggerOf(column: TableColumn): HTMLElement | undefined {
    return this.controlsOf(column).length
      ? undefined
      : this.cellsOf(column).map(menuTriggerIn).find(Boolean);
  }

  /** A control over a column of controls may set them all, unless it says that it filters. */
  private controlsOf(column: TableColumn): Widget[] {
    const found = controlsIn(this.cellsOf(column)).filter(
      ({ pattern, widget }) =>
        pattern !== 'toggle' &&
        (isRendered(widget.box ?? widget.element) ||
          closestAcross(widget.element, '[data-ctrlk-hidden]')),
    );
    if (!found.length) return [];
    const [row] = this.list.rows().values();
    const cell = row && cellAt(row, column.at);
    const mayEdit =
      (cell && controlsIn([cell]).length > 0) ||
      found.some(({ widget }) => widget.element.matches('form[method=post i] [name]'));
    return found.flatMap((each) => (!mayEdit || says('filters', hintOf(each)) ? each.widget : []));
  }
}
