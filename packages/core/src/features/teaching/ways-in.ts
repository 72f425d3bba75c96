import { textOf, tidy } from '../../page/names/text.js';
import { holdsSecret } from '../../page/privacy.js';
import { shapesIn, type Sighting } from '../../page/records/address-shapes.js';
import { dataRowOf } from '../../page/records/rows.js';
import { screenHeading } from '../../page/screens/heading.js';
import { addressOf } from '../../page/screens/links.js';
import { addressToKeep } from '../../page/screens/revisit.js';
import { TEXT_BOX, wayThrough } from '../../page/screens/search-form.js';
import type { RecordShape, SearchPlace } from '../../services/profiles/profile.js';
import { says } from '../../signs/table.js';

function nameOfScreen(): string {
  const name = screenHeading() || tidy(document.title);
  return (!holdsSecret(name) && name) || location.hostname;
}

/** How to search with this box from any screen. */
export function searchWith(box: HTMLElement, selector: string): SearchPlace | undefined {
  const here = addressToKeep(location.href);
  if (!here || !box.matches(TEXT_BOX)) return undefined;
  const title = nameOfScreen();
  const way = wayThrough(box as HTMLInputElement, here);
  if (way && !way.box) return { title, ...way };
  return { title, address: withoutFilters(here), box: selector };
}

/** What the user has typed or chosen would hide records, and is not for colleagues to see. */
function withoutFilters(address: string): string {
  const url = new URL(address, location.href);
  const fields = document.querySelectorAll<HTMLInputElement>(`${TEXT_BOX}, select`);
  const asked = new Set(Array.from(fields, ({ name }) => name));
  for (const name of [...url.searchParams.keys()])
    if (asked.has(name) || says('pagingParam', name)) url.searchParams.delete(name);
  return url.pathname + url.search + url.hash;
}

/** The kind of address that these links have, if each record shows the number in its own. */
export function recordsBehind(links: HTMLElement[]): RecordShape | undefined {
  const sightings = links.flatMap((link): Sighting[] => {
    const href = addressOf(link);
    const address = href && addressToKeep(href);
    const cells = [...(dataRowOf(link)?.children ?? [])];
    return address ? [[address, [link, ...cells].map((each) => textOf(each)).join(' ')]] : [];
  });
  const [shape, another] = shapesIn(sightings);
  return shape && !another
    ? { title: shape.title || nameOfScreen(), pattern: shape.pattern, address: shape.address }
    : undefined;
}
