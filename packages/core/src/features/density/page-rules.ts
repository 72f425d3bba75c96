import type { DensityLevel } from '../../kernel/density-levels.js';
import { sign } from '../../signs/table.js';

/** The selectors of what the density sizes. */
function sizedParts() {
  const notIgnored = `:not(${sign('ignore')}, :is(${sign('ignore')}) *, :is(${sign('ownDensity')}) *)`;
  // A table that holds tables or says it is for layout is left alone.
  const rows = `table:not([role=presentation], [role=none], :has(table)) > * > tr${notIgnored}`;
  const aroundContent = `${sign('navigation')}, header, [role=tablist], ${sign('pager')}, ${sign('breadcrumb')}`;
  const oneLine =
    'input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file], [type=image], [type=button], [type=submit], [type=reset]), select:not([multiple], [size])';
  return {
    rows,
    cells: `${rows} > :is(td, th)`,
    items: `:is(${sign('listItem')})${notIgnored}:not(:is(${aroundContent}) *)`,
    lines: `:is(${oneLine})${notIgnored}:not(:is(${sign('grid')}) *)`,
    formRows: `:is(${sign('formRow')})${notIgnored}`,
    formText: `:is(label, textarea)${notIgnored}`,
  };
}

function rules(table: [selector: string, declarations: string][]): string {
  return table
    .map(([selector, declarations]) => `${selector}{${declarations.replace(/;/g, '!important;')}}`)
    .join('');
}

/**
 * For a page that has never heard of our variables. `comfortable` is the page's own look, so the
 * other two are written to move away from whatever that is: `compact` sets no minimum height,
 * and `spacious` adds to the page's padding through the line height.
 */
export function pageRules(level: DensityLevel): string {
  if (level === 'comfortable') return '';
  const { rows, cells, items, lines, formRows, formText } = sizedParts();
  const text = 'font-size: var(--ctrlk-font-size);';
  return level === 'compact'
    ? rules([
        [rows, 'height: auto;'],
        [cells, `${text} height: auto; padding-block: 2px; line-height: 1.2;`],
        [`${cells}:not(${sign('paddedCell')})`, 'padding: var(--ctrlk-cell-padding);'],
        [
          `${cells} :is(button, ${sign('button')})`,
          `${text} min-height: 0; height: auto; padding-block: 1px; line-height: 1.2;`,
        ],
        [
          `${cells}:first-child :is(div, span, label):has([type=checkbox], [role=checkbox])`,
          'min-height: 0; max-height: 24px; padding-block: 0;',
        ],
        [items, `${text} line-height: 1.2; min-height: 0; padding-block: 1px;`],
        [
          lines,
          `${text} box-sizing: border-box; height: auto; min-height: 0; padding-block: 2px; line-height: 1.2;`,
        ],
        [
          `:is(${sign('inputGroup')}):has(${lines}) :is(${sign('inputAddon')}, ${sign('button')})`,
          `${text} height: auto; padding-block: 2px; line-height: 1.2;`,
        ],
        [formRows, 'margin-bottom: 4px;'],
        [formText, text],
      ])
    : rules([
        [
          cells,
          `${text} height: var(--ctrlk-row-height); box-sizing: border-box; line-height: 2; vertical-align: middle;`,
        ],
        [`${cells}:not(${sign('paddedCell')})`, 'padding-inline: 16px;'],
        [items, `${text} line-height: 2;`],
        [lines, `${text} box-sizing: border-box; min-height: var(--ctrlk-row-height);`],
        [formRows, 'margin-bottom: 24px;'],
        [formText, text],
      ]);
}
