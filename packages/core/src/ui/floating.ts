import { render, type ComponentChild } from 'preact';
import { Lifetime, type Dispose } from '../kernel/lifetime.js';
import type { Dialogs } from './dialogs.js';
import type { Root } from './root.js';

export interface Docked {
  element: HTMLElement;
  draw(content: ComponentChild): void;
  remove: Dispose;
}

/** Screen readers skip a live region that arrives with its text already in it. */
const ANNOUNCE_DELAY_MS = 60;
const ANNOUNCEMENT_MS = 5000;

/** The layer for what floats over the page without taking focus: notices, hints, rings. */
export class Floating {
  private parts?: { layer: HTMLElement; dock: HTMLElement; live: HTMLElement };
  private readonly speech = new Lifetime();

  constructor(
    private readonly root: Root,
    private readonly dialogs: () => Dialogs,
  ) {}

  /** The layer, above whatever the page has opened since. */
  layer(): HTMLElement {
    return this.raise().layer;
  }

  /** A place in the stack at the bottom of the screen. */
  dock(): Docked {
    const element = document.createElement('div');
    element.style.display = 'contents';
    this.raise().dock.prepend(element);
    return {
      element,
      draw: (content) => render(content, element),
      remove() {
        render(null, element);
        element.remove();
      },
    };
  }

  announce(text: string): void {
    const { live } = this.raise();
    const line = document.createElement('div');
    this.speech.delay(ANNOUNCE_DELAY_MS, () => live.append(line));
    this.speech.delay(ANNOUNCEMENT_MS, () => line.remove());
    line.textContent = text;
  }

  /** Everything outside a modal dialog is inert, so the layer lives inside our top one. */
  follow(): void {
    if (this.parts) this.raise();
  }

  remove(): void {
    this.speech.end();
    this.parts?.layer.remove();
    this.parts = undefined;
  }

  private raise(): NonNullable<Floating['parts']> {
    const parts = (this.parts ??= createParts());
    const { layer } = parts;
    const container = this.root.container();
    const parent = this.dialogs().top?.element ?? container;
    if (layer.parentNode !== parent) parent.append(layer);
    if (layer.showPopover) {
      if (layer.matches(':popover-open')) layer.hidePopover();
      layer.showPopover();
    }
    return parts;
  }
}

function createParts(): { layer: HTMLElement; dock: HTMLElement; live: HTMLElement } {
  const part = (className: string): HTMLElement =>
    Object.assign(document.createElement('div'), { className });
  const parts = { layer: part('floating'), dock: part('dock'), live: part('unseen') };
  parts.layer.popover = 'manual';
  parts.live.setAttribute('aria-live', 'polite');
  parts.layer.append(parts.dock, parts.live);
  return parts;
}
