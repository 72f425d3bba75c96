import { render, type ComponentChild } from 'preact';
import { detach } from '../dom/tree.js';
import type { Collection } from '../kernel/collection.js';
import type { Kernel } from '../kernel/kernel.js';
import { Lifetime, type Dispose } from '../kernel/lifetime.js';
import { isRecord } from '../kernel/values.js';
import {
  controlsToKeepClear,
  freePlace,
  listsToKeepClear,
  SPOTS,
  type Spot,
} from './dock-placement.js';
import { hostParts } from './host-parts.js';
import { rectIn } from './outline.js';

export interface Docked {
  element: HTMLElement;
  draw(content: ComponentChild): void;
  remove: Dispose;
}

interface Arrangement {
  spot: Spot;
  isFolded: boolean;
}

const FOLLOW_MS = 100;
/** A pager or a dialog may come with no event. */
const LOOK_MS = 1000;

const box = (className: string): HTMLElement =>
  Object.assign(document.createElement('div'), { className });

/** The one surface for notices and statuses. It keeps clear of what the user is working on. */
export class Dock {
  readonly element = box('dock');
  private readonly passing = box('passing');
  private readonly statuses = box('statuses');
  private readonly grips = box('grips');
  private readonly shown = new Lifetime();
  private readonly withStatuses = new Lifetime();
  private readonly stored: Collection<Arrangement>;
  private keptClear = { controls: [] as Element[], lists: [] as Element[] };

  /** `panel` gives our own dialog's, while one is open. */
  constructor(
    private readonly kernel: Kernel,
    private readonly panel: () => Element | undefined,
  ) {
    const entries = box('entries');
    entries.append(this.passing, this.statuses);
    this.element.append(entries, this.grips);
    this.element.setAttribute('part', 'dock');
    this.element.hidden = true;
    this.stored = kernel.storage.collection({
      name: 'dock',
      version: 1,
      isValid: (data): data is Arrangement => isRecord(data) && SPOTS.includes(data.spot as Spot),
    });
  }

  /** What `stays` can be folded away. A notice cannot, since it may say that something failed. */
  add(stays: boolean): Docked {
    const element = document.createElement('div');
    element.style.display = 'contents';
    if (stays) this.statuses.append(element);
    else this.passing.prepend(element);
    if (stays && this.statuses.childElementCount === 1) this.offerCommands();
    if (this.element.hidden) this.show();
    return {
      element,
      draw: (content) => {
        render(content, element);
        this.draw();
      },
      remove: () => {
        render(null, element);
        detach(element);
        if (!this.statuses.firstChild) this.withStatuses.end();
        if (!this.statuses.firstChild && !this.passing.firstChild) this.end();
        else this.draw();
      },
    };
  }

  place(): void {
    const { element } = this;
    const layer = element.parentElement;
    // It must not run from the pointer that is on its way to one of its buttons.
    if (element.hidden || !layer || (element.matches(':hover') && element.style.top)) return;
    const free = freePlace(
      element.getBoundingClientRect(),
      this.arrangement().spot,
      this.keptClear,
      this.panel(),
    );
    const { x, y } = rectIn(layer, free);
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
  }

  end(): void {
    this.shown.end();
    this.withStatuses.end();
    this.element.hidden = true;
    this.element.style.top = '';
  }

  private show(): void {
    const { shown } = this;
    const look = (): void => {
      const controls = controlsToKeepClear(hostParts(this.kernel));
      this.keptClear = { controls, lists: listsToKeepClear() };
      this.place();
    };
    const keepLooking = (): void => {
      look();
      shown.delay(LOOK_MS, keepLooking);
    };
    // Going from row to row brings no new dialog, so the page need not be searched.
    const follow = (): void => {
      const isInList = this.keptClear.lists.some((list) => list.contains(document.activeElement));
      if (isInList && !document.activeElement?.closest(hostParts(this.kernel).dialog)) this.place();
      else look();
    };
    this.element.hidden = false;
    keepLooking();
    shown.listen(window, 'focusin', shown.throttle(FOLLOW_MS, follow), true);
    for (const type of ['scroll', 'resize'])
      shown.listen(
        window,
        type,
        shown.throttle(FOLLOW_MS, () => this.place()),
        { capture: true, passive: true },
      );
  }

  private offerCommands(): void {
    const { commands, i18n } = this.kernel;
    const isFolded = (): boolean => this.arrangement().isFolded;
    const next = (): Spot =>
      SPOTS[(SPOTS.indexOf(this.arrangement().spot) + 1) % SPOTS.length] as Spot;
    const offer = (id: string, title: () => string, change: () => Partial<Arrangement>): void => {
      const command = {
        id,
        get title() {
          return title();
        },
        category: i18n.t('category.general'),
        builtIn: true,
        transient: true,
        execute: () => this.arrange(change()),
      };
      this.withStatuses.add(commands.register(command));
    };
    offer(
      'dock.move',
      () => i18n.t('dock.move'),
      () => ({ spot: next() }),
    );
    offer(
      'dock.fold',
      () => i18n.t(isFolded() ? 'dock.unfold' : 'dock.fold'),
      () => ({ isFolded: !isFolded() }),
    );
  }

  private arrangement(): Arrangement {
    return this.stored.get('own') ?? { spot: 'bottom', isFolded: false };
  }

  private arrange(change: Partial<Arrangement>): void {
    this.stored.set('own', { ...this.arrangement(), ...change });
    this.element.style.top = '';
    this.draw();
  }

  private draw(): void {
    const { commands } = this.kernel;
    const count = this.statuses.childElementCount;
    const { isFolded } = this.arrangement();
    const grip = (id: string, path: string, text?: number): ComponentChild => {
      const title = commands.get(id)?.title;
      return (
        <button
          aria-label={title}
          title={title}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => commands.run(id, 'notice')}
        >
          {text}
          <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d={path} />
          </svg>
        </button>
      );
    };
    this.element.toggleAttribute('data-folded', isFolded);
    render(
      count > 0 && (
        <>
          {grip('dock.move', 'M12 4v16M4 12h16M9 7l3-3 3 3M9 17l3 3 3-3M7 9l-3 3 3 3M17 9l3 3-3 3')}
          {isFolded
            ? grip('dock.fold', 'M7 15l5-5 5 5', count)
            : grip('dock.fold', 'M7 10l5 5 5-5')}
        </>
      ),
      this.grips,
    );
    this.place();
  }
}
