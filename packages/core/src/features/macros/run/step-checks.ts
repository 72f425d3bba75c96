import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import { isSameKind } from '../../../page/outcomes/shapes.js';
import { isPrivate } from '../../../page/privacy.js';
import { PageActivity } from '../../../page/settling/activity.js';
import { screenShape } from '../../../services/outcomes/hearing.js';
import { pageShows } from '../../../services/records.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { cellsAt, gridsFor } from '../../../services/targets/cells.js';
import { ifReady, type Found } from '../../../services/targets/resolve.js';
import type { WidgetValue } from '../../../widgets/widget.js';
import { hasValue, refusalOf } from '../../../widgets/write.js';
import { findTarget, widgetOf } from '../find-target.js';
import { argsOf, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { targetKindOf } from './page-steps.js';
import type { Turn } from './progress.js';
import { matters } from './step-kinds.js';

/** Finds a step's target, and gives what is wrong while it cannot be acted on. */
export function readyTarget(context: Context, step: MacroStep, turn: Turn): Found {
  const { i18n } = context;
  const args = argsOf(step);
  // Two lists are never one screen, however alike their addresses are.
  if (
    args.screen !== undefined &&
    matters(step) &&
    !isSameKind(args.screen, screenShape(), isInList(args))
  )
    return { reason: 'missing', problem: i18n.t('macro.otherScreen') };
  if (args.where?.showsRow && turn.name && !pageShows(context, turn.name))
    return { reason: 'missing', problem: i18n.t('macro.otherRecord', { name: turn.name }) };
  const found = findTarget(context, args, targetKindOf(step));
  // The end of a transition shows a control with no change to the DOM.
  if (!found.match) pageWatcherOf(context).invalidate();
  return found.reason === 'missing'
    ? { ...found, problem: i18n.t('macro.notThere') }
    : ifReady(context, found);
}

/** A virtual grid draws a cell only once it has been scrolled to. */
export async function bringIntoSight(
  context: Context,
  { where, row, added }: PageTarget,
): Promise<void> {
  const place = added ? undefined : where?.row;
  if (!place?.list || cellsAt(context, place, row).length) return;
  const [grid, another] = gridsFor(context, place);
  const id = row ?? place.id;
  if (!grid || another || id === undefined || (row === undefined && grid.storageKey !== place.list))
    return;
  if (!grid.adapter.getRowElements(id).length) await grid.adapter.seekRow(id);
  grid.adapter.ensureColumnVisible(place.column);
}

/** Before a press, each value that must still be in its field is read again. */
export async function checkWritten(
  context: Context,
  args: PageTarget,
  pressed: HTMLElement,
  turn: Turn,
  activity: PageActivity,
): Promise<void> {
  const { form } = pressed as HTMLButtonElement;
  const { written: all = {} } = turn;
  const submits = form && pressed.matches('input, [type=submit], button:not([type])');
  const wanted = (args.checks ?? (submits ? Object.keys(all) : [])).flatMap(
    (target) => (Object.hasOwn(all, target) && all[target]) || [],
  );
  if (wanted.length) await activity.rest('fields');
  for (const written of wanted) {
    const { match } = findTarget(context, written, 'field');
    const widget = match && widgetOf(context, match);
    const value = written.value as WidgetValue;
    if (!widget || hasValue(widget, value)) continue;
    const { message } = refusalOf(widget, value, {
      i18n: context.i18n,
      isPrivate: isPrivate(match.element),
    });
    throw new CtrlKError(
      'value-refused',
      context.i18n.t('macro.valueLost', { label: match.name, reason: message }),
    );
  }
}

/** Whether pressing it leaves this app or tab, where no further step could run. */
export function leavesApp(element: HTMLElement): boolean {
  const { type, form } = element as HTMLButtonElement;
  const leaver = element.matches('a[href]') ? element : type === 'submit' ? form : undefined;
  const url =
    leaver &&
    new URL(leaver.getAttribute('href') ?? leaver.getAttribute('action') ?? '', location.href);
  return Boolean(
    url?.protocol.startsWith('http') &&
    (url.origin !== location.origin || leaver?.getAttribute('target') === '_blank'),
  );
}

function isInList({ where, added }: PageTarget): boolean {
  return Boolean(where?.row && !added && where.role !== 'field');
}
