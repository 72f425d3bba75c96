import { isWithin } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import { isSameName } from '../../page/ids/id.js';
import { Sections } from '../../page/names/sections.js';
import { holdsSecret } from '../../page/privacy.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { addressOf, hrefOf, isActionName } from '../../page/screens/links.js';
import { controlsOf } from '../page-scans.js';
import {
  candidatesFor,
  isInDialog,
  marksOf,
  nameOfText,
  roleOf,
  type Candidate,
} from './candidates.js';
import { cellAround, cellsOfColumn, type FoundCell } from './cells.js';
import { alikeOnPage } from './resolve.js';
import { DISTINCTIONS, type Distinction, type RowPlace, type Target } from './target.js';

const MOST_COMPARED = 12;

/** Describes a control, or what only seems to be one, so that it is found again in its own record and in no other. */
export function describe(context: Context, element: Element): Target | undefined {
  const control = controlsOf(context)().controls.find((each) => each.element === element);
  const [text] = control
    ? []
    : candidatesFor(context, { role: 'text', name: nameOfText(element) }).filter((each) =>
        isWithin(element, each.element),
      );
  const target = control
    ? describeTarget(context, roleOf(control), control)
    : text && describeTarget(context, 'text', text);
  if (!target || !control) return target;
  return target.row
    ? { ...target, nameStart: undefined }
    : { ...target, owner: control.owner?.texts[0] ?? '' };
}

/** Describes a target by what sets it apart on the page as it is now. */
export function describeTarget(context: Context, role: Target['role'], own: Candidate): Target {
  const found = cellAround(context, own.element);
  const where: Target = {
    role,
    name: own.name,
    ...(isInDialog(own.element) && { inDialog: true }),
  };
  const described = found ? inRow(context, where, own, found) : onPage(context, where, own);
  // A row or a heading may show a card number.
  return holdsSecret(Object.values(described))
    ? { role, name: holdsSecret(own.name) ? '' : own.name, needs: ['context'] }
    : described;
}

function onPage(context: Context, where: Target, own: Candidate): Target {
  const all = alikeOnPage(context, where);
  const alike = all.filter(({ twinOf }) => !twinOf);
  const self = alike.find(({ element }) => element === (own.twinOf ?? own).element) ?? own;
  const sections = new Sections();
  const marks = marksOf(self, alike.includes(self) ? alike : [self], sections);
  const needs: Distinction[] = [];
  let left = alike;
  for (const mark of DISTINCTIONS) {
    const fewer =
      left.length > 1
        ? left.filter((each) => marksOf(each, alike, sections)[mark] === marks[mark])
        : left;
    if (fewer.length < left.length) needs.push(mark);
    left = fewer;
  }
  return {
    ...where,
    ...marks,
    ...(all.length > alike.length && { hasTwins: true }),
    ...(left.length <= 1 && hrefOf(own.element) && { leadsTo: kindOfScreen(hrefOf(own.element)) }),
    ...(needs.length > 0 && { needs }),
    ...(left.length > 1 && { place: [left.indexOf(self), left.length] }),
  };
}

function inRow(context: Context, where: Target, own: Candidate, found: FoundCell): Target {
  const row = found.place;
  if (where.role === 'cell' || where.role === 'text') return { ...where, row };
  const all = candidatesFor(context, where, found.cell);
  const at = all.findIndex(({ element }) => element === own.element);
  const inColumn = cellsOfColumn(found).slice(0, MOST_COMPARED);
  const nameStart = startIfData(
    where,
    row,
    inColumn.flatMap((cell) => candidatesFor(context, where, cell)[at] ?? []),
  );
  const alike =
    nameStart === undefined
      ? all.filter(({ name }) => isSameName(name, own.name))
      : all.filter(({ name }) => name.startsWith(nameStart));
  const place =
    alike.length > 1
      ? {
          place: [alike.findIndex(({ element }) => element === own.element), alike.length] as [
            number,
            number,
          ],
        }
      : {};
  return { ...where, row, ...(nameStart !== undefined && { nameStart }), ...place };
}

/**
 * Where a control is named by its record, as "SO-1042" or "Edit SO-1042" is, the words before that.
 * "Approve" in one row and "Revoke" in the next are no such names: each must be itself.
 */
function startIfData(
  { role, name }: Target,
  row: RowPlace,
  column: Candidate[],
): string | undefined {
  if (role === 'field' || role === 'input') return '';
  if (isActionName(name)) return undefined;
  const names = column.map((each) => each.name);
  const start =
    row.text && name.includes(row.text) ? name.slice(0, name.indexOf(row.text)) : undefined;
  // A subject may hold its record's number by chance.
  if (
    start !== undefined &&
    (!start ||
      names.length < 2 ||
      names.filter((other) => other.startsWith(start)).length > names.length / 2)
  )
    return start;
  const kinds = new Set(names).size;
  const screens = new Set(
    column.map(({ element }) => addressOf(element)).map((href) => href && kindOfScreen(href)),
  );
  const leadAlike = screens.size === 1 && !screens.has(undefined);
  const isVerb = !name.includes(' ') && !/\d/.test(name);
  const least = leadAlike ? 2 : Math.max(3, isVerb ? names.length : names.length * 0.6);
  if (kinds < least || (leadAlike && kinds === 2 && names.length > 2 && isVerb)) return undefined;
  const words = name.split(' ');
  const shared = words.findIndex((word, at) =>
    names.some((other) => other.split(' ')[at] !== word),
  );
  return words.slice(0, shared).join(' ');
}
