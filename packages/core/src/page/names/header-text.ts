import { drawnWithin } from '../../dom/tree.js';
import { sign } from '../../signs/table.js';
import { textOf, tidy } from './text.js';

const ARROWS = /\s*[↑▲▴⬆🔼↓▼▾⬇🔽↕⇅⇵]\ufe0f?\d?\s*/gu;

/** What a header holds besides its title. */
const furniture = (): string => `${sign('headerFurniture')}, ${sign('unseen')}`;

/** What a header says, without its sort hints, its buttons and its filter's value. */
export function headerText(cell: HTMLElement): string {
  const full = textOf(cell);
  if (!cell.firstElementChild) return tidy(full.replace(ARROWS, ' '));
  let text = ` ${full} `;
  for (const part of drawnWithin(cell, `[aria-label]:not(input), svg, ${furniture()}`)) {
    const [label, own] = [
      part.ariaLabel ?? part.querySelector(':scope > title')?.textContent,
      textOf(part),
    ];
    const isFurniture = part.matches(`svg, ${furniture()}`);
    const said = label ?? (isFurniture ? own : '');
    // A button around the title is named after what it does, and still shows the title.
    const shown = label && !isFurniture ? own : '';
    const at = said ? text.lastIndexOf(tidy(said)) : -1;
    if (at >= 0) text = `${text.slice(0, at)} ${shown} ${text.slice(at + tidy(said).length)}`;
  }
  return (
    tidy(text.replace(ARROWS, ' ')) ||
    (drawnWithin(cell, 'input, [role=combobox], [role=checkbox]').length ? '' : full)
  );
}
