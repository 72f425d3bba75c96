import { unlessOdd } from '../dom/odd-elements.js';
import { closestAcross } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { mapInSteps, type Steps } from '../kernel/steps.js';
import { groupBy } from '../kernel/values.js';
import type { Control } from './controls.js';
import { ariaName } from './names/namer.js';
import { HEADING, ownBoxes, Sections } from './names/sections.js';
import { isReadable, textOf } from './names/text.js';
import { recordRowOf, ROW, rowTexts, rowTitle } from './records/rows.js';

export interface Named extends Control {
  name: string;
  /** The name for the user to read, if that is another. */
  shown?: string;
}

export interface Identified extends Named {
  /** Made from what the user sees, so it is the same after a reload or a re-render. */
  id: string;
  /** The name, with the row or section where others share the name. */
  title: string;
}

const PAGE_ID = 'page:';
const CONTEXT_MARK = '@';

/** Gives each control an id and a title that no other has. */
export function* identify(controls: readonly Named[]): Steps<Identified[]> {
  const sections = new Sections();
  const identified = yield* mapInSteps(controls, (control): Identified => ({
    ...control,
    id: baseId(control),
    title: control.shown ?? control.name,
  }));
  for (const alike of groupBy(identified, ({ id }) => id).values()) {
    yield* alike.length > 1
      ? tellApart(alike, sections)
      : mapInSteps(alike, (control) => unlessOdd(control.element, () => bindToRow(control)));
  }
  return identified;
}

/** Finds a control by an id from a time when it had look-alikes, such as other rows. */
export function findNowUnique(
  id: string,
  byId: (id: string) => Identified | undefined,
): Identified | undefined {
  const [base = '', context] = id.split(CONTEXT_MARK);
  const control = context === undefined ? undefined : byId(base);
  if (!control) return undefined;
  const texts = contextTexts(control, control.element, new Sections());
  return texts.some((_, at) => slug(texts.slice(0, at + 1).join(' ')) === context)
    ? control
    : undefined;
}

/** A lone "Delete" belongs to its row: its id must not press that of whichever row is there later. */
function bindToRow(control: Identified): void {
  const row = unshadowed(recordRowOf(control.element));
  const key = slug(row?.getAttribute('data-ctrlk-row') ?? (row && rowTitle(row)) ?? '');
  if (key && key !== slug(control.name) && !row?.closest('thead')) control.id += CONTEXT_MARK + key;
}

/** The id without its row or section. */
export function baseId({ kind, name }: Named): string {
  // "Inbox (12)" is the same link tomorrow.
  return `${PAGE_ID}${kind}:${slug(name.replace(/\(\d+\+?\)/g, '')) || encodeURIComponent(name)}`;
}

export function slug(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).join('-');
}

/** "Inbox (12)" is the same link tomorrow. */
export function isSameName(a: string, b: string): boolean {
  const keyOf = (name: string): string => slug(name.replace(/\(\d+\+?\)/g, '')) || name;
  return keyOf(a) === keyOf(b);
}

function* tellApart(alike: Identified[], sections: Sections): Steps {
  const boxes = ownBoxes(alike.map(({ element }) => element));
  const entries = yield* mapInSteps(alike, (control, index) => ({
    control,
    texts:
      unlessOdd(control.element, () => contextTexts(control, boxes[index] as Element, sections)) ??
      [],
  }));
  const seen = new Map<string, number>();
  const withOrdinal = (text: string, write: (count: number) => string): string => {
    const count = (seen.get(text) ?? 0) + 1;
    seen.set(text, count);
    return count > 1 ? text + write(count) : text;
  };
  const sharing = (keyOf: (texts: string[]) => string) => {
    const groups = groupBy(entries, ({ texts }) => keyOf(texts));
    return (texts: string[]): string =>
      groups.get(keyOf(texts))?.length === 1 ? keyOf(texts) : texts.join(' · ');
  };
  // An id takes the least that is unique, since later cells hold what changes: a status, "2 min ago".
  const [idContext, titleContext] = [sharing(([first = '']) => first), sharing(brief)];
  for (const { control, texts } of entries) {
    yield;
    const rowId = unshadowed(closestAcross(control.element, '[data-ctrlk-row]'))?.getAttribute(
      'data-ctrlk-row',
    );
    const context = titleContext(texts);
    control.id = withOrdinal(
      control.id + CONTEXT_MARK + slug(rowId ?? idContext(texts)),
      (count) => `~${count}`,
    );
    control.title = withOrdinal(
      context ? `${control.title} · ${context}` : control.title,
      (count) => ` (${count})`,
    );
  }
}

/** The first text, and the second too where the first is only a number or a code. */
function brief(texts: string[]): string {
  return texts.slice(0, /\d/.test(texts[0] ?? '') ? 2 : 1).join(' · ');
}

/** What sets a control apart: its row's first cells, its own box's heading or text, or its section. */
function contextTexts({ element, name }: Named, box: Element, sections: Sections): string[] {
  const isNews = (text: string | null | undefined): text is string =>
    Boolean(text && text !== name && isReadable(text));
  const row = closestAcross(element, ROW);
  const cells = row ? rowTexts(row, element).filter(isNews) : [];
  if (cells.length) return cells;
  const list = unshadowed(element).closest('li')?.parentElement;
  const parentItem = unshadowed(list)?.closest('li')?.firstElementChild;
  const menu = parentItem && !unshadowed(parentItem).contains(element) ? textOf(parentItem) : '';
  if (isNews(menu)) return [menu];
  const section = sections.around(element);
  if (box === element) {
    const before = unshadowed(element).previousElementSibling;
    const label = before && !unshadowed(before).matches('button') ? shorten(textOf(before)) : '';
    return [label === section ? '' : label, section].filter(isNews);
  }
  const heading = [...unshadowed(box).querySelectorAll(HEADING)].find(
    (candidate) => !candidate.contains(element),
  );
  const isInOwnSection = section !== sections.around(box);
  const own = [
    isInOwnSection ? section : '',
    heading && textOf(heading, element),
    ariaName(box),
  ].find(isNews);
  return [own ?? shorten(textOf(box, element)), isInOwnSection ? '' : section].filter(isNews);
}

function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40).replace(/\s\S*$|[\ud800-\udbff]$/, '')}…` : text;
}
