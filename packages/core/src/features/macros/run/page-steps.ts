import { IS_COMPLETE } from '../../../build-kind.js';
import { focusInPlace } from '../../../dom/focus.js';
import { asOwnInput } from '../../../dom/own-input.js';
import { doubleClick, openContextMenu, press } from '../../../dom/press.js';
import { pressKey, sendKey } from '../../../dom/typing.js';
import { unshadowed } from '../../../dom/unshadowed.js';
import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { textOf } from '../../../page/names/text.js';
import { isPrivate } from '../../../page/privacy.js';
import { PageActivity } from '../../../page/settling/activity.js';
import { addBuiltIns, type BuiltIn } from '../../../services/built-in.js';
import { choose } from '../../../services/choose.js';
import { pageWatcherOf } from '../../../services/shared.js';
import type { Candidate } from '../../../services/targets/candidates.js';
import { write } from '../../../services/use-widgets.js';
import { writeValue } from '../../../widgets/native-values.js';
import { reveal } from '../../../widgets/sections.js';
import type { WidgetValue, Writing } from '../../../widgets/widget.js';
import { findTarget, widgetOf } from '../find-target.js';
import { MANUAL, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { wordsOf } from '../record/edit-so-far.js';
import { editCell } from './cell-editor.js';
import { wantedOf } from './wanted-value.js';

/** Time for an app to show that it has acted on a key. */
const KEY_MS = 500;

export function targetKindOf({ commandId }: Pick<MacroStep, 'commandId'>): 'field' | 'control' {
  return ['page.edit', 'page.set', 'page.amend', 'page.enter', MANUAL].includes(commandId)
    ? 'field'
    : 'control';
}

/** What the pointer and the keys do to the page, as commands, so that playback and undo treat them like any other. */
export function addPageSteps(context: Context, lifetime: Lifetime): void {
  const { i18n } = context;
  const found = (step: PageTarget, kind: 'field' | 'control' = 'control'): Candidate => {
    const { match, problem } = findTarget(context, step, kind);
    if (!match) throw new CtrlKError('element-gone', problem);
    return match;
  };

  /** `isShown` is false for `page.edit`, which holds a control's own value. Each is a promise, so that undo waits too. */
  const change = async (step: PageTarget, isShown: boolean): Promise<PageTarget | undefined> => {
    const match = found(step, 'field');
    const widget = widgetOf(context, match);
    if (!widget) throw new CtrlKError('element-gone', i18n.t('discovery.gone'));
    const before = {
      ...step,
      value: widget.read(),
      markup: widget.markup?.(),
      words: wordsOf(widget),
      edit: undefined,
    };
    const { value, splice, markup } = wantedOf(context, widget, step);
    const isAppsWrite = context.hooks.run('field:write', false, {
      element: match.element,
      value: splice ? value : step.value,
    });
    if (!isAppsWrite && (isShown || widget.assign)) {
      const writeIt = (wanted: WidgetValue, writing: Writing): unknown =>
        splice && widget.splice
          ? widget.splice(splice, writing)
          : widget.write?.(wanted, { ...writing, words: step.words });
      await write(context, lifetime, { ...widget, write: writeIt }, value, markup);
    } else if (!isAppsWrite) typeAsFirstRelease(match, step);
    return (match.field?.controls ?? [match.element]).some(isPrivate) ? undefined : before;
  };
  /** It recorded the text typed into a widget's input, and the option as a step of its own. */
  const typeAsFirstRelease = (
    { field, element }: Candidate,
    { target, value }: PageTarget,
  ): void => {
    const part = field?.onceKnownAs(target) ?? element;
    reveal(part);
    part.focus({ preventScroll: true });
    if (!writeValue(part, value)) throw new CtrlKError('macro-failed', i18n.t('view.valueRefused'));
  };
  const changeCell = (step: PageTarget): Promise<unknown> =>
    editCell(context, lifetime, () => findTarget(context, step, 'control').match?.element, step);
  const setter = (
    id: BuiltIn['id'],
    execute: (step: PageTarget) => unknown,
    back: (before: PageTarget) => unknown,
  ): BuiltIn => {
    const reverse = (before: unknown): unknown => before && back(before as PageTarget);
    return { id, hidden: true, execute, undo: reverse, redo: reverse };
  };
  const show = (step: PageTarget): unknown => change(step, true);

  const markOption = (step: PageTarget): HTMLElement => {
    const { element } = found(step);
    const [option, another] = [...element.querySelectorAll('option')].filter(
      (each) => textOf(each) === step.option,
    );
    if (!option || another)
      throw new CtrlKError('macro-failed', i18n.t('macro.noItem', { item: String(step.option) }));
    writeValue(element, element.matches('[multiple]') ? [option.value] : option.value);
    return option;
  };
  const pressEnter = (step: PageTarget): void => {
    const { element } = found(step, 'field');
    const { form } = element as HTMLInputElement;
    pressKey(element, 'Enter', () => asOwnInput(() => unshadowed(form)?.requestSubmit()));
  };
  const pressRecordedKey = async (step: PageTarget): Promise<void> => {
    const { element, field } = found(step);
    const { key = '', ...more } = step.press ?? {};
    const { code, ctrlKey, altKey, shiftKey, metaKey } = more;
    const target = field?.widget.element ?? element;
    const watching = new Lifetime();
    if (step.where?.role !== 'page') focusInPlace(target, lifetime);
    const moment = new PageActivity(pageWatcherOf(context), watching).now();
    const send = (type: 'keydown' | 'keypress' | 'keyup'): boolean =>
      sendKey(target, type, String(key), { code, ctrlKey, altKey, shiftKey, metaKey });
    const types = (key.length === 1 || key === 'Enter') && !ctrlKey && !metaKey;
    // Some apps follow which keys are down, and never read `ctrlKey`.
    const sendModifiers = (type: 'keydown' | 'keyup'): void => {
      const held = { Control: ctrlKey, Alt: altKey, Shift: shiftKey, Meta: metaKey };
      const flags = type === 'keydown' ? { ctrlKey, altKey, shiftKey, metaKey } : {};
      for (const [name, isHeld] of Object.entries(held))
        if (isHeld) sendKey(target, type, name, { ...flags, code: `${name}Left` });
    };
    if (IS_COMPLETE) sendModifiers('keydown');
    const isUnhandled = send('keydown') && (!types || send('keypress'));
    send('keyup');
    if (IS_COMPLETE) sendModifiers('keyup');
    const hasActed = !isUnhandled || (await waitFor(watching, KEY_MS, () => moment.hasMoved()));
    watching.end();
    if (!hasActed) throw new CtrlKError('macro-failed', i18n.t('macro.keyIgnored'));
  };
  const presser = (id: BuiltIn['id'], execute: (step: PageTarget) => unknown): BuiltIn => ({
    id,
    hidden: true,
    execute,
  });

  addBuiltIns(context, lifetime, 'category.macros', [
    presser('page.press', (step) => press(found(step).element)),
    presser('page.doubleClick', (step) =>
      doubleClick(step.option ? markOption(step) : found(step).element),
    ),
    presser('page.contextMenu', (step) => openContextMenu(found(step).element)),
    presser('page.choose', (step) => choose(context, lifetime, found(step).element, step)),
    presser('page.enter', pressEnter),
    presser('page.key', pressRecordedKey),
    setter('page.edit', (step) => change(step, false), show),
    setter('page.set', show, show),
    setter('page.amend', show, show),
    setter('page.cell', changeCell, changeCell),
  ]);
}
