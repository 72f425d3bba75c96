import { isRendered } from '../../../dom/visibility.js';
import { unshadowed } from '../../../dom/unshadowed.js';
import type { Context } from '../../../instance/context.js';
import type { Plugin } from '../../../instance/plugin.js';
import { textOf, tidy } from '../../../page/names/text.js';
import { holdsSecret } from '../../../page/privacy.js';
import { shapesIn, type Sighting } from '../../../page/records/address-shapes.js';
import { dataRowOf, firstTexts, recordRowOf, ROW } from '../../../page/records/rows.js';
import { rowTitle } from '../../../page/records/titles.js';
import { placeOf } from '../../../page/screens/address.js';
import { screenHeading } from '../../../page/screens/heading.js';
import { addressOf } from '../../../page/screens/links.js';
import { addressToKeep, asksForPassword } from '../../../page/screens/revisit.js';
import { isCalledFilter, TEXT_BOX, wayThrough } from '../../../page/screens/search-form.js';
import { says, sign } from '../../../signs/table.js';
import { placesTexts } from '../messages.js';
import { keyShapeOf, waysInOf } from './ways-in.js';

const MOST_ROWS = 20;

/** Notes each screen's search boxes, and where its list's links lead, for `reach` to offer. Like `visits`, it must run where the palette is never opened. */
export const waysIn: Plugin<'waysIn', void> = {
  name: 'waysIn',
  option: 'places',
  messages: placesTexts,
  install(context) {
    waysInOf(context);
  },
  start(context, lifetime) {
    let noted = '';
    const note = (): void => {
      noted = location.href;
      noteWaysIn(context);
    };
    // Before the press that may leave the screen, so that nothing is noted once `visits` has forgotten all at a sign-out.
    const onPress = (event: Event): void => {
      const { key = 'Enter' } = event as Partial<KeyboardEvent>;
      if (key === 'Enter' && noted !== location.href) note();
    };
    for (const type of ['pointerdown', 'keydown', 'pagehide'])
      lifetime.listen(window, type, onPress, true);
    lifetime.add(context.bus.watch('palette:closed', note));
  },
};

export function noteWaysIn(context: Context): void {
  const { options } = context;
  const here = addressToKeep(location.href);
  if (!options.rememberPlaces || !options.autoDiscover || !here || asksForPassword()) return;
  const { searches, shapes } = waysInOf(context);
  const isOpen = (element: Element): boolean =>
    !unshadowed(element).closest(`${sign('ignore')}, ${sign('private')}`) && isRendered(element);
  const rows = [...document.querySelectorAll(ROW)]
    .slice(0, MOST_ROWS)
    .filter((row) => dataRowOf(row) && isOpen(row));
  const links = rows.flatMap((row) => {
    if (!row.querySelector('a')) return [];
    const words = [rowTitle(row) ?? '', ...firstTexts(row)].join(' ');
    return [...row.querySelectorAll('a')].flatMap((link): Sighting[] => {
      const address = addressOf(link) && addressToKeep(link.href);
      return address ? [[address, `${textOf(link)} ${words}`]] : [];
    });
  });
  for (const shape of shapesIn(links)) shapes.note(shape.address, shape, false);

  const boxes = document.querySelectorAll<HTMLInputElement>(`${TEXT_BOX}, ${sign('searchBox')}`);
  // Of a form's several boxes the first, noted last, stays: that is where a record's name goes.
  for (const box of [...boxes].reverse()) {
    const way = isSearchBox(box) && isOpen(box) && wayThrough(box, here);
    if (!way) continue;
    // A bar that holds the screen's title and a script's box is the screen's own.
    const bar = box.closest(`${sign('furniture')}, ${sign('navigation')}`);
    const isOfApp = Boolean(bar && !(way.box && bar.querySelector('h1')));
    const title = isOfApp ? '' : screenHeading() || tidy(document.title);
    const id = (isOfApp && way.box) || `${placeOf(way.address)}\n${title}`;
    const keys = isOfApp
      ? undefined
      : rows[0]
        ? keyShapeOf(rowTitle(rows[0]) ?? '')
        : searches.get(id)?.keys;
    // A script's box with no list under it may only narrow a menu.
    if ((!way.box || rows.length) && !holdsSecret(title))
      searches.note(id, { ...way, title, isOfApp, keys }, false);
  }
}

function isSearchBox(box: HTMLInputElement): boolean {
  const names = [box.placeholder, box.getAttribute('aria-label'), box.labels?.[0]?.textContent];
  const isCalledSo = names.some((name) => name && says('filters', name)) || isCalledFilter(box);
  return (
    (box.matches(sign('searchBox')) || isCalledSo) &&
    !recordRowOf(box) &&
    !box.closest(`${sign('dialog')}, [role=combobox]`)
  );
}
