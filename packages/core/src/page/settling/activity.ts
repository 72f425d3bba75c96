import { Lifetime } from '../../kernel/lifetime.js';
import { sign } from '../../signs/table.js';
import { PageWatcher, ROOT_AGE_MS } from '../watcher.js';
import { settle, showsBusy, type Settling } from './settle.js';

/** What the focus, a tooltip or a ripple changes says nothing of what the app did. */
const IDLE_ATTRIBUTE =
  /^(class|style|tabindex|title|aria-describedby|aria-activedescendant|data-(ctrlk|focus|hover|press|active|highlighted|rac|tabster).*)$/;

export interface Moment {
  /** Whether the page has since shown other content, or gone to another address. */
  hasActed(): boolean;
  /** Whether anything at all has changed, a style included. */
  hasMoved(): boolean;
}

/** Tells whether the app has done something, and when it has come to rest. */
export class PageActivity {
  private counts = { acted: 0, moved: 0 };
  private readonly observer = new MutationObserver((records) => this.count(records));
  private readonly watched = new WeakSet<Node>();

  constructor(
    private readonly watcher: PageWatcher,
    private readonly lifetime: Lifetime,
  ) {
    lifetime.add(() => this.observer.disconnect());
    lifetime.listen(window, 'beforeunload', () => this.noteAct());
  }

  noteAct(): void {
    this.counts.acted++;
  }

  now(): Moment {
    for (const root of this.watcher.roots(ROOT_AGE_MS)) {
      if (this.watched.has(root)) continue;
      this.watched.add(root);
      this.observer.observe(root, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    }
    const [before, address] = [{ ...this.counted() }, location.href];
    const hasActed = (): boolean =>
      this.counted().acted > before.acted || location.href !== address;
    return { hasActed, hasMoved: () => hasActed() || this.counted().moved > before.moved };
  }

  /** Waits until the content has stopped changing and nothing says that it is busy. */
  rest(kind: Settling): Promise<boolean> {
    this.now();
    return settle(this.lifetime, kind, () => `${this.counted().acted} ${location.href}`, showsBusy);
  }

  private counted(): PageActivity['counts'] {
    this.count(this.observer.takeRecords());
    return this.counts;
  }

  private count(records: MutationRecord[]): void {
    const isIdle = (node: Node): boolean =>
      Boolean((node as Partial<Element>).matches?.(sign('idle')));
    for (const { type, attributeName, target, addedNodes, removedNodes } of records) {
      const nodes = [...addedNodes, ...removedNodes];
      if (
        attributeName?.startsWith('data-ctrlk') ||
        isIdle(target) ||
        (nodes.length && nodes.every(isIdle))
      )
        continue;
      this.counts.moved++;
      if (type !== 'attributes' || !IDLE_ATTRIBUTE.test(attributeName ?? '')) this.counts.acted++;
    }
  }
}
