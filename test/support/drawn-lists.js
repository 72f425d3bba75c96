import { readFileSync } from 'node:fs';

/** A table of these titles and rows of cells. */
export function table(titles, rows) {
  const line = (tag, cells) =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return `<table><thead>${line('th', titles)}</thead><tbody>${rows.map((cells) => line('td', cells)).join('')}</tbody></table>`;
}

export const command = (page, id, params) =>
  page.evaluate(([id, params]) => void ctrlk.commands.execute(id, params), [id, params]);

/** The exported file's lines, without quotes. */
export async function exportedLines(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    command(page, 'grid.exportCsv'),
  ]);
  return readFileSync(await download.path(), 'utf8')
    .slice(1)
    .replaceAll('"', '')
    .split('\r\n');
}

export const columnTexts = (page, place) =>
  page.locator(`tbody td:nth-child(${place})`).allTextContents();
