import { isText } from '../../../kernel/errors.js';
import { holdsWords } from '../../../page/ids/id.js';
import { readYesOrNo } from '../../../widgets/choices.js';
import { isBlank, type WidgetValue } from '../../../widgets/widget.js';
import { argsOf, isEdit, isPress, playsAsEdit, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import type { PlannedStep } from '../run/plan.js';
import { QUOTED } from '../step-field.js';
import type { Feed, SheetPlan } from './sheet-plan.js';
import { choiceOf, isSearchBox, typedIn } from './slots.js';

/** A step of one line, with the cell that it is yet to be fitted to. */
export interface LineStep extends PlannedStep {
  /** Its place in the macro. */
  place: number;
  fills?: { feed: Feed; cell: string; recorded: MacroStep };
  finds?: { feed: Feed; cell: string };
}

/** The same step with another value. An addition to a text stays one. */
export function withValue(step: MacroStep, value: WidgetValue): PageTarget {
  const args = argsOf(step);
  const adds = playsAsEdit(step) && !isBlank(value);
  return {
    ...args,
    value,
    edit: adds ? { ...args.edit, added: value as string | string[] } : undefined,
    markup: undefined,
    shown: undefined,
    words: undefined,
  };
}

/** Nothing for a step that an empty cell leaves out. */
function fitted(step: LineStep, feed: Feed, cell: string, sheet: SheetPlan): LineStep | undefined {
  const { slot, use, header } = feed;
  const { place } = step;
  const [text = ''] = slot.recorded;
  const isEmpty = !isText(cell);
  if (slot.finds.includes(place)) step = { ...step, finds: { feed, cell } };
  if (slot.mentions.includes(place))
    return { ...step, args: [withValue(step, typedIn(step).split(text).join(cell))] };
  if (slot.edits.includes(place)) {
    // The cell of a private field is gone once the page has been left, and the user then types it.
    if (isEmpty && slot.isPrivate) return step;
    // A record must not be opened with no search for it.
    if (isEmpty && !use.clears && !slot.finds.length) return undefined;
    const commandId = slot.isPrivate ? 'page.set' : step.commandId;
    // In a form that the macro has opened, the cell is meant to replace what is there.
    const wasEmpty =
      sheet.steps.slice(0, place).some(isPress) || isSearchBox(step)
        ? undefined
        : argsOf(step).wasEmpty;
    const fills = { feed, cell, recorded: sheet.steps[place] as MacroStep };
    return { ...step, commandId, fills, args: [{ ...withValue(step, cell), wasEmpty }] };
  }
  if (!slot.picks.includes(place) || isEdit(step)) return step;
  const title = step.title.replace(
    QUOTED,
    (_, open: string, __, close: string) => open + header + close,
  );
  if (step.finds) return { ...step, title };
  return isEmpty ? undefined : { ...step, title, args: [choosing(step, text, cell.trim())] };
}

/** A look-up's suggestion must be the cell itself. A control that only holds the text keeps its other words. */
function choosing(step: MacroStep, text: string, cell: string): PageTarget {
  const { path, option, where, ...args } = argsOf(step);
  const name =
    holdsWords(choiceOf(step), text) && choiceOf(step).startsWith(text)
      ? cell
      : holdsWords(choiceOf(step), text)
        ? choiceOf(step).replace(text, () => cell)
        : cell;
  if (path) return { ...args, where, path: [...path.slice(0, -1), name] };
  if (option) return { ...args, where, option: name };
  return {
    ...args,
    target: '',
    where: where && { role: where.role, inDialog: where.inDialog, name },
  };
}

/** The steps that enter one record: its first line, and the detail steps again for each further one. */
export function stepsForLines(
  sheet: SheetPlan,
  lines: string[][],
  layOut: (params: Record<string, unknown>) => PlannedStep[],
): LineStep[] {
  const stepsOf = (cells: string[]): LineStep[] => {
    const params = sheet.feeds.flatMap(({ slot: { parameter }, at }) =>
      parameter ? [[parameter, typedAs(sheet, parameter, cells[at] ?? '')]] : [],
    );
    return layOut(Object.fromEntries(params)).flatMap((planned, place) => {
      let step: LineStep | undefined = { ...planned, place };
      for (const feed of sheet.feeds) step &&= fitted(step, feed, cells[feed.at] ?? '', sheet);
      return step && (step.fills || !step.isPassed) ? step : [];
    });
  };
  const [first = [], ...more] = lines.map(stepsOf);
  const { from = 0, to = 0 } = sheet.details() ?? {};
  return [
    ...first.filter(({ place }) => place < to),
    ...more.flat().filter(({ place }) => place >= from && place < to),
    ...first.filter(({ place }) => place >= to),
  ];
}

/** A command's parameter may stand for a number, or for yes or no. */
function typedAs({ steps }: SheetPlan, parameter: string, cell: string): unknown {
  const type = steps.find(({ types }) => types?.[parameter])?.types?.[parameter];
  if (type === 'boolean') return readYesOrNo(cell) ?? cell;
  return type === 'number' && isText(cell) && Number.isFinite(Number(cell)) ? Number(cell) : cell;
}
