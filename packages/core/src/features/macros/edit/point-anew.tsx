import { closestAcross, isWithin, targetOf } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { isPrivate } from '../../../page/privacy.js';
import { fieldAtOf } from '../../../services/page-scans.js';
import { cellAround } from '../../../services/targets/cells.js';
import { describeTarget } from '../../../services/targets/describe.js';
import { controlNear } from '../../../services/use-widgets.js';
import { dockWhileShown, StatusBar } from '../../../ui/status-bar.js';
import { optionsOf } from '../../../widgets/options.js';
import type { Widget } from '../../../widgets/widget.js';
import { argsOf, isEdit, isPageStep, keepAsText, mapStepValues, type MacroStep } from '../macro.js';
import { aimAt, type Aim } from '../record/aim.js';
import { optionsToKeep } from '../record/edit-so-far.js';
import { QUOTED, wordsFor } from '../step-field.js';

/** All that a page may take for a press. */
const PRESS_EVENTS =
  'pointerdown pointerup mousedown mouseup click dblclick touchstart touchend'.split(' ');

type NewAim = Pick<Aim, 'title' | 'args'> & { widget?: Widget };

/** A key pressed on the page as a whole, and a pause for a command, have no target. */
export function canPoint(step: MacroStep): boolean {
  const args = isPageStep(step.commandId) ? argsOf(step) : undefined;
  return args?.where ? args.where.role !== 'page' : Boolean(args?.target);
}

/**
 * Gives one of `steps` the target that the user clicks, or presses Enter on. The page hears neither.
 * `onEnd` is also called when the user gives up.
 */
export function pointAnew(
  context: Context,
  lifetime: Lifetime,
  step: MacroStep,
  steps: MacroStep[],
  onEnd: () => void,
): void {
  const { i18n, keys, ui, windows } = context;
  const pointing = new Lifetime();
  const stop = lifetime.add(() => pointing.end());
  const end = (): void => {
    stop();
    onEnd();
  };
  const show = dockWhileShown(ui, pointing);
  const say = (detail?: string): unknown =>
    show(
      <StatusBar
        part="pointing"
        text={i18n.t('macro.pointNow', { title: step.title })}
        detail={detail}
        actions={[{ title: i18n.t('dialog.cancel'), run: end }]}
      />,
    );
  const take = (element: Element | null | undefined): void => {
    const aim = element && aimFor(context, step, element);
    if (!aim) {
      say(i18n.t('macro.pointElsewhere'));
      return;
    }
    retarget(context, step, steps, aim);
    end();
  };
  const onPress = (event: Event): void => {
    const element = targetOf(event);
    if (!event.isTrusted || closestAcross(element, 'ctrlk-root')) return;
    event.stopImmediatePropagation();
    // A touch that is cancelled neither scrolls nor clicks.
    if (/mouse|click/.test(event.type)) event.preventDefault();
    if (event.type === 'click') take(element);
  };
  pointing.add(
    windows.each((view, life) => {
      for (const type of PRESS_EVENTS) life.listen(view, type, onPress, true);
    }),
  );
  pointing.add(
    keys.dispatcher.grabbers.add((event) => {
      if (event.key === 'Escape') end();
      else if (event.key === 'Enter') take(targetOf(event));
      return event.key !== 'Tab';
    }),
  );
  say();
}

/** Nothing for what such a step cannot act on, as a value cannot be given to a button. */
function aimFor(context: Context, step: MacroStep, element: Element): NewAim | undefined {
  if (step.commandId === 'page.cell') return cellAim(context, element);
  if (!isEdit(step) && step.commandId !== 'page.enter') return aimAt(context, element);
  const control = controlNear(context, element);
  // The step's value would be stored for a private field.
  if (!control || (isEdit(step) && isPrivate(control))) return undefined;
  const field = fieldAtOf(context)(control);
  // The boxes of a list share one name, and each is its own row's.
  if (!field || (control.matches('[type=checkbox]') && cellAround(context, control))) {
    const aim = aimAt(context, element);
    return aim?.args.where?.role === 'input' ? aim : undefined;
  }
  const { id, label, controls, widget } = field;
  const parts = [widget.box, ...controls];
  if (!closestAcross(element, 'label') && !parts.some((part) => part && isWithin(part, element)))
    return undefined;
  const where = describeTarget(context, 'field', { element: controls[0], id, name: label, field });
  return { title: label, widget, args: { target: id, where } };
}

function cellAim(context: Context, element: Element): NewAim | undefined {
  const found = cellAround(context, element);
  if (!found) return undefined;
  const { column } = found.place;
  const own = { element: found.cell, id: `cell:${column}`, name: '' };
  const columns = found.grid?.adapter.getColumns();
  return {
    title: columns?.find(({ colId }) => colId === column)?.headerName ?? column,
    args: { target: own.id, where: describeTarget(context, 'cell', own) },
  };
}

function retarget(
  { i18n }: Context,
  step: MacroStep,
  steps: MacroStep[],
  { title, widget, args: { target, where } }: NewAim,
): void {
  const { target: previous, where: before, path = [] } = argsOf(step);
  if (isEdit(step)) {
    // The same code may mean something else in another field, so an option goes by its words.
    const options = widget && optionsOf(widget);
    step.args = mapStepValues(step, (value) => {
      if (typeof value !== 'string') return value;
      const words = wordsFor(step, value);
      const next = options?.find((option) => option[1] === words)?.[0] ?? words;
      if (next !== value) keepAsText(step, next);
      return next;
    });
    Object.assign(argsOf(step), { words: undefined, options: widget && optionsToKeep(widget) });
    if (step.commandId === 'page.edit' && !widget?.assign) step.commandId = 'page.set';
    // What read the old field again before a press now reads this one.
    for (const { checks } of steps.filter(canPoint).map(argsOf))
      if (checks?.includes(previous) && !checks.includes(target)) checks.push(target);
  }
  // The page must still show the row's record before the step acts.
  if (where && !where.row && before?.showsRow) where.showsRow = true;
  const args = Object.assign(argsOf(step), { target, where });
  // These told of the old target.
  for (const name of ['screen', 'added', 'isOptional', 'submits', 'requests'])
    Reflect.deleteProperty(args, name);
  delete step.evidence;
  const label = [title, ...path].join(' › ');
  step.title = QUOTED.test(step.title)
    ? step.title.replace(QUOTED, (_all, open, _old, close) => `${open}${label}${close}`)
    : i18n.t(isEdit(step) ? 'macro.edit' : 'macro.press', { label, title: label });
}
