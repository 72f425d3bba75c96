import { type GridRow, type RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import type { CommandParam } from '../../kernel/command.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { fold } from '../../search/fold.js';
import { addBuiltIns, param, type BuiltIn } from '../../services/built-in.js';
import { offerBack } from '../../services/offer-back.js';
import { tellOfShortfall, allPagesCommand, shortfallText } from '../../services/pages/all-pages.js';
import { recordName } from '../../services/records.js';
import { reverting, undoable } from '../../services/reversal.js';
import { activeAdapter } from '../../services/use-grids.js';
import { GuestRowSet } from './guest-row-set.js';
import { type KnownRow, knownRowsOf } from './known-rows.js';
import type { SelectionModel } from './selection-model.js';

const ICON = 'M4 7l2 2 3-4M4 16l2 2 3-4M13 7h7M13 16h7';

export function addSelectionCommands(
  context: Context,
  lifetime: Lifetime,
  selection: SelectionModel,
): void {
  const { i18n, ui } = context;
  const rowsShown = (): GridRow[] => activeAdapter(context, 'getRows')?.getRows() ?? [];
  const hasRows = (): unknown =>
    activeAdapter(context, 'getRows') && !activeAdapter(context, 'selectsOneRow')?.selectsOneRow();
  const focusedRow = (): GridRow['id'] | undefined =>
    activeAdapter(context, 'getFocusedCell')?.getFocusedCell()?.rowId;
  const guestSet = (): GuestRowSet | undefined => {
    const set = selection.sets.current();
    return set instanceof GuestRowSet && set.isLasting ? set : undefined;
  };
  const canKeep = (): unknown => {
    const { adapter, spansPages } = guestSet() ?? {};
    return (
      adapter?.can('setSelectedRows') &&
      !spansPages &&
      (!adapter.can('getSelectionBoxes') || adapter.getSelectionBoxes().size > 0)
    );
  };
  const hasSets = (): number => selection.listSets().length;
  const whichSet = param(i18n, 'name', 'selection.whichSet', {
    choices: () =>
      selection.listSets().map(({ name, count }) => ({
        value: name,
        title: name,
        detail: i18n.t('selection.rows', { count }),
      })),
  });

  const changing = <Args>(
    id: BuiltIn['id'],
    when: () => unknown,
    change: (args: Args) => unknown,
  ): BuiltIn => ({
    id,
    when,
    icon: ICON,
    ...undoable((args: Args) => {
      const [set, before] = [selection.sets.current(), selection.getSelected()];
      change(args);
      if (!selection.count()) ui.notify(i18n.t('selection.none'), { key: 'selection' });
      return reverting<Iterable<GridRow['id']>>(
        before,
        () => [...set.ids.values()],
        (ids) => selection.replace(ids, set),
      );
    }),
  });
  /** All rows shown, or those that contain the text. */
  const matching = (args?: { text?: string }): RowId[] => {
    const { text = '' } = args ?? {};
    const wanted = fold(text).text || text;
    const holds = (value: unknown): boolean =>
      typeof value !== 'object' &&
      (fold(String(value).slice(0, 1000)).text.includes(wanted) || String(value).includes(text));
    return rowsShown()
      .filter(({ data }) => !text || Object.values(data ?? {}).some(holds))
      .map(({ id }) => id);
  };
  /** The command for this page's rows, and the one for all pages. */
  const selecting = (
    id: 'selection.selectAll' | 'selection.selectMatching',
    params?: CommandParam[],
  ): BuiltIn[] => [
    {
      ...changing(id, hasRows, (args?: { text?: string }) => {
        selection.select(matching(args));
        tellOfShortfall(context, `${id}Pages`, args);
      }),
      params,
    },
    allPagesCommand<{ ids: RowId[]; rows: KnownRow[] }, { text?: string } | undefined>(
      context,
      lifetime,
      {
        id: `${id}Pages`,
        icon: ICON,
        params,
        when: () => hasRows() && selection.sets.current().isLasting,
      },
      {
        take(list, _, args) {
          const ids = matching(args);
          const wanted = new Set(ids.map(String));
          return { ids, rows: knownRowsOf(list, (row) => wanted.has(row)) };
        },
        finish(pages, _, lack) {
          const select = (): void => selection.select(pages.flatMap(({ ids }) => ids));
          selection.selectWhole(
            select,
            pages.flatMap(({ rows }) => rows),
          );
          if (!selection.count()) ui.notify(i18n.t('selection.none'), { key: 'selection' });
          if (lack) ui.notify(shortfallText(context, lack), { key: 'pages' });
        },
      },
    ),
  ];

  addBuiltIns(context, lifetime, 'category.selection', [
    {
      id: 'selection.replace',
      hidden: true,
      transient: true,
      execute: (ids: GridRow['id'][]) => selection.replace(ids),
    },
    {
      ...changing(
        'selection.toggleRow',
        () => focusedRow() !== undefined,
        () => selection.toggle(focusedRow() as GridRow['id']),
      ),
      subject: () => recordName(context, focusedRow() as GridRow['id']),
    },
    ...selecting('selection.selectAll'),
    ...selecting('selection.selectMatching', [param(i18n, 'text', 'selection.text')]),
    changing(
      'selection.clear',
      () => selection.count() || guestSet()?.spansPages,
      () => selection.clear(),
    ),
    changing(
      'selection.restore',
      () => [guestSet()].some((set) => set && selection.sets.guests.offerFor(set)),
      () => selection.restore(),
    ),
    { id: 'selection.keep', icon: ICON, when: canKeep, execute: () => selection.keepAcrossPages() },
    {
      id: 'selection.stopKeeping',
      icon: ICON,
      when: () => guestSet()?.spansPages,
      execute: () => selection.keepAcrossPages(false),
    },
    {
      id: 'selection.saveAs',
      icon: ICON,
      when: () => selection.count(),
      params: [param(i18n, 'name', 'selection.setName')],
      execute({ name }: { name: string }) {
        const isTaken = selection.listSets().some((set) => set.name === name);
        const bringBack = isTaken ? selection.deleteSet(name) : undefined;
        selection.saveAs(name);
        offerBack(
          context,
          i18n.t('selection.saved', { name, count: selection.count() }),
          name,
          bringBack,
        );
      },
    },
    ...(['loadSet', 'union', 'intersect', 'subtract'] as const).map((operation) => ({
      ...changing(`selection.${operation}`, hasSets, ({ name }: { name: string }) =>
        selection[operation](name),
      ),
      params: [whichSet],
    })),
    {
      id: 'selection.deleteSet',
      icon: ICON,
      when: hasSets,
      params: [whichSet],
      execute({ name }: { name: string }) {
        offerBack(context, i18n.t('view.deleted', { name }), name, selection.deleteSet(name));
      },
    },
  ]);
}
