import { ancestorsOf } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import { isSameName } from '../../page/ids/id.js';
import { Sections } from '../../page/names/sections.js';
import { textOf } from '../../page/names/text.js';
import { hindranceTo, type Hindrance } from '../../page/states.js';
import { slicesOf } from '../view-services.js';
import { candidatesFor, isInDialog, marksOf, type Candidate } from './candidates.js';
import { cellAround, cellsAt } from './cells.js';
import { DISTINCTIONS, type RowPlace, type Target } from './target.js';

const MOST_NAMED = 3;

export type Reason = 'missing' | 'several' | Hindrance;

/** Exactly one match, or why there is none, also in the user's words. */
export type Found =
  | { match: Candidate; reason?: undefined; problem?: undefined }
  | { match?: undefined; reason: Reason; problem: string };

export interface Lookup {
  /** The id that the control or field had. */
  id?: string;
  /** The row to look in, in place of the described one. */
  row?: string;
}

/** Where a described control is now, if it can be used. */
export function resolve(context: Context, target: Target, lookup?: Lookup): Found {
  return ifReady(context, locate(context, target, lookup));
}

/** As `resolve`, whatever state the control is in. */
export function locate(context: Context, target: Target, lookup: Lookup = {}): Found {
  if (target.role === 'page') return { match: { element: document.body, id: '', name: '' } };
  const all = target.row
    ? matchesInRow(context, lookup, target, target.row)
    : matchesOnPage(context, target);
  return exactlyOne(context, all, target.place);
}

export function ifReady({ i18n }: Context, found: Found): Found {
  const reason = found.match && hindranceTo(found.match.element);
  return reason ? { reason, problem: i18n.t('macro.notThere') } : found;
}

/** With a `place`, there must be as many as there were. */
export function exactlyOne({ i18n }: Context, all: Candidate[], place?: Target['place']): Found {
  const [at = 0, count = 1] = Array.isArray(place) ? place : [];
  const match = all.length === count ? all[at] : undefined;
  if (match) return { match };
  if (!all.length) return { reason: 'missing', problem: i18n.t('macro.notThere') };
  const sections = new Sections();
  const names = all.slice(0, MOST_NAMED).map((each) => {
    const { section, context } = marksOf(each, all, sections);
    return [each.name, context ?? section].filter(Boolean).join(' · ');
  });
  const words = { wanted: count, count: all.length, found: names.join('; ') };
  return { reason: 'several', problem: i18n.t('macro.otherMatches', words) };
}

/** Those of the same role and name, in no list of records, and in a dialog if the target was. */
export function alikeOnPage(context: Context, where: Target): Candidate[] {
  return candidatesFor(context, where).filter(
    ({ name, element }) =>
      isSameName(name, where.name) &&
      isInDialog(element) === Boolean(where.inDialog) &&
      !cellAround(context, element),
  );
}

function matchesOnPage(context: Context, where: Target): Candidate[] {
  const alike = alikeOnPage(context, where);
  const sections = new Sections();
  let left = alike;
  for (const mark of DISTINCTIONS) {
    const isNeeded = where.needs?.includes(mark);
    if (!isNeeded && (left.length < 2 || where[mark] === undefined)) continue;
    const fewer = left.filter((each) => {
      const own = marksOf(each, alike, sections)[mark];
      // With no others left, nothing says how far its own box reaches.
      const isAround =
        mark === 'context' &&
        alike.length === 1 &&
        [...ancestorsOf(each.element)]
          .slice(1, 4)
          .some((box) => textOf(box).includes(where.context ?? '\0'));
      return own === where[mark] || isAround;
    });
    if (isNeeded || fewer.length) left = fewer;
  }
  return left;
}

function matchesInRow(
  context: Context,
  { id: target = '', row }: Lookup,
  where: Target,
  place: RowPlace,
): Candidate[] {
  const cells = cellsAt(context, place, row);
  if (where.role === 'cell')
    return cells.map((element) => ({ element, id: target, name: textOf(element) }));
  const fits = ({ name }: Candidate): boolean =>
    where.nameStart === undefined ? isSameName(name, where.name) : name.startsWith(where.nameStart);
  const inCells = cells.flatMap((cell) => candidatesFor(context, where, cell)).filter(fits);
  if (inCells.length || where.role !== 'field' || row !== undefined) return inCells;
  // The lines of another record are other rows, so there a line's field goes by its id.
  const isOtherScreen = !place.list?.startsWith(`${slicesOf(context).scope()}\n`);
  return isOtherScreen || !place.text
    ? candidatesFor(context, where).filter(({ id }) => id === target)
    : [];
}
