import { addPageStyles, Lifetime } from '@ctrlk/core';
import type { Drawing } from './drawing.js';
import { DrawnList } from './drawn-list.js';

let count = 0;

export function rootOf({ element }: DrawnList): Document | ShadowRoot {
  return element.isConnected
    ? (element.getRootNode() as Document | ShadowRoot)
    : element.ownerDocument;
}

/** Rules for one list, in which `&` stands for the box around it, or for the part that `partOf` gives. */
export class ListStyles {
  private readonly applied = new Lifetime();
  private readonly mark = `data-ctrlk-list-${++count}`;
  private last?: { css: string; box: Element };

  constructor(
    private readonly list: DrawnList,
    private readonly partOf?: (drawing: Drawing) => Element | undefined,
  ) {}

  set(css: string): void {
    if (!css) return this.applied.end();
    const drawing = this.list.drawing();
    const box = this.partOf?.(drawing) ?? drawing.box;
    if (this.last?.css === css && this.last.box === box) return;
    this.applied.end();
    this.last = { css, box };
    box.setAttribute(this.mark, '');
    this.applied.add(addPageStyles(rootOf(this.list), css.replace(/&/g, `[${this.mark}]`)));
    this.applied.add(() => {
      box.removeAttribute(this.mark);
      this.last = undefined;
    });
  }
}
