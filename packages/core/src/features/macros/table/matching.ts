import { isRecord, withPlaces } from '../../../kernel/values.js';
import { isSameName } from '../../../page/ids/id.js';
import { isSameText } from '../../../page/records/named-by.js';
import { isPress, type Macro, type MacroStep } from '../macro.js';
import { saves } from '../run/step-kinds.js';
import type { Reading, Table } from '../run/tables.js';
import { choiceOf, listRowOf, slotByKey, slotOfText, slotsOf, type Slot } from './slots.js';

/** What is done with one column. */
export interface ColumnUse {
  /** The key of its slot. None leaves the column out. */
  slot?: string;
  reading?: Reading;
  fieldReading?: Reading;
  /** An empty cell empties its field. */
  clears?: boolean;
  /** Lines with the same cell here are the details of one record. */
  groups?: boolean;
}

/** By header. */
export type KeptMatching = [header: string, use: ColumnUse][];

const isNamed = ({ label, parameter }: Slot, name: string): boolean =>
  isSameName(label, name) || (parameter !== undefined && isSameName(parameter, name));

/** By a field's label, a parameter's name, or a text of the recording. */
export function slotNamed(steps: MacroStep[], slots: Slot[], name: string): Slot | undefined {
  return slots.find((slot) => isNamed(slot, name)) ?? slotOfText(steps, name);
}

/** Completes the uses that are `known`: with the fields that the macro sets, and then with those that it passes over and what it chooses by pressing. */
export function matchColumns(
  table: Table,
  steps: MacroStep[],
  known: (ColumnUse | undefined)[],
): ColumnUse[] {
  const slots = slotsOf(steps);
  const isPassed = ({ edits: [first = -1] }: Slot): unknown => steps[first]?.isPassed;
  const uses = matchFields(
    table,
    slots.filter((slot) => !isPassed(slot)),
    known,
  );
  // A drop-down that CtrlK does not know is recorded as presses, and every line would get that choice.
  const choices = steps
    .filter(
      (step) =>
        isPress(step) && !listRowOf(step) && !saves(step) && step.evidence?.screen === undefined,
    )
    .map(choiceOf);
  for (const [at, use] of withPlaces(uses)) {
    if (use.slot || known[at]) continue;
    const text = choices.findLast(
      (each) => each && table.lines.some((line) => isSameText(each, line[at] ?? '')),
    );
    const passed = slots.find((slot) => isPassed(slot) && isNamed(slot, table.columns[at] ?? ''));
    const key = passed?.key ?? (text && slotOfText(steps, text)?.key);
    if (key && !uses.some(({ slot }) => slot === key)) use.slot = key;
  }
  return uses;
}

/** By header, and then by the line that says what was recorded. */
function matchFields(
  { columns, lines }: Table,
  slots: Slot[],
  known: (ColumnUse | undefined)[],
): ColumnUse[] {
  const uses = columns.map((_, at) => ({ ...known[at] }));
  const freeSlots = (): Slot[] => slots.filter(({ key }) => !uses.some(({ slot }) => slot === key));
  const freeColumns = (): number[] => uses.flatMap(({ slot }, at) => (slot || known[at] ? [] : at));
  for (const at of freeColumns())
    (uses[at] as ColumnUse).slot = freeSlots().find((slot) =>
      isNamed(slot, columns[at] as string),
    )?.key;

  const isRecorded = (slot: Slot | undefined, cell = ''): boolean =>
    Boolean(slot?.recorded.some((text) => isSameText(text, cell)));
  const [open, left] = [freeColumns(), freeSlots()];
  if (!open.length || !left.length) return uses;
  const scores = lines.map(
    (cells) => slots.filter((slot) => cells.some((cell) => isRecorded(slot, cell))).length,
  );
  const best = Math.max(...scores);
  // One equal cell of many may be chance.
  const cells =
    best >= Math.min(2, slots.length, columns.length) ? lines[scores.indexOf(best)] : undefined;
  for (const at of cells ? open : []) {
    const [slot, another] = left.filter((each) => isRecorded(each, cells?.[at]));
    const rivals = open.filter((other) => isRecorded(slot, cells?.[other]));
    if (slot && !another && rivals.length === 1) (uses[at] as ColumnUse).slot = slot.key;
  }
  return uses;
}

/** What was kept for these headers, as far as the macro still has those values. */
export function keptUses(
  steps: MacroStep[],
  slots: Slot[],
  { columns }: Table,
): (ColumnUse | undefined)[] {
  const { matching } = steps[0] ?? {};
  const kept = Array.isArray(matching) ? matching.filter(Array.isArray) : [];
  return columns.map((header) => {
    const use = kept.find(([name]) => name === header)?.[1];
    return isRecord(use) && (!use.slot || slotByKey(steps, slots, String(use.slot)))
      ? use
      : undefined;
  });
}

/** How a sheet writes its dates is not kept, since the next may come from elsewhere. */
export function withMatching(macro: Macro, { columns }: Table, uses: ColumnUse[]): Macro {
  const matching = columns.map((header, at): KeptMatching[number] => [
    header,
    { ...uses[at], reading: undefined },
  ]);
  return { ...macro, steps: macro.steps.map((step, at) => (at ? step : { ...step, matching })) };
}
