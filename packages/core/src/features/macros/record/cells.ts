import { layerOf } from '../../../dom/layer.js';
import { closestAcross, drawnWithin, isWithin } from '../../../dom/tree.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import { textOf, tidy } from '../../../page/names/text.js';
import { holdsSecret, isPrivate } from '../../../page/privacy.js';
import { cellAround, type FoundCell } from '../../../services/targets/cells.js';
import { describeTarget } from '../../../services/targets/describe.js';
import type { FoundWidget } from '../../../widgets/drivers.js';
import { CONTROL } from '../../../widgets/widget.js';
import { findTarget } from '../find-target.js';
import type { MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { editorOf } from '../run/cell-editor.js';
import type { Aim } from './aim.js';
import { contentOf, editOf, isAllSelected, type EditSoFar } from './edit-so-far.js';
import { StepList } from './step-list.js';

/** The keys with which a grid changes the cell with the focus, and opens no editor. */
const CHANGES_CELL = /^(Delete|Backspace|v|x)$/;

interface Turn {
  aim: Aim;
  /** The cell as it was first drawn, which a press that is still being judged is on. */
  firstCell: Element;
  textBefore: string;
  opensBy: PageTarget['opensBy'];
  /** The clicks and keys that opened the editor, which the edit replaces. */
  presses: MacroStep[];
  editor?: EditSoFar & Pick<FoundWidget, 'controls'>;
  isCancelled?: boolean;
  mayChange?: boolean;
}

/** Records an edit of a cell whose grid draws an editor only while it is being edited. */
export class CellEdits {
  private turn?: Turn;

  constructor(
    private readonly context: Context,
    private readonly steps: StepList,
  ) {}

  /** Whether an editor is open, whose keys and clicks are part of the edit. */
  get isEditing(): boolean {
    return Boolean(this.turn?.editor?.widget.element.isConnected);
  }

  /** Returns whether the event is an editor's own. */
  hear(element: Element, event: Event): boolean {
    const { context } = this;
    const { key } = event as Partial<KeyboardEvent>;
    this.look();
    const { turn } = this;
    if (turn?.editor && this.isEditing) {
      const { editor } = turn;
      const isInside =
        [turn.aim.element, editor.widget.box ?? editor.widget.element].some((box) =>
          isWithin(box, element),
        ) ||
        closestAcross(element, '[role=listbox], [role=option]') ||
        (layerOf(element, turn.aim.element) &&
          !cellAround(context, element) &&
          editor.pattern !== 'text');
      if (key === 'Escape') turn.isCancelled = true;
      if (event.type === 'beforeinput' && isAllSelected(element, String(editor.widget.read())))
        editor.isReplaced = true;
      if (isInside) return true;
      this.finish();
    }
    if (!['pointerdown', 'keydown', 'focusin'].includes(event.type)) return false;
    const found = cellAround(context, element);
    if (found?.cell !== this.turn?.aim.element) {
      const isPlain = found && !drawnWithin(found.cell, CONTROL).some(isRendered);
      const own = found && { element: found.cell, id: `cell:${found.place.column}`, name: '' };
      const args = isPlain &&
        own && { target: own.id, where: describeTarget(context, 'cell', own) };
      this.turn = args
        ? {
            aim: { element: found.cell, title: columnName(found), args, isControl: false },
            firstCell: found.cell,
            textBefore: textOf(found.cell, undefined, Infinity),
            opensBy: 'press',
            presses: [],
          }
        : undefined;
    }
    if (this.turn && key)
      Object.assign(this.turn, { opensBy: 'doubleClick', mayChange: CHANGES_CELL.test(key) });
    return false;
  }

  /** A press on the cell, which may turn out to open its editor. */
  notePress(element: Element, step: MacroStep): boolean {
    const { turn } = this;
    if (!turn || ![turn.aim.element, turn.firstCell].some((cell) => isWithin(cell, element)))
      return false;
    turn.presses.push(step);
    if (step.commandId !== 'page.press') turn.opensBy = 'doubleClick';
    if (turn.editor) this.steps.remove(...turn.presses.splice(0));
    return true;
  }

  look(): void {
    const { turn } = this;
    if (!turn) return;
    const { aim } = turn;
    // Some grids draw the cell anew in order to edit it.
    if (!aim.element.isConnected)
      aim.element = findTarget(this.context, aim.args, 'control').match?.element ?? aim.element;
    const found = turn.editor ? undefined : editorOf(this.context, turn.aim.element);
    if (found) {
      const before = contentOf(found.widget);
      // An editor that a letter opens starts with that letter in the place of the value.
      turn.editor = {
        ...found,
        before,
        isReplaced: tidy(String(before.value), Infinity) !== turn.textBefore,
      };
      this.steps.remove(...turn.presses.splice(0));
    }
    if (turn.editor && this.isEditing) turn.editor.last = contentOf(turn.editor.widget);
    else if (turn.editor || (turn.mayChange && this.textNow(turn) !== turn.textBefore))
      this.finish();
  }

  /** Also for an editor that is still open, since what the user does next will close it. */
  finish(): void {
    const { turn, context } = this;
    if (!turn || (!turn.editor && !turn.mayChange)) return;
    const { aim, editor, textBefore, opensBy } = turn;
    const shown = this.isEditing ? undefined : this.textNow(turn);
    this.turn = undefined;
    const isTyped = editor?.widget.element.matches('input:not([role=combobox]), textarea');
    const value =
      editor && (isTyped || shown === undefined) ? (editor.last?.value ?? '') : (shown ?? '');
    const isUntouched = editor
      ? value === editor.before?.value && (shown ?? textBefore) === textBefore
      : shown === textBefore;
    if (turn.isCancelled || isUntouched) return;
    this.steps.remove(...turn.presses);
    const label = aim.title;
    if (editor?.controls.some(isPrivate) || holdsSecret(value)) {
      this.steps.addManual(context.i18n.t('macro.edit', { label }), {
        name: label,
        isSecret: true,
      });
      return;
    }
    const found = editor && editOf(editor, { value });
    const edit = typeof found === 'object' ? found : undefined;
    this.steps.addEdit({
      commandId: 'page.cell',
      title: context.i18n.t(edit ? 'macro.amend' : 'macro.edit', { label }),
      args: [
        { ...aim.args, value, edit, opensBy, shown: shown === textBefore ? undefined : shown },
      ],
    });
  }

  private textNow({ aim }: Turn): string {
    const cell = aim.element.isConnected
      ? aim.element
      : findTarget(this.context, aim.args, 'control').match?.element;
    return cell ? textOf(cell, undefined, Infinity) : '';
  }
}

function columnName({ grid, place: { column } }: FoundCell): string {
  return grid?.adapter.getColumns().find(({ colId }) => colId === column)?.headerName ?? column;
}
