import { groupBy } from '../../../kernel/values.js';
import { holdsWords, numbered } from '../../../page/ids/id.js';
import { isSameText } from '../../../page/records/named-by.js';
import { isActionName, mayAct, namesAction } from '../../../page/screens/links.js';
import type { RowPlace } from '../../../services/targets/target.js';
import { says } from '../../../signs/table.js';
import {
  argsOf,
  isEdit,
  isPageStep,
  isPress,
  MANUAL,
  parameterIn,
  parametersOf,
  playsAsEdit,
  type MacroStep,
} from '../macro.js';
import { openingOf } from '../open-step.js';
import type { PageTarget } from '../page-target.js';
import { labelOf, wordsFor } from '../step-field.js';

/** A value of a macro that a column can take the place of. Steps are given by their places. */
export interface Slot {
  key: string;
  label: string;
  /** What the recording has: as it was typed, and as it then read. */
  recorded: string[];
  parameter?: string;
  /** The steps that put it into a field, and those whose longer text holds it. */
  edits: number[];
  mentions: number[];
  /** The steps that choose by it: in the row that it names, or among the suggestions of a look-up. */
  picks: number[];
  /** Those of them that choose the record: by its row, its link among a search's results, or its address. */
  finds: number[];
  isPrivate?: boolean;
}

const TEXT_KEY = 'text:';
const SHORTEST_LOOK_UP = 2;

const holds = (text: string | undefined, part: string): boolean =>
  Boolean(part && text?.toLowerCase().includes(part.toLowerCase()));
const placesIn = (steps: MacroStep[], fits: (step: MacroStep, at: number) => unknown): number[] =>
  steps.flatMap((step, at) => (isPageStep(step.commandId) && fits(step, at) ? at : []));

/** The row of a list that a step acts in. One that the macro has added is found by that. */
export function listRowOf(step: MacroStep): RowPlace | undefined {
  const { where, added } = isPageStep(step.commandId) ? argsOf(step) : ({} as PageTarget);
  return added ? undefined : where?.row;
}

/** What a press chooses: an item of a menu or a list box, or the control's own name. */
export function choiceOf(step: MacroStep): string {
  const { path, option, where } = argsOf(step);
  return option ?? path?.at(-1) ?? where?.name ?? '';
}

export function typedIn(step: MacroStep): string {
  const { value, edit } = argsOf(step);
  return [(playsAsEdit(step) ? edit?.added : value) ?? ''].flat().join(', ');
}

export function isSearchBox(step: MacroStep): boolean {
  return isEdit(step) && (Boolean(step.isSearch) || says('filters', labelOf(step)));
}

function isPrivateField(step: MacroStep): boolean {
  const role = step.commandId === MANUAL && argsOf(step).where?.role;
  return role === 'field' || role === 'input';
}

/** Each of the steps that act in the same row as one of these. */
function inRowsOf(steps: MacroStep[], named: number[]): number[] {
  const rows = named.flatMap((at) => listRowOf(steps[at] as MacroStep) ?? []);
  return placesIn(steps, (step, at) => {
    const row = listRowOf(step);
    return (
      named.includes(at) || (row && rows.some(({ id, text }) => id === row.id && text === row.text))
    );
  });
}

/** Whether a press after a search box only sends the search: by its name, or since the browser then asked for a page. */
export function sendsSearch(step: MacroStep): boolean {
  const [name, arrival] = [choiceOf(step), step.evidence?.arrival];
  const onlyAsks =
    step.sendsQuery && arrival && !arrival.redirects && !mayAct(name) && !says('saves', name);
  return says('filters', name) || says('confirms', name) || Boolean(onlyAsks);
}

/** After a search has been sent, the press that leads on from its results. Nothing if the app went to the record by itself. */
export function resultAfter(steps: MacroStep[], from: number): number | undefined {
  const [edit, send, next] = steps.slice(from, from + 3);
  if (!edit || !send || !next || !isSearchBox(edit) || !isPress(send) || !isPress(next))
    return undefined;
  const isSent = send.commandId === 'page.enter' || sendsSearch(send);
  const isResult =
    argsOf(next).where?.role === 'link' && !listRowOf(next) && !isActionName(choiceOf(next));
  return isSent && isResult && !send.evidence?.arrival?.redirects ? from + 2 : undefined;
}

function findsAmong(steps: MacroStep[], picks: number[]): number[] {
  return picks.filter(
    (at) => listRowOf(steps[at] as MacroStep) || resultAfter(steps, at - 2) === at,
  );
}

function picksAfter(steps: MacroStep[], from: number): number[] {
  const edit = steps[from] as MacroStep;
  const typed = typedIn(edit).trim();
  const [nextEdit = Infinity] = placesIn(steps, (step, at) => at > from && isEdit(step));
  const isNamed = (step: MacroStep, at: number): boolean => {
    const row = listRowOf(step);
    const names = [choiceOf(step), row?.text ?? ''];
    if (at === resultAfter(steps, from)) return holdsWords(choiceOf(step), typed);
    if (!row)
      return (
        at === from + 1 &&
        isPress(step) &&
        step.commandId !== 'page.enter' &&
        step.commandId !== 'page.key' &&
        typed.length >= SHORTEST_LOOK_UP &&
        holds(names[0], typed) &&
        !namesAction(choiceOf(step)) &&
        !says('filters', choiceOf(step))
      );
    if (at > nextEdit) return names.some((name) => isSameText(name, typed));
    return isSearchBox(edit) || Boolean(step.keyColumn) || names.some((name) => holds(name, typed));
  };
  // A field in a row is no search for that row.
  if (!typed || listRowOf(edit)) return [];
  return inRowsOf(steps, placesIn(steps, (step, at) => at > from && isNamed(step, at)).slice(0, 1));
}

/** Every use of a text of the recording. */
export function slotOfText(steps: MacroStep[], text: string): Slot | undefined {
  const edits = placesIn(
    steps,
    (step) =>
      isEdit(step) &&
      [typedIn(step), wordsFor(step, typedIn(step))].some((each) => isSameText(each, text)),
  );
  const mentions = placesIn(
    steps,
    (step, at) =>
      isEdit(step) &&
      !edits.includes(at) &&
      holdsWords(typedIn(step), text) &&
      typedIn(step).includes(text),
  );
  const named = placesIn(
    steps,
    (step) =>
      holdsWords(listRowOf(step)?.text ?? '', text) ||
      (isPress(step) && holdsWords(choiceOf(step), text)),
  );
  const picks = inRowsOf(steps, [...named, ...edits.flatMap((at) => picksAfter(steps, at))]);
  if (!edits.length && !mentions.length && !picks.length) return undefined;
  return {
    key: TEXT_KEY + text,
    label: text,
    recorded: [text],
    edits,
    mentions,
    picks,
    finds: findsAmong(steps, picks),
  };
}

function fieldSlots(steps: MacroStep[]): Slot[] {
  const fields = groupBy(
    placesIn(steps, (step) => isEdit(step) || isPrivateField(step)),
    (at) => {
      const step = steps[at] as MacroStep;
      const { target, where } = argsOf(step);
      return (
        parameterIn(typedIn(step), step) ?? `${target}\n${where?.row?.id}\n${where?.row?.column}`
      );
    },
  );
  const slots = Array.from(fields.values(), (edits): Slot => {
    const step = steps[edits[0] as number] as MacroStep;
    const picks = picksAfter(steps, edits[0] as number);
    const typed = typedIn(step);
    const words = wordsFor(step, typed);
    const chosen = picks.slice(0, 1).map((at) => choiceOf(steps[at] as MacroStep));
    return {
      key: '',
      // A field in a line that the macro adds is called by its column alone.
      label: argsOf(step).added ? (labelOf(step).split(' · ')[0] as string) : labelOf(step),
      // An option's id says nothing, and any column of numbers may hold it.
      recorded: [words !== typed && /^\d+$/.test(typed) ? '' : typed, words, ...chosen].filter(
        Boolean,
      ),
      parameter: parameterIn(typedIn(step), step),
      edits,
      mentions: [],
      picks,
      finds: findsAmong(steps, picks),
      isPrivate: isPrivateField(step),
    };
  });
  const labels = numbered(
    slots.map(({ label }) => label),
    (count) => ` (${count})`,
  );
  return slots.map((slot, at) => ({
    ...slot,
    label: labels[at] as string,
    key: `field:${labels[at]}`,
  }));
}

/** The records that a macro opens by number, its fields, its other parameters, and the rows that it acts in without having searched for them. */
export function slotsOf(steps: MacroStep[]): Slot[] {
  const fields = fieldSlots(steps);
  const parameters = parametersOf(steps)
    .filter((name) => !fields.some(({ parameter }) => parameter === name))
    .map((name): Slot => ({
      key: `$${name}`,
      label: `$${name}`,
      parameter: name,
      recorded: [],
      edits: [],
      mentions: [],
      picks: [],
      finds: [],
    }));
  const rowTexts = placesIn(
    steps,
    (step, at) => listRowOf(step) && !fields.some(({ picks }) => picks.includes(at)),
  ).map((at) => listRowOf(steps[at] as MacroStep)?.text ?? '');
  const rows = [...new Set(rowTexts)].flatMap((text) => slotOfText(steps, text) ?? []);
  const opened = steps.flatMap((step, at): Slot[] => {
    const { shape, number = '' } = openingOf(step) ?? {};
    if (!shape) return [];
    const recorded = [number, shape.pattern.replace('{number}', number)];
    return [
      {
        key: `open:${at}`,
        label: shape.title,
        recorded,
        edits: [],
        mentions: [],
        picks: [at],
        finds: [at],
      },
    ];
  });
  return [...opened, ...fields, ...parameters, ...rows];
}

export function slotByKey(steps: MacroStep[], slots: Slot[], key = ''): Slot | undefined {
  return (
    slots.find((slot) => slot.key === key) ??
    (key.startsWith(TEXT_KEY) ? slotOfText(steps, key.slice(TEXT_KEY.length)) : undefined)
  );
}
