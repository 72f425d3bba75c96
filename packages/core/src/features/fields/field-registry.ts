import { comesBefore, inDocumentOrder } from '../../dom/document-order.js';
import { goTo } from '../../dom/focus.js';
import { isWithin } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureFunction, ensureText } from '../../kernel/errors.js';
import { Lifetime, type Dispose } from '../../kernel/lifetime.js';
import { andThen, isRecord, percentOf } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import { markedRecord } from '../../page/records/rows.js';
import { readAddress, writeAddress } from '../../page/screens/address.js';
import { SearchIndex } from '../../search/search-index.js';
import { appDriversOf, pageFieldsOf } from '../../services/page-scans.js';
import { pageWatcherOf } from '../../services/shared.js';
import { driversOf, write } from '../../services/use-widgets.js';
import { widgetIn } from '../../widgets/drivers.js';
import { findField, type PageField } from '../../widgets/fields.js';
import { reveal } from '../../widgets/sections.js';
import type { Widget, WidgetDriver } from '../../widgets/widget.js';
import { endOnUsersMove, holdFocus } from './arrive.js';
import { resolveElement } from './element-source.js';
import {
  fieldOnPage,
  infoOf,
  isAsked,
  registeredField,
  type Field,
  type FieldInfo,
  type FieldOptions,
  type Placed,
} from './field.js';
import { Originals } from './originals.js';
import { findPencils } from './pencils.js';
import { SeenFields } from './seen-fields.js';

/** Long enough for a tab to fetch its content. */
const REVEAL_MS = 5000;

export interface DirtyField extends FieldInfo {
  /** Both are left out for a private field. */
  original?: unknown;
  value?: unknown;
}

export interface Completeness {
  total: number;
  filled: number;
  empty: number;
  percent: number;
}

export class FieldRegistry {
  /** @internal */
  readonly originals = new Originals(() => ({ key: this.recordKey(), marked: markedRecord() }));
  private readonly registered = new Map<string, FieldOptions>();
  private readonly pins: Collection<number>;
  private readonly jump = new Lifetime();
  private lastNoted?: PageField;
  private readonly seen: SeenFields;
  private readonly pencils: () => Placed[];

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
  ) {
    this.pins = context.storage.collection({
      name: 'pinned-fields',
      version: 1,
      isValid: (data): data is number => typeof data === 'number',
    });
    this.seen = new SeenFields(context, this.jump);
    this.pencils = pageWatcherOf(context).cached(findPencils);
    lifetime.add(() => this.jump.end());
  }

  /** Its value now is its original. It takes the place of the page's field on the same control. */
  register(id: string, options: FieldOptions = {}): Dispose {
    ensureText(id, 'The id of a field');
    ensure(
      isRecord(options),
      'invalid-argument',
      `The options of field "${id}" must be an object.`,
    );
    resolveElement(options.element);
    // Inherited and not copied, so that getters stay live.
    const own = Object.create(options) as FieldOptions;
    this.registered.set(id, own);
    const field = registeredField(id, own, driversOf(this.context));
    if (options.filledLater) this.originals.forget(id);
    else this.originals.set(field);
    return () => {
      if (this.registered.get(id) !== own) return;
      this.registered.delete(id);
      this.originals.forget(id);
    };
  }

  /** Teaches CtrlK a widget. The app's drivers choose before the built-in ones, the latest first. */
  addDriver(driver: WidgetDriver): Dispose {
    ensureText(driver?.name, 'The name of a driver');
    ensureText(driver.selector, `The selector of driver "${driver.name}"`);
    ensureFunction(driver.attach, `The attach of driver "${driver.name}"`);
    resolveElement(driver.selector);
    const remove = appDriversOf(this.context).add(driver);
    pageWatcherOf(this.context).invalidate();
    return () => {
      remove();
      pageWatcherOf(this.context).invalidate();
    };
  }

  /** What the user sees in a field. Nothing for a private one, or one that is not there. */
  getValue(id: string): unknown {
    const field = this.find(id);
    return field && !field.isPrivate() ? field.shown() : undefined;
  }

  /** Fills a field as a person would, and resolves once it shows the value. */
  async setValue(id: string, value: unknown): Promise<void> {
    const { context, lifetime } = this;
    const field = this.find(id);
    if (field?.write) return field.write(value);
    ensure(field, 'element-gone', `There is no field "${id}" on this page.`);
    const widget = await this.open(field);
    this.originals.touch(field, true);
    await write(context, lifetime, widget, value);
    context.bus.emit('field:edited');
  }

  /** @internal Has the page show a field. */
  async open(field: Field): Promise<Widget> {
    if (!field.widget) field.reveal?.();
    else if (field.isBehindEdit) reveal(field.widget.element);
    // An app may fill the form as it shows it, and so undo what was written before.
    const widget = await waitFor(this.lifetime, REVEAL_MS, () =>
      field.isBehindEdit && !this.shownPartOf(field) ? undefined : this.widgetOf(field),
    );
    ensure(widget, 'element-gone', this.context.i18n.t('field.notShown', { label: field.label }));
    return widget;
  }

  /** In the order of the page. */
  list(): FieldInfo[] {
    return this.all().map(infoOf);
  }

  search(query: string): FieldInfo[] {
    const items = this.list().map((field) => ({
      field,
      id: field.id,
      title: field.label,
      category: field.section,
    }));
    return new SearchIndex(items).search(query).items.map(({ field }) => field);
  }

  /** Opens what is closed around the field, scrolls to it, focuses it and marks it. False if it has no element. */
  jumpTo(id: string): boolean {
    const { bus, i18n, ui } = this.context;
    const field = this.find(id);
    if (!field || !(field.element?.isConnected || field.reveal)) return false;
    this.jump.end();
    let isWanted = true;
    this.jump.add(() => (isWanted = false));
    field.reveal?.();
    const wasClosed = field.element ? reveal(field.element) : true;
    const shown = waitFor(this.jump, REVEAL_MS, () => this.shownPartOf(field));
    if (wasClosed) endOnUsersMove(this.context, this.jump);
    void andThen(shown, (element) => {
      if (!isWanted) return;
      if (!element) {
        this.jump.end();
        ui.notify(i18n.t('field.notShown', { label: field.label }));
        return;
      }
      goTo(element, this.lifetime);
      if (wasClosed) holdFocus(element, this.jump, this.lifetime);
      ui.flash(element);
      bus.emit('field:focused', { fieldId: field.id, label: field.label });
    });
    return true;
  }

  /** Its widget as the page has it now. */
  private widgetOf(field: Field): Widget | undefined {
    if (field.element?.isConnected) return field.widget;
    const home = field.home?.();
    return (home && widgetIn(home, driversOf(this.context))?.widget) ?? this.find(field.id)?.widget;
  }

  /** A styled control may be hidden behind its label. */
  private shownPartOf(field: Field): HTMLElement | undefined {
    const element = this.widgetOf(field)?.element as HTMLInputElement | undefined;
    const labels =
      element?.matches('[type=checkbox], [type=radio]') || !field.isBehindEdit
        ? element?.labels
        : null;
    return [element, ...(labels ?? [])].find((each) => each && isRendered(each));
  }

  /** Jumps to the first empty field after the focus, going round. Returns its id. */
  nextEmpty(): string | null {
    const focused = this.context.ui.focusedElement();
    const fields = this.all().filter((field) => field.isFillable() && isAsked(field));
    const isAhead = ({ controls }: Field): boolean =>
      controls.length > 0 &&
      controls.every(
        (control) => focused && !isWithin(control, focused) && comesBefore(focused, control),
      );
    const at = fields.findIndex(({ controls }) =>
      controls.some((control) => isWithin(control, focused)),
    );
    const from = at >= 0 ? at + 1 : Math.max(0, fields.findIndex(isAhead));
    return (
      [...fields.slice(from), ...fields.slice(0, from)].find(
        (field) => field.isEmpty() && this.jumpTo(field.id),
      )?.id ?? null
    );
  }

  getDirty(): DirtyField[] {
    if (this.originals.isEmpty) return [];
    const describe = (field: Field): DirtyField =>
      field.isPrivate()
        ? infoOf(field)
        : { ...infoOf(field), original: this.originals.valueOf(field), value: field.read() };
    return this.all()
      .filter((field) => this.originals.isDirty(field))
      .map(describe);
  }

  /** Takes the present values, or one field's, as the originals. */
  markClean(id?: string): void {
    for (const field of this.all())
      if (id === undefined || field.id === id) this.originals.set(field);
    this.context.bus.emit('field:cleaned');
  }

  getCompleteness(): Completeness {
    const fields = this.all().filter((field) => !field.isUnknown && isAsked(field));
    const total = fields.length;
    const empty = fields.filter((field) => field.isEmpty()).length;
    return { total, filled: total - empty, empty, percent: percentOf(total - empty, total) };
  }

  pin(id: string): void {
    ensureText(id, 'The id of a field');
    if (this.getPinned().includes(id)) return;
    this.pins.set(id, Math.max(0, ...this.pins.entries().values()) + 1);
    this.context.bus.emit('field:pinned', { fieldId: id });
  }

  unpin(id: string): void {
    if (!this.getPinned().includes(id)) return;
    this.pins.delete(id);
    this.context.bus.emit('field:unpinned', { fieldId: id });
  }

  getPinned(): string[] {
    return [...this.pins.entries()].sort(([, a], [, b]) => a - b).map(([id]) => id);
  }

  /** @internal */
  all(): Field[] {
    const own = this.own();
    const taken = new Set(own.flatMap(({ controls }) => controls));
    const found = pageFieldsOf(this.context)().filter(
      ({ id, controls, isOfRecord }) =>
        isOfRecord && !this.registered.has(id) && !controls.some((control) => taken.has(control)),
    );
    const drawn = found.map(fieldOnPage);
    const record = this.recordKey();
    if (found[0] !== this.lastNoted) this.noteSeen(drawn);
    this.lastNoted = found[0];
    const others = [
      ...own.flatMap((field) =>
        field.element?.isConnected ? { field, place: field.element } : [],
      ),
      ...this.seen.missing([...drawn, ...own], record),
      ...this.pencils().filter(
        ({ field }) => ![...drawn, ...own].some(({ id }) => id === field.id),
      ),
    ];
    const placed = [
      ...drawn.map((field) => ({ field, place: field.element as HTMLElement })),
      ...others,
    ];
    if (others.length)
      placed.sort((a, b) => (a.place === b.place ? 0 : inDocumentOrder(a.place, b.place)));
    return [
      ...placed.map(({ field }) => field),
      ...own.filter(({ element }) => !element?.isConnected),
    ];
  }

  /** @internal Remembers the fields that a tab or accordion may be about to take off the page. */
  noteSeen(drawn = this.all()): void {
    this.seen.note(
      drawn.filter(({ isRegistered }) => !isRegistered),
      this.recordKey(),
    );
  }

  /** @internal What Ctrl+G lists. From here on, the fields of tabs are remembered over a reload. */
  destinations(): Field[] {
    this.seen.keep();
    return this.all().filter(({ isOperator }) => !isOperator);
  }

  /** @internal Under the ids by which they were pinned. */
  pinned(): Field[] {
    const fields = this.all();
    const found = this.getPinned().flatMap((id) => {
      const field = this.find(id, fields);
      return field ? { field, id } : [];
    });
    found.sort((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field));
    return found.map(({ field, id }) => Object.create(field, { id: { value: id } }) as Field);
  }

  /** @internal Asked at each key in the palette, so it builds no field. */
  hasAny(): boolean {
    return (
      this.registered.size > 0 ||
      this.seen.missing([], '').length > 0 ||
      pageFieldsOf(this.context)().some(({ isOfRecord }) => isOfRecord) ||
      this.pencils().length > 0
    );
  }

  /** @internal */
  own(): Field[] {
    return Array.from(this.registered, ([id, options]) =>
      registeredField(id, options, driversOf(this.context)),
    );
  }

  /** @internal By its id, by that of its control, or by one that the first release gave it. */
  find(id: string, fields = this.all()): Field | undefined {
    const withId = (wanted: string | undefined): Field | undefined =>
      fields.find((field) => field.id === wanted);
    return (
      withId(id) ??
      fields.find(({ controls }) => controls.some((control) => control.id === id)) ??
      withId(findField(pageFieldsOf(this.context)(), id)?.id)
    );
  }

  /** @internal */
  recordKey(): string {
    if (typeof location === 'undefined') return '';

    return String(
      markedRecord() ??
        this.context.hooks.run('record:current', null, undefined) ??
        writeAddress(readAddress()),
    );
  }
}
