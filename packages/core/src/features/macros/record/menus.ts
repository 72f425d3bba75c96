import { HoverRules } from '../../../dom/hover-rules.js';
import { closestAcross, isWithin } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import { pressableSelector } from '../../../page/controls.js';
import {
  declaredOpener,
  itemsIn,
  itemText,
  menuAround,
  menuHeldBy,
  menuItemAround,
  menuSelector,
  saysItOpensMenu,
} from '../../../page/menus.js';
import { menuItemsShown, pathTo } from '../../../services/menus.js';
import { sign } from '../../../signs/table.js';
import { argsOf, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { aimAt, titleOf } from './aim.js';

const MOST_NOTED = 8;

interface Gesture {
  element: Element;
  opensBy: NonNullable<PageTarget['opensBy']>;
  /** The items of menus that were shown before it. */
  shown: Set<Element>;
  step?: MacroStep;
}

interface Choice {
  args: PageTarget;
  title: string;
  /** The step that opened the menu. */
  replaces?: MacroStep;
}

/** Finds what opened a menu, so that opening it and choosing from it are one step. */
export class MenuChoices {
  private gestures: Gesture[] = [];

  constructor(private readonly context: Context) {}

  /** The user is about to press, or has moved onto, something that may open a menu. */
  note(element: Element, opensBy: Gesture['opensBy']): void {
    if (menuItemAround(element) || closestAcross(element, '[role=menu]')) return;
    const hovers = this.gestures.filter((each) => each.opensBy === 'hover');
    if (opensBy === 'hover' && hovers.length === MOST_NOTED)
      this.gestures = this.gestures.filter((each) => each !== hovers[0]);
    if (opensBy !== 'hover') this.gestures = this.gestures.slice(-MOST_NOTED);
    this.gestures.push({ element, opensBy, shown: new Set(menuItemsShown(this.context)) });
  }

  noteStep(step: MacroStep): void {
    const gesture = this.gestures.findLast(({ opensBy }) => opensBy !== 'hover');
    if (gesture) gesture.step ??= step;
  }

  /** Nothing for an item of a menu that is always there, or that was open before the recording. */
  choiceOf(item: HTMLElement, lastStep: MacroStep | undefined): Choice | undefined {
    const { context } = this;
    if (!menuItemAround(item)) return this.unmarkedChoiceOf(item, lastStep);
    const items = pathTo(context, item);
    const [first = item] = items;
    const path = items.map(itemText);
    const opening = this.gestures.findLast(({ shown }) => !shown.has(first));
    const declared = declaredOpener(first);
    const pressed = this.gestures.findLast(({ step }) => step && step === lastStep);
    const isOpenedBy = ({ element, shown, opensBy }: Gesture): boolean => {
      if (declared && opensBy === 'press')
        return isWithin(declared, element) || isWithin(element, declared);
      const other =
        opening && closestAcross(opening.element, `[aria-haspopup], ${sign('menuOpener')}`);
      // The pointer may have moved on before the menu was drawn, but not to another menu's button.
      return other && opening.opensBy === 'hover' ? isWithin(other, element) : !shown.has(first);
    };
    if (pressed?.step && isOpenedBy(pressed))
      return this.afterPress(pressed.step, pressed.opensBy, path);
    const opener = declared ?? opening?.element;
    return opening && opener && this.afterHover(opener, path);
  }

  /** A menu that only looks like one counts where its opener is beyond doubt. */
  private unmarkedChoiceOf(item: HTMLElement, lastStep: MacroStep | undefined): Choice | undefined {
    const path: string[] = [];
    for (let step: Element | undefined = item; step;) {
      const held = menuAround(step);
      if (!held) break;
      path.unshift(itemText(step));
      const opener: Element | undefined =
        [held.previousElementSibling, held.parentElement].find(
          (box) => box && menuHeldBy(box) === held,
        ) ?? undefined;
      if (opener && !menuAround(opener) && new HoverRules().shows(held))
        return this.afterHover(opener, path);
      step = opener;
    }
    const pressed = this.gestures.findLast((gesture) => gesture.step && gesture.step === lastStep);
    const control =
      pressed && (closestAcross(pressed.element, pressableSelector()) ?? pressed.element);
    const hasOpened =
      pressed?.opensBy === 'contextMenu' ||
      (control && !menuAround(control) && saysItOpensMenu(control));
    return pressed?.step && hasOpened && !argsOf(pressed.step).path
      ? this.afterPress(pressed.step, pressed.opensBy, path)
      : undefined;
  }

  private afterPress(step: MacroStep, opensBy: Gesture['opensBy'], path: string[]): Choice {
    const { target, where } = argsOf(step);
    const title = [titleOf(this.context, where?.name ?? ''), ...path].join(' › ');
    return { args: { target, where, path, opensBy }, title, replaces: step };
  }

  private afterHover(opener: Element, path: string[]): Choice | undefined {
    const aim = aimAt(this.context, opener);
    return (
      aim && {
        args: { ...aim.args, path, opensBy: 'hover' },
        title: [aim.title, ...path].join(' › '),
      }
    );
  }
}

/** The item of a menu, whether that says what it is or not. */
export function itemAround(element: Element): HTMLElement | undefined {
  const menu = closestAcross(element, menuSelector()) ? undefined : menuAround(element);
  return (
    menuItemAround(element) ?? (menu && itemsIn(menu).findLast((item) => isWithin(item, element)))
  );
}
