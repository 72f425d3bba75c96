import { queryAll, type PageRoot } from '../../dom/roots.js';
import { ancestorsOf, closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isText } from '../../kernel/errors.js';
import { dataRowOf, ROW } from '../../page/records/rows.js';
import { attributesFor, says, sign } from '../../signs/table.js';
import { MEANINGS, type Meaning } from './lessons.js';

/** One way to say what was pointed at, with all that it matches now. */
export interface Description {
  selector: string;
  matches: HTMLElement[];
  /** It counts places, and so breaks first when the page changes. */
  isByPlace: boolean;
}

const MOST_SCOPES = 3;
const MOST_LEVELS = 8;
/** What a build or a framework makes up anew: long runs of digits, hashes, and the prefixes of style libraries. */
const MADE_UP =
  /\d{3}|^(css|sc|jsx|ng|svelte|ember|react|radix|mui)-?\w*\d|^ng-|[:«]|[-_](?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{5,}$/i;

/** A class that tells a row's stripe or place, or a state. */
const PASSING = /(^|[-_]|row)(odd|even|alt|alternate|first|last)($|[-_]|row)|^(has|is)-/i;

const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\a ')}"`;

function classesOf(element: Element): string[] {
  const lasts = (name: string): boolean =>
    !MADE_UP.test(name) && !says('stateClass', name) && !PASSING.test(name);
  return [...unshadowed(element).classList].filter(lasts).map((name) => `.${CSS.escape(name)}`);
}

/** What an element says of itself, the most telling first. Nothing of a record goes into a description. */
function ownSelectors(element: Element): string[] {
  const own = unshadowed(element);
  const tag = CSS.escape(own.localName);
  const isInRecord = dataRowOf(element) ?? closestAcross(element, sign('private'));
  const id = own.getAttribute('id');
  const names = [
    ...attributesFor('testId'),
    'name',
    'role',
    ...(isInRecord ? [] : ['aria-label', 'title', 'alt']),
  ];
  const attributes = names.flatMap((name) => {
    const value = own.getAttribute(name);
    // A field's name, such as "address2", is the form's own, and no text of a record.
    const changing = name === 'name' && !isInRecord ? MADE_UP : /\d/;
    return value && !changing.test(value) && value.length < 60
      ? `${tag}[${name}=${quoted(value)}]`
      : [];
  });
  const pictureOf = (image: Element | null): string | undefined =>
    /\/?[a-z_-]+\.\w+$/i.exec(image?.getAttribute('src') ?? '')?.[0];
  const [picture, inner] = [pictureOf(own), pictureOf(own.querySelector(':scope > img'))];
  const call = /^[\w$. ]+\(/.exec(own.getAttribute('onclick') ?? '')?.[0];
  const classes = classesOf(element);
  return [
    id && !MADE_UP.test(id) && !(isInRecord && /\d/.test(id)) && `#${CSS.escape(id)}`,
    classes.length > 0 && tag + classes.join(''),
    ...attributes,
    picture && `${tag}[src$=${quoted(picture)}]`,
    inner && `${tag}:has(> img[src$=${quoted(inner)}])`,
    call && `${tag}[onclick^=${quoted(call)}]`,
    ...classes,
  ].filter(isText);
}

/** From the element up to a box that says something of itself: by kinds, by its column, and by places. */
function pathsTo(element: Element): { byKind: string[]; byPlace: string[] } {
  const [byKind, byPlace]: [string[], string[]] = [[], []];
  let [kinds, column, places] = ['', '', ''];
  let scopes = 0;
  for (
    let at: Element | null = element, level = 0;
    at && level < MOST_LEVELS && scopes < MOST_SCOPES;
    level++
  ) {
    const own: Element = unshadowed(at);
    const step = CSS.escape(own.localName) + classesOf(at).slice(0, 1).join('');
    const place = `:nth-child(${[...(own.parentElement ? unshadowed(own.parentElement).children : [])].indexOf(at) + 1})`;
    kinds = ` > ${step}${kinds}`;
    column = ` > ${step}${own.matches('td, th, [role=gridcell]') || !level ? place : ''}${column}`;
    places = ` > ${step}${place}${places}`;
    at = own.parentElement;
    const [scope = at && unshadowed(at).matches('body, table') ? unshadowed(at).localName : ''] = at
      ? ownSelectors(at)
      : [];
    if (!scope) continue;
    scopes++;
    byKind.push(...ownSelectors(element).map((each) => `${scope} ${each}`), scope + kinds);
    byPlace.push(scope + column, scope + places);
  }
  return { byKind, byPlace };
}

/** From the narrowest to the widest. Of those that match the same, the first is kept, which is the likeliest to last. */
export function descriptionsOf(element: HTMLElement, roots: readonly PageRoot[]): Description[] {
  const { byKind, byPlace } = pathsTo(element);
  const all: Description[] = [];
  for (const selector of [
    ...ownSelectors(element),
    ...byKind,
    ...byPlace,
    CSS.escape(unshadowed(element).localName),
  ]) {
    const matches = queryAll(roots, selector);
    const isKnown = all.some(
      (other) =>
        other.matches.length === matches.length &&
        other.matches.every((each, at) => each === matches[at]),
    );
    if (!isKnown && matches.includes(element))
      all.push({ selector, matches, isByPlace: byPlace.includes(selector) });
  }
  return all.sort((a, b) => a.matches.length - b.matches.length);
}

/** The place in `all` of the description to propose. */
export function likeliest(all: Description[], element: HTMLElement, meaning: Meaning): number {
  const [own] = classesOf(element).length
    ? ownSelectors(element).filter((each) => !each.startsWith('#'))
    : [];
  // A key has a column of its own, so there the place is what is meant.
  const isKind = ({ matches, isByPlace }: Description): boolean =>
    matches.length > 1 && (!isByPlace || meaning === 'recordKey' || meaning === 'recordLink');
  const places = {
    one: 0,
    some: all.findIndex(({ selector }) => selector === own),
    many: all.findIndex(isKind),
  };
  return Math.max(0, places[MEANINGS[meaning]]);
}

/** What a meaning is usually said of, around what was pointed at. */
export function subjectOf(element: HTMLElement, meaning: Meaning): HTMLElement {
  const around = (selector: string): HTMLElement | undefined =>
    closestAcross(element, selector) as HTMLElement | undefined;
  const repeated = (): HTMLElement | undefined =>
    [...ancestorsOf(element)].find((box) => {
      const {
        nextElementSibling: next,
        previousElementSibling: last,
        childElementCount,
        localName,
      } = unshadowed(box);
      return (
        childElementCount > 1 &&
        [next, last].some(
          (other) => other?.localName === localName && classesOf(other)[0] === classesOf(box)[0],
        )
      );
    }) as HTMLElement | undefined;
  const line = (): HTMLElement | undefined => around(ROW) ?? around('dl > dt') ?? repeated();
  switch (meaning) {
    case 'record': {
      const section = around('table:has(> tbody + tbody) > tbody');
      return section ?? line() ?? element;
    }
    case 'total':
      return (
        ([...ancestorsOf(element)].find((box) => /\d/.test(unshadowed(box).textContent ?? '')) as
          HTMLElement | undefined) ?? element
      );
    case 'searchBox':
    case 'filterBox':
      return (element as HTMLLabelElement).control ?? around('select') ?? element;
    case 'opensOnDoubleClick':
      return line() ?? element;
    case 'listHeader':
      return (
        around(ROW) ?? (element.firstElementChild ? element : (element.parentElement ?? element))
      );
    case 'list':
    case 'notAList':
      return around('table, [role=grid], [role=table]') ?? line()?.parentElement ?? element;
    default:
      return (
        around('a, button, [role=button], select, [contenteditable]') ??
        around('svg')?.parentElement ??
        element
      );
  }
}
