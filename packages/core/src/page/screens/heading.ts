import { isRendered } from '../../dom/visibility.js';
import { fromSigns, sign } from '../../signs/table.js';
import { textOf, tidy } from '../names/text.js';

const furnitureSelector = /* @__PURE__ */ fromSigns(
  () => `:is(nav, aside, [role=banner], [role=dialog], dialog, ${sign('brand')}) *`,
);

/** The heading that says what the screen shows. */
export function screenHeading(): string {
  for (const selector of [
    ':is(main, [role=main]) h1',
    'h1',
    ':is(main, [role=main]) h2',
    'h2',
    'h3, h4, h5, h6, [role=heading]',
  ]) {
    const heading = [...document.querySelectorAll(selector)].find(
      (each) => !each.matches(furnitureSelector()) && isRendered(each) && textOf(each),
    );
    if (heading) return textOf(heading);
  }
  return '';
}

/** "SO-1045 | Change order | Depot" has three parts. Of a path such as "Sales / Orders", the last comes first. */
export function titleParts(title: string): string[] {
  const paths = title.split(/\s+[|\-–—·•‹<:]{1,2}\s+/);
  return paths.flatMap((path) => path.split(/\s+[»›>/]{1,2}\s+/).reverse()).filter(Boolean);
}

/** What the screen shows. Of its heading and the start of its title, the one that names a record wins. */
export function screenTitle(): string {
  const [heading, [title = '']] = [screenHeading(), titleParts(tidy(document.title))];
  const isTitleBetter = title.includes(heading) || (/\d/.test(title) && !/\d/.test(heading));
  return isTitleBetter ? title : heading;
}
