import { FIELD } from '../page/names/namer.js';
import { tidy } from '../page/names/text.js';

export type WidgetValue = string | boolean | string[] | null;

/** What a driver gets to write with. */
export interface Writing {
  /** The first truthy result of `look`, or nothing after `ms`. Without `ms`, it waits as long as for options. */
  until<T>(look: () => T, ms?: number): Promise<T | undefined>;
  /** Whether the widget has the wanted value, now or in a moment. */
  isWritten(): Promise<boolean>;
  /** A text goes in at once, as if pasted, since the page works hard at each key. */
  isPasted?: boolean;
  /** The formatting to write with a rich text. */
  markup?: string;
  /** By code, the words of options that the widget may have yet to load. */
  words?: Record<string, string>;
}

/** `text` takes the place of what lies from `start` to `end` in a widget's value. */
export interface TextSplice {
  start: number;
  end: number;
  text: string;
}

/** One thing that a user fills in or opens, however many elements draw it. */
export interface Widget {
  /** What takes the focus. */
  element: HTMLElement;
  /** Holds all that draws it. No control in there is a field of its own. `element`, unless given. */
  box?: HTMLElement;
  /** Its controls, where they are several or some lie outside the box. */
  parts?: HTMLElement[];
  /** Found from the page unless given. */
  label?: string;
  /** Its value, with no placeholder. `''`, `null`, `false` and `[]` are empty. */
  read(): WidgetValue;
  /** The value in the user's words, where `read` gives a code. */
  shown?(): WidgetValue;
  /** Its formatting, which is part of a rich text's value. */
  markup?(): string;
  isEmpty?(): boolean;
  /** Whether the user cannot change it. */
  isLocked?(): boolean;
  /** What a click does. Unless given, `element` is pressed. */
  activate?(): void;
  /** Sends what a person would. CtrlK reads the value back afterwards, so it need not report a failure. */
  write?(value: WidgetValue, writing: Writing): unknown;
  /** As `write`, for a part of its text. */
  splice?(change: TextSplice, writing: Writing): unknown;
  /** Whether it has that value, where that is more than being equal to `read()` or `shown()`. */
  has?(value: WidgetValue): boolean;
  /** For a native control: sets it at once, and leaves the focus where it is. Returns whether it took. */
  assign?(value: unknown): boolean;
}

export interface WidgetDriver {
  /** The pattern, such as `select`. */
  name: string;
  /** The elements at which such a widget may be found. */
  selector: string;
  /** Nothing for an element that is no such widget after all. It must not change the page. */
  attach(element: HTMLElement): Widget | undefined;
}

/** Anything that takes a value. */
export const CONTROL = `${FIELD}, [role=checkbox], [role=switch], [role=radio]`;

/**
 * A web component that is a form's control and takes the focus itself: no other custom element is `:enabled`.
 * Its role may be only in `ElementInternals`, where no script can read it.
 */
export const COMPONENT =
  '[tabindex]:enabled:not(button, input, select, textarea, fieldset, option)';

/** Whether it is a web component that is ticked or not, as a native box is. */
export function isCheckable(element: Element): boolean {
  return (
    element.localName.includes('-') && typeof (element as HTMLInputElement).checked === 'boolean'
  );
}

export const TEXT_INPUT = 'input:not([type=hidden], [type=checkbox], [type=radio]), textarea';
export const CHOSEN_OPTION = '[aria-selected=true], [aria-checked=true]';

export function shownValueOf(widget: Widget): WidgetValue {
  return widget.shown ? widget.shown() : widget.read();
}

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  return (
    value === null ||
    value === undefined ||
    Number.isNaN(value) ||
    (Array.isArray(value) && !value.length)
  );
}

/** An unticked box is waiting for an answer. */
export function isEmptyWidget(widget: Widget): boolean {
  const value = widget.read();
  return widget.isEmpty?.() ?? (isBlank(value) || value === false);
}

export function textsIn(value: WidgetValue): string[] {
  return isBlank(value) ? [] : [value].flat().map((each) => tidy(String(each), Infinity));
}

/** Someone who writes all in small letters or all in capitals says nothing of an option's case. */
export function isWrittenAs(shown: string, wanted: string): boolean {
  return [shown, shown.toLowerCase(), shown.toUpperCase()].includes(wanted);
}
