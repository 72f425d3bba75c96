import { closestAcross } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import { opensSubmenu } from '../../../page/menus.js';
import { FIELD } from '../../../page/names/namer.js';
import type { Heard } from '../../../page/outcomes/heard.js';
import { Hearing, screenShape } from '../../../services/outcomes/hearing.js';
import { addedRowsOf } from '../added-rows.js';
import { argsOf, isPress, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { aimAt } from './aim.js';
import { CellEdits } from './cells.js';
import { FieldEdits } from './fields.js';
import { itemAround, MenuChoices } from './menus.js';
import { OutcomeNotes } from './outcomes.js';
import { watchNotice } from './passing-notices.js';
import { StepList } from './step-list.js';

const TITLES = {
  'page.press': 'macro.press',
  'page.doubleClick': 'macro.doubleClick',
  'page.contextMenu': 'macro.contextMenu',
  'page.choose': 'macro.choose',
  'page.enter': 'macro.enter',
  'page.key': 'macro.key',
} as const;

export type PressCommand = keyof typeof TITLES;

/** A press as it stood when the user began it. */
export interface Intent {
  commandId: PressCommand;
  element: Element;
  title: string;
  args: PageTarget;
  isControl: boolean;
  isInPopup: boolean;
  /** How many changes of fields had been seen. */
  editCount: number;
  /** The step that opened its menu. */
  replaces?: MacroStep;
  keys?: string;
  hearing: Hearing;
  /** The fields that were there before it. */
  fieldsBefore: Element[];
  isOnlyNotice?(heard: Heard): boolean;
}

/** Turns what the pointer and the keys press into steps. */
export class Presses {
  readonly menus: MenuChoices;
  private isFirstOnPage = true;

  constructor(
    private readonly context: Context,
    private readonly steps: StepList,
    private readonly fields: FieldEdits,
    private readonly cells: CellEdits,
    private readonly outcomes: OutcomeNotes,
  ) {
    this.menus = new MenuChoices(context);
  }

  /** Whether a press there counts only by the edit that follows. */
  isPartOfEdit(element: Element): boolean {
    const label = closestAcross(element, 'label') as HTMLLabelElement | undefined;
    const isOnField = closestAcross(
      element,
      `:is(${FIELD}):not([role=combobox], [role=listbox]), option, [type=checkbox], [type=radio]`,
    );
    return Boolean(isOnField ?? label?.control) || this.fields.holds(element);
  }

  /** `'none'` for an item that only opens a submenu. */
  intentAt(element: Element, commandId: PressCommand = 'page.press'): Intent | 'none' | undefined {
    const item = commandId === 'page.press' ? itemAround(element) : undefined;
    const choice = item && this.menus.choiceOf(item, this.steps.last);
    if (item && choice && opensSubmenu(item)) return 'none';
    const aim = choice ? { ...choice, isControl: true } : aimAt(this.context, element);
    return aim && this.intentOf(element, choice ? 'page.choose' : commandId, aim);
  }

  /** No script can work in a window that the last press has opened, so that press becomes the user's to do. */
  leaveLastToUser(): void {
    const { steps, context } = this;
    const { last } = steps;
    if (!last || !isPress(last)) return;
    steps.remove(last);
    steps.addManual(context.i18n.t('macro.inWindow', { title: last.title }), {
      args: argsOf(last),
    });
  }

  intentOf(
    element: Element,
    commandId: PressCommand,
    aim: Pick<Intent, 'title' | 'args' | 'isControl' | 'replaces' | 'keys'> & { element?: Element },
  ): Intent {
    const { fields } = this;
    fields.look();
    const isInPopup = fields.isInPopup(element);
    const checks = isInPopup ? [] : fields.stillSet();
    const { element: control = element, args, replaces } = aim;
    const addedRows = addedRowsOf(this.context);
    const added = replaces
      ? argsOf(replaces).added
      : args.where && addedRows.describe(args.where, control);
    return {
      ...aim,
      commandId,
      element,
      isInPopup,
      editCount: fields.count,
      args: { ...this.steps.withRecord(args), checks, added, screen: screenShape() },
      hearing: this.outcomes.prepare(control),
      fieldsBefore: addedRows.fieldsNow(),
      isOnlyNotice: watchNotice(control, args, this.isFirstOnPage),
    };
  }

  add(intent: Intent, at = performance.now()): MacroStep {
    const { commandId, element, title, args, isInPopup, editCount, replaces, keys } = intent;
    const { fields, steps } = this;
    const words = { title, label: title, keys: keys ?? '' };
    const step: MacroStep = {
      commandId,
      title: this.context.i18n.t(keys && !title ? 'macro.keyAlone' : TITLES[commandId], words),
      args: [JSON.parse(JSON.stringify(args))],
    };
    // The widget has acted before the press was over, and its edit stands for both.
    if (isInPopup && fields.count > editCount) return step;
    steps.remove(replaces);
    steps.add(step);
    this.outcomes.follow(step, intent.hearing, at, (heard) => {
      if (intent.isOnlyNotice?.(heard)) argsOf(step).isOptional = true;
    });
    this.isFirstOnPage = false;
    if (!isInPopup) addedRowsOf(this.context).notePress(argsOf(step), intent.fieldsBefore);
    this.menus.noteStep(step);
    this.cells.notePress(element, step);
    if (isInPopup) fields.notePress(element, step);
    else fields.forget();
    return step;
  }
}
