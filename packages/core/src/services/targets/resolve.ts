import { queryAll } from '../../dom/roots.js';
import { ancestorsOf } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { pressableSelector } from '../../page/controls.js';
import { holdsWords, isSameName } from '../../page/ids/id.js';
import { Namer } from '../../page/names/namer.js';
import { Sections } from '../../page/names/sections.js';
import { textOf } from '../../page/names/text.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { addressOf, hrefOf, isActionName } from '../../page/screens/links.js';
import { hindranceTo, isDisabled, type Hindrance } from '../../page/states.js';
import { pageWatcherOf } from '../shared.js';
import { slicesOf } from '../view-services.js';
import {
  candidatesFor,
  candidatesInCell,
  isInDialog,
  marksOf,
  type Candidate,
} from './candidates.js';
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
  /** The row to look in, in place of the described one. A match there may have no id. */
  row?: string;
}

/** Where a described control is now, if it can be used. */
export function resolve(context: Context, target: Target, lookup?: Lookup): Found {
  const found = ifReady(context, locate(context, target, lookup));
  const isOff = found.reason === 'missing' && !target.row && hasDisabled(context, target.name);
  return isOff ? { reason: 'disabled', problem: context.i18n.t('target.disabled') } : found;
}

/** As `resolve`, whatever state the control is in. */
export function locate(context: Context, target: Target, lookup: Lookup = {}): Found {
  if (target.role === 'page') return { match: { element: document.body, id: '', name: '' } };
  if (target.row)
    return exactlyOne(context, matchesInRow(context, lookup, target, target.row), target.place);
  // An earlier release told controls apart that do the same.
  const alike = alikeOnPage(context, target);
  const found = exactlyOne(context, matchesAmong(alike, target), target.place);
  const own = alike.filter(({ twinOf }) => !twinOf);
  // A macro takes no new copy of a button for the one that it knows, though the markup is the same.
  const mayMerge =
    lookup.id === undefined || target.hasTwins || own.every(({ element }) => addressOf(element));
  return found.match || own.length === alike.length || !mayMerge
    ? found
    : exactlyOne(context, matchesAmong(own, target), target.place);
}

export function ifReady({ i18n }: Context, found: Found): Found {
  const reason = found.match && hindranceTo(found.match.element);
  return reason ? { reason, problem: i18n.t(`target.${reason}`) } : found;
}

/** With a `place`, there must be as many as there were. */
export function exactlyOne({ i18n }: Context, all: Candidate[], place?: Target['place']): Found {
  const [at = 0, count = 1] = Array.isArray(place) ? place : [];
  const match = all.length === count ? all[at] : undefined;
  if (match) return { match };
  if (!all.length) return { reason: 'missing', problem: i18n.t('target.missing') };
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
    ({ name, element, id, field }) =>
      (isSameName(name, where.name) || (id === where.testId && field?.ownLabel === where.name)) &&
      isInDialog(element) === Boolean(where.inDialog) &&
      !cellAround(context, element),
  );
}

function matchesAmong(alike: Candidate[], where: Target): Candidate[] {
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
          .some((box) => holdsWords(textOf(box), where.context ?? ''));
      return own === where[mark] || isAround;
    });
    if (isNeeded || fewer.length) left = fewer;
  }
  const leadsThere = ({ element }: Candidate): unknown =>
    hrefOf(element) && kindOfScreen(hrefOf(element)) === where.leadsTo;
  if (left.length > 1 && left.some(leadsThere)) left = left.filter(leadsThere);
  return left.filter(
    ({ owner }) => where.owner === undefined || where.owner === (owner?.texts[0] ?? ''),
  );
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
    where.nameStart === undefined
      ? isSameName(name, where.name)
      : name.startsWith(where.nameStart) &&
        (name === where.name ||
          where.role === 'field' ||
          where.role === 'input' ||
          !isActionName(name));
  // A run over rows asks again after each change, and has no use for ids.
  const candidatesIn = row === undefined ? candidatesFor : candidatesInCell;
  const inCells = cells.flatMap((cell) => candidatesIn(context, where, cell)).filter(fits);
  if (inCells.length || where.role !== 'field' || row !== undefined) return inCells;
  // The lines of another record are other rows, so there a line's field goes by its id.
  const isOtherScreen = !place.list?.startsWith(`${slicesOf(context).scope()}\n`);
  return isOtherScreen || !place.text
    ? candidatesFor(context, where).filter(({ id }) => id === target)
    : [];
}

/** A disabled control is not among those of the page. */
function hasDisabled(context: Context, name: string): boolean {
  const roots = pageWatcherOf(context).roots();
  const namer = new Namer(roots);
  return queryAll(roots, pressableSelector()).some(
    (each) => isDisabled(each) && isRendered(each) && isSameName(namer.nameOf(each), name),
  );
}
