import type { Context } from '../../../instance/context.js';
import { messageOf } from '../../../kernel/errors.js';
import { chooseFile } from '../../../page/files.js';
import { openSheet } from '../../../ui/sheet.js';
import type { Table } from '../run/tables.js';
import { readTable } from './read-table.js';

/** Asks for cells or a file, and hands over the table. */
export function askForTable(context: Context, use: (table: Table) => void): void {
  const { i18n } = context;
  let problem = '';
  const take = async (source: string | Blob | undefined): Promise<void> => {
    if (source === undefined) return;
    try {
      const table = await readTable(source, i18n);
      if (!sheet.element.isConnected) return;
      sheet.close();
      use(table);
    } catch (error) {
      problem = messageOf(error);
      sheet.redraw();
    }
  };
  // Cells that are copied from a spreadsheet come with a picture of them, as a file.
  const receive = (event: Event, data: DataTransfer | null): void => {
    event.preventDefault();
    void take(data?.getData('text/plain') || data?.files[0]);
  };
  const typed = (): string => sheet.panel.querySelector('textarea')?.value ?? '';
  const sheet = openSheet(
    context,
    i18n.t('title.macros.playForTable'),
    () => (
      <>
        <p id="how">{i18n.t('table.pasteHelp')}</p>
        <textarea
          class="wide"
          rows={6}
          aria-label={i18n.t('table.cells')}
          aria-describedby="how"
          onPaste={(event) => receive(event, event.clipboardData)}
        />
        <p class="problem" role="alert">
          {problem}
        </p>
      </>
    ),
    () => (
      <>
        <button onClick={() => chooseFile('.csv,.tsv,.txt').then(take)}>
          {i18n.t('table.chooseFile')}
        </button>
        <button class="primary" onClick={() => take(typed())}>
          {i18n.t('picker.next')}
        </button>
      </>
    ),
  );
  sheet.lifetime.listen(sheet.element, 'dragover', (event) => event.preventDefault());
  sheet.lifetime.listen<DragEvent>(sheet.element, 'drop', (event) =>
    receive(event, event.dataTransfer),
  );
}
