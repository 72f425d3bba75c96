import { unlessOdd } from '../../dom/odd-elements.js';
import { closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { ariaName, Namer } from '../names/namer.js';
import { HEADING, ownBoxes, Sections } from '../names/sections.js';
import { isReadable, shorten, textOf } from '../names/text.js';
import { firstText, firstTexts, recordRowOf, ROW } from '../records/rows.js';
import { mayAct } from '../screens/links.js';
import { parentItemText } from './context.js';
import { baseId, CONTEXT_MARK, leastUnique, numbered, rowMarkOf, slug } from './id.js';
import { baseIdOfControl, type Identified, type Named } from './identify.js';

/** The control that an earlier release gave this id, when a context was whatever stood beside it. */
export function findByReleasedId(
  id: string,
  controls: readonly Identified[],
): Identified | undefined {
  const [base, context] = id.split(CONTEXT_MARK);
  const alike = controls.filter((each) => !each.showsOnHover && baseIdOfControl(each) === base);
  const [only, another] = alike;
  if (!only) return undefined;
  if (another) return alike[releasedContexts(alike).indexOf(context ?? '\0')];
  // With no context it was the page's own, which a record's Delete must not stand in for.
  if (context === undefined)
    return rowKeyOf(only) || (only.owner && mayAct(only.name)) ? undefined : only;
  // It may have had look-alikes then, such as other rows.
  const texts = contextTexts(only, only.element, new Sections());
  const contexts = [
    rowKeyOf(only),
    ...texts.map((_, at) => slug(texts.slice(0, at + 1).join(' '))),
  ];
  return contexts.includes(context) ? only : undefined;
}

function rowKeyOf({ element, name }: Named): string | undefined {
  const row = unshadowed(recordRowOf(element));
  const key = slug(row?.getAttribute('data-ctrlk-row') ?? (row && firstText(row)) ?? '');
  return key && key !== slug(name) && !row?.closest('thead') ? key : undefined;
}

function releasedContexts(alike: readonly Named[]): string[] {
  const [boxes, sections] = [ownBoxes(alike.map(({ element }) => element)), new Sections()];
  const texts = alike.map(
    (control, at) =>
      unlessOdd(control.element, () => contextTexts(control, boxes[at] as Element, sections)) ?? [],
  );
  const least = leastUnique(texts, ([first = '']) => first);
  return numbered(
    alike.map(({ element }, at) => slug(rowMarkOf(element) ?? least[at] ?? '')),
    (count) => `~${count}`,
  );
}

/** What sets a control apart: its row's first cells, its own box's heading or text, or its section. */
function contextTexts({ element, name }: Named, box: Element, sections: Sections): string[] {
  const isNews = (text: string | null | undefined): text is string =>
    Boolean(text && text !== name && isReadable(text));
  const row = closestAcross(element, ROW);
  const cells = row ? firstTexts(row, element).filter(isNews) : [];
  if (cells.length) return cells;
  const menu = parentItemText(element);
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

/** The first release named a widget's control by itself, and not by its widget. */
export function findByOwnName(
  id: string,
  controls: readonly Identified[],
  namer: Namer,
): Identified | undefined {
  const fields = id.startsWith('page:field:')
    ? controls.filter(({ kind }) => kind === 'field')
    : [];
  const [found, another] = fields.filter(
    ({ kind, element }) => baseId({ kind, name: namer.nameOf(element) }) === id,
  );
  return another ? undefined : found;
}
