import { deepActiveElement } from '../../../dom/focus.js';
import { layerOf } from '../../../dom/layer.js';
import { queryAll } from '../../../dom/roots.js';
import { closestAcross, isWithin } from '../../../dom/tree.js';
import { unshadowed } from '../../../dom/unshadowed.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { menuItemAround } from '../../../page/menus.js';
import { reachability } from '../../../page/modal.js';
import { FIELD } from '../../../page/names/namer.js';
import { textOf } from '../../../page/names/text.js';
import type { Moment } from '../../../page/settling/activity.js';
import { ROOT_AGE_MS } from '../../../page/watcher.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { classSays } from '../../../signs/table.js';
import { argsOf, isEdit, type MacroStep } from '../macro.js';
import { titleOf } from './aim.js';
import type { Intent } from './presses.js';
import type { RecorderParts } from './recorder-parts.js';

const DRAG_PX = 8;
/** Time for an app to show that it has acted on something that is no control. */
export const ACT_MS = 80;

interface Gesture {
  element: Element;
  at: { x: number; y: number };
  intent?: Intent;
  moment: Moment;
  /** A click beside a field may only end its edit. */
  leavesField: boolean;
  hasModifier: boolean;
}

/** Records what the pointer does. A target is described on the way down, since the app may act then. */
export class PointerSteps {
  private gesture?: Gesture;
  private undecided?: () => void;
  private clicks: MacroStep[] = [];
  private lastIntent?: Intent;
  private dragged?: string;

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
    private readonly parts: RecorderParts,
  ) {}

  down(element: Element, event: PointerEvent): void {
    const { activity, presses, fields } = this.parts;
    this.settle();
    const isSecondary = event.button === 2;
    presses.menus.note(element, isSecondary ? 'contextMenu' : 'press');
    if (presses.isPartOfEdit(element) || isOnScrollBar(element, event) || event.button === 1)
      return;
    const intent = presses.intentAt(element, isSecondary ? 'page.contextMenu' : 'page.press');
    if (intent === 'none' || (!intent?.isControl && this.isBlankSpace(element))) return;
    this.gesture = {
      element,
      intent,
      at: { x: event.screenX, y: event.screenY },
      moment: activity.now(),
      leavesField:
        Boolean(deepActiveElement()?.matches(FIELD)) ||
        fields.showsCalendar() ||
        queryAll([document], '[role=listbox], [role=menu]').some(
          (popup) => isRendered(popup) && layerOf(popup, element),
        ),
      hasModifier: event.ctrlKey || event.metaKey || event.shiftKey || event.altKey,
    };
  }

  up(element: Element, event: PointerEvent): void {
    const { gesture } = this;
    if (!gesture || gesture.intent?.commandId === 'page.contextMenu') return;
    const hasMoved =
      Math.hypot(event.screenX - gesture.at.x, event.screenY - gesture.at.y) > DRAG_PX;
    const isOnSame =
      gesture.intent?.isControl && isWithin(gesture.element, element) && !gesture.moment.hasMoved();
    if (!hasMoved || isOnSame) {
      // A control that acted on the way down may get no click.
      this.lifetime.delay(0, () => this.commit(gesture));
      return;
    }
    if (
      gesture.intent?.isControl &&
      (menuItemAround(element) || closestAcross(element, '[role=option]'))
    ) {
      this.commit(gesture);
      this.pressAt(element);
      return;
    }
    this.gesture = undefined;
    const isSelecting =
      !element.ownerDocument.getSelection()?.isCollapsed && !gesture.moment.hasActed();
    if (!isSelecting && (gesture.moment.hasMoved() || isCanvas(gesture.element)))
      this.addDrag(gesture.intent?.title);
  }

  /** The browser's own drag and drop takes the pointer's events over. */
  dragStart(): void {
    this.dragged = this.gesture?.intent?.title;
    this.gesture = undefined;
  }

  drop(element: Element): void {
    if (!closestAcross(element, FIELD)) this.addDrag(this.dragged);
    this.dragged = undefined;
  }

  /** A click with no count comes from a key, a letter hint or a script. */
  click(element: Element, event: MouseEvent): void {
    if (this.gesture) this.commit(this.gesture);
    else if (!event.detail && !this.parts.presses.isPartOfEdit(element)) {
      this.parts.presses.menus.note(element, 'press');
      this.pressAt(element);
    }
  }

  doubleClick(element: Element): void {
    if (element.matches('option')) return this.moveOption(element as HTMLOptionElement);
    const { activity, presses, steps, cells } = this.parts;
    const [intent, clicks] = [this.lastIntent, this.clicks.splice(-2)];
    if (!intent || intent.commandId !== 'page.press' || presses.isPartOfEdit(element)) return;
    const moment = activity.now();
    this.settle();
    this.decideSoon(() => {
      cells.look();
      if (cells.isEditing || !(intent.isControl || moment.hasActed())) return;
      steps.remove(...clicks, ...this.clicks.splice(0));
      presses.add({ ...intent, commandId: 'page.doubleClick' });
    });
  }

  /** It counts if the app has put a menu of its own in the place of the browser's. */
  contextMenu(element: Element, event: Event): void {
    const { presses } = this.parts;
    if (!this.gesture) presses.menus.note(element, 'contextMenu');
    const intent = this.gesture?.intent ?? presses.intentAt(element, 'page.contextMenu');
    this.gesture = undefined;
    this.decideSoon(() => {
      if (!event.defaultPrevented) return;
      if (typeof intent === 'object') presses.add({ ...intent, commandId: 'page.contextMenu' });
      else this.addUnknown();
    });
  }

  /** Decides what is still open, since something else is about to be recorded. */
  settle(): void {
    if (this.gesture?.intent?.isControl && this.gesture.moment.hasActed())
      this.commit(this.gesture);
    this.gesture = undefined;
    this.undecided?.();
  }

  /** A double click may move an option to another list. Its clicks have only marked it. */
  private moveOption(option: HTMLOptionElement): void {
    const { activity, presses, steps, fields } = this.parts;
    const { args } = fields.watched ?? {};
    if (!args) return;
    const text = textOf(option);
    const intent = presses.intentOf(option, 'page.doubleClick', {
      title: text,
      args: { ...args, option: text },
      isControl: true,
    });
    const moment = activity.now();
    fields.forget();
    this.decideSoon(() => {
      if (!moment.hasActed()) return;
      const { last } = steps;
      if (last && isEdit(last) && argsOf(last).target === args.target) steps.remove(last);
      presses.add({ ...intent, args: { ...intent.args, checks: [] } });
    });
  }

  /** A click on the page's ground only leaves a field or closes its list, unless a dialog is open. */
  private isBlankSpace(element: Element): boolean {
    const { width, height } = unshadowed(element).getBoundingClientRect();
    const isGround =
      unshadowed(element).matches('html, body') || width * height > (innerWidth * innerHeight) / 2;
    const roots = pageWatcherOf(this.context).roots(ROOT_AGE_MS);
    return isGround && !isCanvas(element) && reachability(roots)(document.documentElement);
  }

  private pressAt(element: Element): void {
    const intent = this.parts.presses.intentAt(element);
    if (typeof intent === 'object' && intent.isControl) this.parts.presses.add(intent);
  }

  private commit(gesture: Gesture): void {
    if (this.gesture !== gesture) return;
    const { activity, presses, steps } = this.parts;
    const { intent, element } = gesture;
    this.gesture = undefined;
    if (this.lastIntent?.element !== element) this.clicks = [];
    // The first click of two may have changed what the second lands on.
    if (!this.clicks.length || !intent) this.lastIntent = intent;
    const at = performance.now();
    const add = (): void => {
      if (!intent || isCanvas(element)) this.addUnknown();
      else if (gesture.hasModifier)
        steps.addManual(this.context.i18n.t('macro.pressWithKey', { title: intent.title }));
      else this.clicks.push(presses.add(intent, at));
    };
    if (intent?.isControl || isCanvas(element)) return add();
    const moment =
      intent?.args.where?.row && !gesture.leavesField ? gesture.moment : activity.now();
    if (gesture.leavesField && !intent?.args.where?.row) return;
    this.decideSoon(() => {
      if (moment.hasActed()) add();
    });
  }

  private decideSoon(decide: () => void): void {
    const cancel = this.lifetime.delay(ACT_MS, () => this.undecided?.());
    this.undecided = () => {
      cancel();
      this.undecided = undefined;
      decide();
    };
  }

  private addDrag(title = ''): void {
    this.parts.steps.addManual(
      this.context.i18n.t('macro.drag', { title: titleOf(this.context, title) }),
    );
  }

  private addUnknown(): void {
    this.parts.steps.addManual(
      this.context.i18n.t('macro.press', { title: titleOf(this.context, '') }),
    );
  }
}

function isCanvas(element: Element): boolean {
  return unshadowed(element).matches('canvas');
}

function isOnScrollBar(element: Element, { offsetX, offsetY }: PointerEvent): boolean {
  const isPastContent = offsetX > element.clientWidth || offsetY > element.clientHeight;
  const isDrawnBar =
    classSays('scrollBarClass', element) && !unshadowed(element).textContent?.trim();
  return isDrawnBar || (isPastContent && /auto|scroll/.test(getComputedStyle(element).overflow));
}
