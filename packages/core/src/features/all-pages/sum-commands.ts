import type { RowCount } from '../../grid/adapter.js';
import { isInHours, readAmounts, writeHours } from '../../grid/hours.js';
import type { List } from '../../grid/list.js';
import { pageLocale } from '../../grid/numbers.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { sumOf } from '../../kernel/values.js';
import type { BuiltIn } from '../../services/built-in.js';
import { columnParam } from '../../services/column-param.js';
import { shortfallOf } from '../../services/more-rows.js';
import { shortfallText } from '../../services/shortfall.js';
import { activeAdapter } from '../../services/use-grids.js';
import { allPagesCommand } from './all-pages-command.js';

const ICON = 'M18 5H6l7 7-7 7h12';

/** A number that the grid holds as one, or a text as the page writes it. */
type Cell = number | string;

interface OfColumn {
  column: string;
}

/** "Sum of column": of the selected rows, or else of all. */
export function sumCommands(context: Context, lifetime: Lifetime): BuiltIn[] {
  const { hooks, i18n, ui } = context;
  const inUse = (): List | undefined => activeAdapter(context, 'getColumns', 'getRows');
  const selected = (): Set<string> =>
    new Set(hooks.run('selection:ids', [], undefined).map(String));

  const take = async (list: List, ids: string[], { column }: OfColumn): Promise<Cell[]> => {
    await list.loadColumns({ withCells: true });
    const [wanted, chosen] = [new Set(ids), selected()];
    const textIn = list.describeColumn(column)?.textIn;
    return list.getRows({ all: true }).flatMap(({ id, data }) => {
      if (!wanted.has(String(id)) || (chosen.size && !chosen.has(String(id)))) return [];
      const value = (data as Record<string, unknown> | undefined)?.[column];
      const text = textIn?.(String(id)) ?? String(value ?? '');
      return typeof value !== 'string' && text === String(Number(text)) ? Number(text) : text;
    });
  };

  const tell = (
    cells: Cell[],
    args: OfColumn,
    lack: RowCount | undefined,
    canGoOn?: boolean,
  ): void => {
    const texts = cells.filter((cell) => typeof cell === 'string').filter((text) => text.trim());
    const read = readAmounts(texts, pageLocale()).filter((number) => number !== undefined);
    const numbers = [...cells.filter((cell) => typeof cell === 'number'), ...read];
    const [count, sum, total] = [numbers.length, sumOf(numbers), selected().size];
    const name =
      inUse()
        ?.getColumns()
        .find(({ colId }) => colId === args.column)?.headerName ?? args.column;
    const areHours = texts.filter(isInHours).length === count;
    // Fifteen digits leave out the error of adding binary fractions.
    const written = (number: number, maximumFractionDigits: number): string =>
      areHours
        ? writeHours(number)
        : Number(number.toPrecision(15)).toLocaleString(i18n.getLocale(), {
            maximumFractionDigits,
          });
    const held = cells.length;
    const isShort = total ? held < total : lack;
    const said = [
      count
        ? i18n.t('sum.result', {
            name,
            count,
            sum: written(sum, 8),
            average: written(sum / count, 2),
          })
        : i18n.t('sum.none', { name }),
      count &&
        texts.length > read.length &&
        i18n.t('sum.skipped', { count: texts.length - read.length }),
      total ? i18n.t('sum.selected', { held, total }) : lack && shortfallText(context, lack),
    ];
    ui.notify(said.filter(Boolean).join(' '), {
      key: 'pages',
      stays: true,
      actions:
        isShort && lack && canGoOn ? hooks.run('list:offers', [], { after: 'grid.sum', args }) : [],
    });
  };

  const command = {
    icon: ICON,
    when: inUse,
    params: [
      columnParam(
        context,
        ({ visible }) => visible !== false,
        () => inUse()?.getFocusedCell()?.colId,
      ),
    ],
  };
  return [
    {
      ...command,
      id: 'grid.sum',
      async execute(args: OfColumn) {
        const list = inUse();
        if (!list) return;
        const ids = selected().size ? [...selected()] : list.getRows().map(({ id }) => String(id));
        tell(await take(list, ids, args), args, shortfallOf(context, list), true);
      },
    },
    allPagesCommand<Cell[], OfColumn>(
      context,
      lifetime,
      { ...command, id: 'grid.sumAll', after: 'grid.sum' },
      { take, finish: (pages, args, lack) => tell(pages.flat(), args, lack) },
    ),
  ];
}
