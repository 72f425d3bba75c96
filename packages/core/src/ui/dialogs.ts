import { render, type ComponentChild } from 'preact';
import { holdConcealment } from '../dom/concealment.js';
import { deepActiveElement } from '../dom/focus.js';
import { isLargePage } from '../dom/page-size.js';
import { rememberFocus } from '../dom/remember-focus.js';
import { detach, isWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { Lifetime } from '../kernel/lifetime.js';
import type { Root } from './root.js';

export interface DialogOptions {
  label: string;
  /** Shortcuts still work from it, and close it. */
  passesKeys?: boolean;
  /** Runs in place of `close` when the user leaves it, so that it can ask first. */
  onDismiss?: () => void;
}

export interface Dialog extends DialogOptions {
  element: HTMLDialogElement;
  panel: HTMLElement;
  /** Ends when the dialog closes, after focus is back. */
  lifetime: Lifetime;
  /** What had focus before. */
  opener: HTMLElement | null;
  draw(content: ComponentChild): void;
  close(): void;
}

/**
 * Native modal dialogs: the top layer is above any z-index, and with the page inert no focus
 * trap of the host's can pull focus back.
 */
export class Dialogs {
  readonly stack: Dialog[] = [];

  constructor(
    private readonly root: Root,
    private readonly onChange: () => void,
  ) {}

  get top(): Dialog | undefined {
    return this.stack.at(-1);
  }

  open(options: DialogOptions): Dialog {
    const focus = rememberFocus();
    const lifetime = new Lifetime();
    lifetime.add(holdConcealment(focus.element));
    const element = document.createElement('dialog');
    const panel = document.createElement('div');
    panel.className = 'panel surface';
    panel.setAttribute('part', 'panel');
    element.setAttribute('part', 'backdrop');
    element.setAttribute('role', 'dialog');
    element.setAttribute('aria-modal', 'true');
    element.setAttribute('aria-label', options.label);
    element.append(panel);

    const close = (): void => {
      if (!this.stack.includes(dialog)) return;
      while (this.top !== dialog) this.top?.close();
      this.stack.pop();
      // `close()` gives the focus back, also into a closed shadow root. But Chromium places a text
      // field's caret later, and loses it if the dialog is removed first; `focus()` places it at once.
      if (!unshadowed(focus.element)?.matches('input, textarea')) element.close();
      detach(element);
      render(null, panel);
      focus.restore();
      // What opened this dialog may be gone from the one below.
      if (!focus.element?.isConnected) this.top?.panel.querySelector('input')?.focus();
      lifetime.end();
      this.onChange();
    };
    const draw = (content: ComponentChild): void => {
      if (this.stack.includes(dialog)) render(content, panel);
    };
    const dialog: Dialog = {
      ...options,
      element,
      panel,
      lifetime,
      opener: focus.element,
      draw,
      close,
    };

    const dismiss = options.onDismiss ?? close;
    // A drag that starts in the panel and ends outside it is no click on the backdrop.
    let pressed: EventTarget | null = element;
    lifetime.listen(element, 'mousedown', (event) => (pressed = event.target));
    lifetime.listen(element, 'click', (event) => {
      if (event.target === element && pressed === element) dismiss();
    });
    lifetime.listen(element, 'close', close);
    lifetime.listen<KeyboardEvent>(element, 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      dismiss();
    });

    this.root.container().append(element);
    this.stack.push(dialog);
    if (options.passesKeys && isLargePage()) this.showWithoutInertPage(dialog);
    else element.showModal();
    this.onChange();
    return dialog;
  }

  closeAll(): void {
    this.stack[0]?.close();
  }

  /**
   * Making a large page inert restyles all of it, and so does undoing that. A picker keeps Tab to
   * itself, so it turns modal only if the page withholds the focus or takes it back.
   */
  private showWithoutInertPage({ element, panel, lifetime }: Dialog): void {
    if (!element.showPopover) return element.showModal();
    const turnModalWithoutFocus = (): void => {
      if (element.open || !element.isConnected || isWithin(element, deepActiveElement())) return;
      element.popover = null;
      element.showModal();
      panel.querySelector('input')?.focus();
      this.onChange();
    };
    element.popover = 'manual';
    element.tabIndex = -1;
    element.showPopover();
    element.focus();
    turnModalWithoutFocus();
    // A timer would run after the keys that are waiting, which the page would then get.
    lifetime.listen(window, 'focusin', turnModalWithoutFocus, true);
    lifetime.listen(element, 'focusout', () => lifetime.delay(0, turnModalWithoutFocus));
  }
}
