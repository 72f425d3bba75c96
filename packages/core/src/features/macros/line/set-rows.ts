import type { Context } from '../../../instance/context.js';
import type { Command } from '../../../kernel/command.js';
import { gridsOf } from '../../../services/attached-grids.js';
import { readLine } from '../../../services/one-line.js';
import { keepAsText, type MacroStep } from '../macro.js';
import type { MacroEngine } from '../macro-engine.js';
import type { PageTarget } from '../page-target.js';

export const SET_ROWS = 'set-rows:';

/** For "status held" on a grid that edits its cells: a run that sets that cell in each selected row. */
export function setInSelectedRows(context: Context, macros: MacroEngine, query: string): Command[] {
  const { hooks, i18n } = context;
  const rows = /\S[\s:：=]/.test(query) ? hooks.run('selection:ids', [], undefined) : [];
  const grid =
    rows.length && !macros.isPlaying() && !macros.isRecording()
      ? gridsOf(context).active()
      : undefined;
  if (!grid?.adapter.can('editCell', 'getCellElement')) return [];
  const columns = grid.adapter.getColumns().filter(({ visible }) => visible !== false);
  const [reading, another] = readLine(
    query,
    columns,
    ({ colId, headerName = colId }) => headerName,
  );
  if (!reading?.value || another) return [];
  const {
    subject: { colId, headerName: label = colId },
    value,
  } = reading;
  const title = i18n.t('line.setRows', { label, value, count: rows.length });
  const row = { list: grid.storageKey, text: '', column: colId };
  const target: PageTarget = {
    target: `cell:${colId}`,
    where: { role: 'cell', name: '', row },
    value,
  };
  const step: MacroStep = {
    commandId: 'page.cell',
    title: i18n.t('macro.edit', { label }),
    args: [target],
  };
  keepAsText(step, value);
  const execute = (): unknown =>
    macros.play(title, {}, { rows, macros: [{ name: title, steps: [step] }] });
  return [
    { id: SET_ROWS + colId, title, icon: 'M4 20h4L19 9l-4-4L4 16z', transient: true, execute },
  ];
}
