import { unlessOdd } from '../dom/odd-elements.js';
import type { PageRoot } from '../dom/roots.js';
import { unshadowed } from '../dom/unshadowed.js';
import type { I18n } from '../kernel/i18n.js';
import { mapInSteps, type Steps } from '../kernel/steps.js';
import { findControls, type Control } from './controls.js';
import { baseId, findNowUnique, identify, type Identified, type Named } from './identify.js';
import { ariaName, humanize, Namer } from './names/namer.js';
import { HEADING } from './names/sections.js';
import { shownName } from './names/shown-name.js';
import { isReadable, textOf, tidy } from './names/text.js';

/** The page's controls with their titles and ids, as they were at one moment. */
export interface ControlScan {
  controls: Identified[];
  /** Controls for which no title could be found. */
  unnamed: Control[];
  get(id: string): Identified | undefined;
}

/** `fieldName` gives a widget's label for its main control, and null for its other parts. */
export function* scanControls(
  roots: readonly PageRoot[],
  i18n: I18n,
  fieldName: (element: Element) => string | null | undefined,
): Steps<ControlScan> {
  const namer = new Namer(roots);
  const named = yield* mapInSteps(yield* findControls(roots), (control) => ({
    ...control,
    name: unlessOdd(control.element, () => {
      const isMarked = unshadowed(control.element).hasAttribute('data-ctrlk');
      const own = isMarked ? undefined : fieldName(control.element);
      return own === undefined ? nameOf(control, namer, i18n) : own;
    }),
  }));
  const kept = withoutHiddenTwins(named.filter((each): each is Named => Boolean(each.name)));
  const controls = yield* identify(
    yield* mapInSteps(kept, (control) => ({
      ...control,
      shown: unlessOdd(control.element, () => shownName(control, i18n)),
    })),
  );
  numberSameTitles(controls);
  const byId = new Map<string, Identified>();
  yield* mapInSteps(controls, (control) => {
    const marked = unshadowed(control.element).getAttribute('data-ctrlk-id');
    if (marked && !byId.has(marked)) control.id = marked;
    byId.set(control.id, control);
  });
  /** The first release named a widget's control by itself, and not by its widget. */
  const byOwnName = (id: string): Identified | undefined => {
    const [found, another] = id.startsWith('page:field:')
      ? controls.filter(
          (each) =>
            each.kind === 'field' && baseId({ ...each, name: namer.nameOf(each.element) }) === id,
        )
      : [];
    return another ? undefined : found;
  };
  return {
    controls,
    unnamed: named.filter(
      ({ name, kind }) => name === '' && kind !== 'heading' && kind !== 'region',
    ),
    get: (id) => byId.get(id) ?? findNowUnique(id, (base) => byId.get(base)) ?? byOwnName(id),
  };
}

/** A cog and a link may both be shown as "Settings", though their ids differ. */
function numberSameTitles(controls: Identified[]): void {
  const keyOf = ({ kind, title }: Identified): string => `${kind} ${title}`;
  const renamed = new Set(controls.filter(({ name, shown = name }) => shown !== name));
  const counts = new Map<string, number>(
    renamed.size ? controls.flatMap((each) => (renamed.has(each) ? [] : [[keyOf(each), 1]])) : [],
  );
  for (const control of renamed) {
    const count = (counts.get(keyOf(control)) ?? 0) + 1;
    counts.set(keyOf(control), count);
    if (count > 1) control.title += ` (${count})`;
  }
}

function nameOf({ element, kind }: Control, namer: Namer, i18n: I18n): string {
  const marked = tidy(unshadowed(element).getAttribute('data-ctrlk'));
  if (marked) return marked;
  if (kind === 'heading') return [textOf(element)].find(isReadable) ?? '';
  if (kind !== 'region') return namer.nameOf(element);
  const role = unshadowed(element).getAttribute('role') ?? unshadowed(element).localName;
  if (role === 'main') return ariaName(element) || i18n.t('landmark.main');
  return (
    ariaName(element) ||
    (role.startsWith('nav') ? i18n.t('landmark.navigation') : nameById(element))
  );
}

/** A section with no caption to go to, whose id is made of words. */
function nameById(section: Element): string {
  const own = unshadowed(section);
  const id = own.matches('section, article, fieldset') ? (own.getAttribute('id') ?? '') : '';
  if (!/^\p{L}[\p{L}_-]{2,}$/u.test(id) || /^(app|root)$/.test(id) || own.querySelector(HEADING))
    return '';
  const legend = own.querySelector('legend');
  return legend ? textOf(legend) : humanize(id);
}

/** Responsive pages hold their navigation twice, once hidden. */
function withoutHiddenTwins(controls: Named[]): Named[] {
  const keyOf = ({ name, element }: Named): string =>
    `${name}\n${unshadowed(element).getAttribute('href')}`;
  const shown = new Set(
    controls
      .filter(({ isCollapsed, element }) => !isCollapsed && element.localName === 'a')
      .map(keyOf),
  );
  return controls.filter((control) => !control.isCollapsed || !shown.has(keyOf(control)));
}
