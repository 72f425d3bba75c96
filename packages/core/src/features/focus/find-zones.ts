import { unlessOdd } from '../../dom/odd-elements.js';
import { queryAll, type PageRoot } from '../../dom/roots.js';
import { closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { I18n } from '../../kernel/i18n.js';
import { slug } from '../../page/ids/id.js';
import { ariaName } from '../../page/names/namer.js';
import { sign } from '../../signs/table.js';

export interface Zone {
  id: string;
  element: HTMLElement;
  label: string;
  order?: number;
}

const IN_SECTION = ':is(article, aside, main, nav, section) *';
const LANDMARKS = {
  main: 'main, [role=main]',
  navigation: 'nav, [role=navigation]',
  banner: `header:not(${IN_SECTION}), [role=banner]`,
  contentinfo: `footer:not(${IN_SECTION}), [role=contentinfo]`,
  complementary: 'aside, [role=complementary]',
  search: 'search, [role=search]',
  region:
    ':is(section, form, [role=region], [role=form]):is([aria-label], [aria-labelledby]):not([role=tabpanel])',
};

function zonesOf(
  roots: readonly PageRoot[],
  selector: string,
  describe: (element: HTMLElement, at: number) => Zone,
): Zone[] {
  return queryAll(roots, selector)
    .filter((element) => unlessOdd(element, () => !closestAcross(element, sign('ignore'))))
    .flatMap((element, at) => unlessOdd(element, () => describe(element, at)) ?? []);
}

export function markedZones(roots: readonly PageRoot[]): Zone[] {
  return zonesOf(roots, '[data-ctrlk-zone]', (element, at) => {
    const own = unshadowed(element);
    const id = own.dataset.ctrlkZone || own.id || `zone-${at + 1}`;
    return { id, element, label: ariaName(element) || id };
  });
}

export function landmarkZones(roots: readonly PageRoot[], i18n: I18n): Zone[] {
  const taken = new Set<string>();
  return zonesOf(roots, Object.values(LANDMARKS).join(), (element, at) => {
    const role =
      Object.entries(LANDMARKS).find(([, selector]) =>
        unshadowed(element).matches(selector),
      )?.[0] ?? 'region';
    const name = ariaName(element);
    const wanted = slug(name) || role;
    const id = taken.has(wanted) ? `${wanted}-${at + 1}` : wanted;
    taken.add(id);
    return { id, element, label: name || i18n.t(`landmark.${role}`) };
  });
}
