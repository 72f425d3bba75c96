import { closestAcross, isWithin } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import { declaredOpener, itemText, menuItemAround } from '../../../page/menus.js';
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
  choiceOf(
    item: HTMLElement,
    lastStep: MacroStep | undefined,
  ): { args: PageTarget; title: string; replaces?: MacroStep } | undefined {
    const { context } = this;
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
    if (pressed?.step && isOpenedBy(pressed)) {
      const { target, where } = argsOf(pressed.step);
      const title = [titleOf(context, where?.name ?? ''), ...path].join(' › ');
      return {
        args: { target, where, path, opensBy: pressed.opensBy },
        title,
        replaces: pressed.step,
      };
    }
    const opener = declared ?? opening?.element;
    const aim = opening && opener && aimAt(context, opener);
    return (
      aim && {
        args: { ...aim.args, path, opensBy: 'hover' },
        title: [aim.title, ...path].join(' › '),
      }
    );
  }
}
