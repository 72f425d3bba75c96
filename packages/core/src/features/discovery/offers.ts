import { unlessOdd } from '../../dom/odd-elements.js';
import { closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { Command } from '../../kernel/command.js';
import type { I18n } from '../../kernel/i18n.js';
import { mapInSteps, type Steps } from '../../kernel/steps.js';
import type { ControlKind } from '../../page/controls.js';
import type { Guess } from '../../page/guesses.js';
import type { Identified } from '../../page/ids/identify.js';
import { Sections } from '../../page/names/sections.js';
import { isReadable, textOf } from '../../page/names/text.js';
import { dataRowOf } from '../../page/records/rows.js';
import { screenHeading } from '../../page/screens/heading.js';
import { addressOf, mayAct } from '../../page/screens/links.js';
import { destroys } from '../../page/stakes.js';
import { fromSigns, says, sign } from '../../signs/table.js';
import { describeRows, type Offer } from './record-rows.js';

const noActionSelector = /* @__PURE__ */ fromSigns(
  () =>
    `${sign('navigation')}, thead, [role=columnheader], [role=search], [role=tablist], ${sign('pager')}, ${sign('breadcrumb')}`,
);
const KINDS: Record<ControlKind, Command['kind']> = {
  button: 'command',
  menu: 'command',
  link: 'screen',
  tab: 'screen',
  toggle: 'field',
  field: 'field',
  heading: 'section',
  region: 'section',
};

/** The page's controls and what only seems to be one, each with what the palette ranks it by. */
export function* findOffers(
  controls: Identified[],
  guesses: (Guess & Identified)[],
  i18n: I18n,
): Steps<Offer[]> {
  const sections = new Sections();
  const screen = `${screenHeading()} ${document.title}`;
  const describe = (control: Identified & { row?: Element }, isGuess = false): Offer => {
    const { element, kind, title, name, shown = name } = control;
    const row = control.row ?? dataRowOf(element);
    const isPlace = kind === 'heading' || kind === 'region';
    // Of several that are called Delete, only the one under the screen's own name is about the screen.
    const [, section] = title.replace(/ \(\d+\)$/, '').split(' · ');
    const isScreens = section === undefined || screen.includes(section);
    const isOpener = control.row !== undefined;
    return {
      control,
      row,
      isRow: isOpener,
      isGuess,
      title,
      name: shown,
      keywords: shown === name || name.includes(shown) ? [] : [name],
      href: addressOf(element),
      kind: isOpener ? 'screen' : KINDS[kind],
      context:
        isPlace || row ? undefined : `${sections.around(element)} ${isScreens ? screen : ''}`,
      standing: isPlace || (isGuess && !isOpener) ? 'minor' : row ? undefined : standingOf(control),
    };
  };
  const real = yield* mapInSteps(
    controls.filter(({ twinOf }) => !twinOf),
    (each) => unlessOdd(each.element, () => describe(each)),
  );
  const guessed = yield* mapInSteps(
    guesses.filter(({ twinOf }) => !twinOf),
    (each) => unlessOdd(each.element, () => describe(each, true)),
  );
  const offers = [...real, ...guessed].filter((offer) => offer !== undefined);
  yield* describeRows(offers, i18n);
  return offers;
}

function standingOf({ element, kind, name, isCollapsed }: Identified): Command['standing'] {
  const own = unshadowed(element);
  const href = own.getAttribute('href') ?? '';
  const skips = /^#./.test(href) && says('skips', `${name} ${own.getAttribute('class')}`);
  if (skips || says('signsOut', `${name} ${href}`) || closestAcross(element, sign('furniture')))
    return 'furniture';
  const hasWords = own.matches('input') || isReadable(textOf(element));
  if (isCollapsed || !hasWords || closestAcross(element, noActionSelector())) return undefined;
  const isAction =
    kind === 'button'
      ? !own.matches('summary, th')
      : kind === 'link' && own.matches(sign('actionLink'));
  // Enter in the empty palette runs its first row, which must never be Delete.
  return isAction && !destroys({ element, name }) && !mayAct(href) ? 'main' : undefined;
}
