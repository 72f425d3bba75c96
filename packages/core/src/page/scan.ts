import { unlessOdd } from '../dom/odd-elements.js';
import { queryAll, type PageRoot } from '../dom/roots.js';
import { unshadowed } from '../dom/unshadowed.js';
import type { I18n } from '../kernel/i18n.js';
import { finish, mapInSteps, type Steps } from '../kernel/steps.js';
import { findControls, type Control } from './controls.js';
import { findGuesses, type Guess } from './guesses.js';
import { identify, type Identified, type Named } from './ids/identify.js';
import { findByOwnName, findByReleasedId } from './ids/migrate-ids.js';
import { nameOf, type Name, type Naming } from './names/name-of.js';
import { Namer } from './names/namer.js';
import { isReadable, textOf } from './names/text.js';

/** The page's controls with their titles and ids, as they were at one moment. */
export interface ControlScan {
  controls: Identified[];
  /** Controls for which no title could be found. */
  unnamed: Control[];
  get(id: string): Identified | undefined;
}

type Read = Control & Partial<Name>;

const hasName = (control: Read): control is Control & Name => Boolean(control.name);
const lacksName = ({ name, kind }: Read): boolean =>
  name === '' && kind !== 'heading' && kind !== 'region';

function nameAll(controls: Control[], naming: Naming): Steps<Read[]> {
  return mapInSteps(controls, (control) => ({
    ...control,
    ...unlessOdd(control.element, () => nameOf(control.element, naming, control.kind)),
  }));
}

export function* scanControls(
  roots: readonly PageRoot[],
  i18n: I18n,
  fieldName: Naming['fieldName'],
): Steps<ControlScan> {
  const namer = new Namer(roots);
  const named = yield* nameAll(yield* findControls(roots), { i18n, namer, fieldName });
  const controls = yield* identify(withoutHiddenTwins(named.filter(hasName)));
  numberSameTitles(controls.filter(({ twinOf }) => !twinOf));
  const byId = new Map<string, Identified>();
  yield* mapInSteps(controls, (control) => {
    const marked = unshadowed(control.element).getAttribute('data-ctrlk-id');
    if (marked && !byId.has(marked)) control.id = marked;
    if (!control.twinOf) byId.set(control.id, control);
  });
  return {
    controls,
    unnamed: named.filter(lacksName),
    get: (id) =>
      byId.get(id) ?? findByReleasedId(id, controls) ?? findByOwnName(id, controls, namer),
  };
}

/**
 * What `scanControls` finds in a box that holds no field and no frame, but without ids, which take the
 * whole page. Nothing, if the rest of the page may decide whether one of them counts.
 */
export function scanBox(
  roots: readonly PageRoot[],
  i18n: I18n,
  box: HTMLElement,
): { controls: Named[]; unnamed: Control[] } | undefined {
  const found = finish(findControls(roots, box));
  const mayBeHiddenTwin = ({ isCollapsed, element }: Control): boolean =>
    isCollapsed &&
    (unshadowed(element).hasAttribute('href') || queryAll(roots, 'a:not([href])').length > 0);
  if (found.some(mayBeHiddenTwin)) return undefined;
  const named = finish(nameAll(found, { i18n, namer: new Namer(roots) }));
  return { controls: named.filter(hasName), unnamed: named.filter(lacksName) };
}

/** Guesses have ids of their own kind, so that they never make a real control's id ambiguous. */
export function* scanGuesses(
  roots: readonly PageRoot[],
  i18n: I18n,
): Steps<(Guess & Identified)[]> {
  const guesses = yield* findGuesses(roots);
  const naming = { i18n, namer: new Namer(guesses.length ? roots : []) };
  const named = yield* mapInSteps(guesses, ({ element, row }) =>
    unlessOdd(element, () => (row ? { name: textOf(element) } : nameOf(element, naming, 'button'))),
  );
  return yield* identify(
    guesses.flatMap((guess, at) => {
      const name = named[at];
      return name && isReadable(name.name)
        ? { ...guess, ...name, idKind: guess.row ? 'row' : 'item' }
        : [];
    }),
  );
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
