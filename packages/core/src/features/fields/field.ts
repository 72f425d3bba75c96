import type { PageRoot } from '../../dom/roots.js';
import { checksum } from '../../kernel/checksum.js';
import { holdsSecret, isPrivate, markPrivate } from '../../page/privacy.js';
import { isDisabled } from '../../page/states.js';
import { widgetIn, type FoundWidget } from '../../widgets/drivers.js';
import type { PageField } from '../../widgets/fields.js';
import { Labels } from '../../widgets/labels.js';
import { textAt } from '../../widgets/text.js';
import {
  isBlank,
  isEmptyWidget,
  shownValueOf,
  type Widget,
  type WidgetDriver,
} from '../../widgets/widget.js';
import { elementOf, type ElementSource } from './element-source.js';

export interface FieldOptions {
  label?: string;
  section?: string;
  /** The control, a box around it, a selector, a React or Vue ref, or a function that returns one of those. */
  element?: ElementSource | (() => ElementSource);
  required?: boolean;
  getValue?(): unknown;
  setValue?(value: unknown): void;
  /** Opens the tab or section that draws the field, where it is not in the page until then. */
  reveal?(): void;
  /** The app fills it in after this call, so its original is its value when the user turns to it. */
  filledLater?: boolean;
  /** Its value is never shown or kept. */
  private?: boolean;
}

export interface FieldInfo {
  id: string;
  label: string;
  section: string;
  required: boolean;
  element?: HTMLElement;
}

/** A registered field and one found on the page, in one shape. */
export interface Field extends FieldInfo {
  controls: HTMLElement[];
  widget?: Widget;
  isRegistered: boolean;
  /** It is not drawn, and has not been seen with this record. */
  isUnknown?: boolean;
  /** As in `PageField`. */
  isBehindEdit?: boolean;
  isOperator?: boolean;
  reveal?(): void;
  /** Where `reveal` has its input drawn, which may then go by another id. */
  home?(): HTMLElement | undefined;
  read(): unknown;
  /** The value in the user's words. */
  shown(): unknown;
  /** What tells one value from another: with a rich text's formatting. */
  print(): string;
  /** Whether it can be gone to and filled in. */
  isFillable(): boolean;
  write?(value: unknown): void;
  isEmpty(): boolean;
  isPrivate(): boolean;
}

/** A field with the element at which it stands in the order of the page. */
export interface Placed {
  field: Field;
  place: HTMLElement;
}

/** A field that is not drawn, of whose value nothing is known. */
export function absentField({ id, label, section, required }: FieldInfo): Field {
  return {
    id,
    label,
    section,
    required,
    controls: [],
    isRegistered: false,
    isUnknown: true,
    read: () => undefined,
    shown: () => undefined,
    print: () => '',
    isEmpty: () => false,
    isFillable: () => true,
    isPrivate: () => false,
  };
}

/** Whether the form, as it is shown, wants a value of it. */
export function isAsked({ isBehindEdit, isOperator }: Field): boolean {
  return !isBehindEdit && !isOperator;
}

export function infoOf({ id, label, section, required, element }: Field): FieldInfo {
  return { id, label, section, required, element };
}

export function fieldOnPage(found: PageField): Field {
  const { id, label, section, required, isBehindEdit, isOperator } = found;
  const field = makeField(id, { label, section, required }, found);
  return Object.assign(field, { isRegistered: false, isBehindEdit, isOperator });
}

export function registeredField(id: string, options: FieldOptions, drivers: WidgetDriver[]): Field {
  const element = elementOf(options.element);
  const plain = (own: HTMLElement): FoundWidget => ({
    widget: textAt(own),
    pattern: 'text',
    controls: [own],
  });
  return makeField(id, options, element && (widgetIn(element, drivers) ?? plain(element)));
}

export const printOf = (value: unknown, markup = ''): string =>
  checksum((JSON.stringify(value ?? '') ?? '') + markup);

function makeField(id: string, options: FieldOptions, found: FoundWidget | undefined): Field {
  const { widget, controls = [] } = found ?? {};
  const shownBy = options.getValue ? undefined : widget;
  if (options.private) controls.forEach(markPrivate);
  const read = (): unknown => (options.getValue ? options.getValue() : widget?.read());
  return {
    id,
    get label() {
      return (
        options.label ??
        ((found && new Labels([found.controls[0].getRootNode() as PageRoot]).of(found)) || id)
      );
    },
    section: options.section ?? '',
    required: options.required ?? false,
    controls,
    widget,
    isRegistered: true,
    get element() {
      return widget?.element;
    },
    read,
    shown() {
      const value = read();
      const isAsDrawn = widget && printOf(value) === printOf(widget.read());
      return isAsDrawn ? shownValueOf(widget) : value;
    },
    print: () => printOf(read(), shownBy?.markup?.()),
    reveal: options.reveal,
    write: options.setValue,
    // `false` from the app's own model is an answer.
    isEmpty: () => (shownBy ? isEmptyWidget(shownBy) : isBlank(read())),
    isFillable: () =>
      widget ? !isDisabled(widget.element) && !widget.isLocked?.() : Boolean(options.reveal),
    isPrivate: () =>
      Boolean(options.private) ||
      controls.some(isPrivate) ||
      holdsSecret({ [`${id} ${options.label}`]: read() }),
  };
}

export function inWords(value: unknown, words: { yes: string; no: string }): string {
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  const textOf = (each: unknown): string =>
    typeof each === 'object' ? JSON.stringify(each) : String(each);
  return isBlank(value) ? '' : [value].flat().map(textOf).join(', ');
}
