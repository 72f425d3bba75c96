import { IS_COMPLETE } from '../../build-kind.js';
import { type GridRow } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { addBuiltIns, param, type BuiltIn } from '../../services/built-in.js';
import { offerBack } from '../../services/offer-back.js';
import { recordName } from '../../services/records.js';
import { reverting, undoable } from '../../services/reversal.js';
import { rowsWithText } from '../../services/rows-with-text.js';
import { tellOfShortfall } from '../../services/shortfall.js';
import { activeAdapter } from '../../services/use-grids.js';
import { GuestRowSet } from './guest-row-set.js';
import type { SelectionModel } from './selection-model.js';

const ICON = 'M4 7l2 2 3-4M4 16l2 2 3-4M13 7h7M13 16h7';

export function addSelectionCommands(
  context: Context,
  lifetime: Lifetime,
  selection: SelectionModel,
): void {
  const { i18n, ui } = context;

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
  const selecting = (id: BuiltIn['id']): BuiltIn =>
    changing(id, hasRows, (args?: { text?: string }) => {
      selection.select(rowsWithText(activeAdapter(context), args?.text));
      tellOfShortfall(context, id, args);
    });

  if (IS_COMPLETE)
    lifetime.add(
      context.bus.watch('pages:selected', ({ ids, rows }) =>
        selection.selectWhole(() => selection.select(ids), rows),
      ),
    );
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
    selecting('selection.selectAll'),
    { ...selecting('selection.selectMatching'), params: [param(i18n, 'text', 'selection.text')] },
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
