import { goTo } from '../dom/focus.js';
import { closestAcross, targetOf } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { Grid } from '../grid/grid.js';
import type { Context } from '../instance/context.js';
import { Lifetime } from '../kernel/lifetime.js';
import { andThen, type Awaitable } from '../kernel/values.js';
import { sharedService, sharedWork } from './shared.js';
import { tellOfUnheldParts } from './unheld-parts.js';
import { gridsOf } from './attached-grids.js';
import { gridWishesOf, watchForArrivals } from './view-services.js';
import type { Ability, List } from '../grid/list.js';

/** The grid that commands act on, if its adapter serves these methods. */
export function activeAdapter(context: Context, ...abilities: Ability[]): List | undefined {
  const adapter = gridsOf(context).active()?.adapter;
  return adapter?.can(...abilities) ? adapter : undefined;
}

/** Brings a row into sight and focuses it: in the active grid, or by its `data-ctrlk-row`. */
export function revealRow(context: Context, id: string): Awaitable<boolean> {
  const adapter = activeAdapter(context, 'revealRow');
  return andThen(adapter?.seekRow(id) ?? false, (isShown) => {
    const [marked] = isShown ? [] : markedRows(id).filter(isRendered);
    if (marked) goTo(marked.querySelector('a[href]') ?? marked, borrowedFocusOf(context));
    return isShown || Boolean(marked);
  });
}

export function rowElements(context: Context, id: string): Element[] {
  return [
    ...(activeAdapter(context, 'getRowElements')?.getRowElements(id) ?? []),
    ...markedRows(id),
  ];
}

function markedRows(id: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`[data-ctrlk-row="${CSS.escape(id)}"]`)];
}

const borrowedFocusOf = /* @__PURE__ */ sharedService('borrowed-focus', () => new Lifetime());

/** What every feature that works on grids needs running: last use, keys, row height, findings. */
export const useGrids = /* @__PURE__ */ sharedWork('grids', (context, lifetime) => {
  const { bus, hooks, i18n, ui } = context;
  const grids = gridsOf(context);
  watchForArrivals(context, lifetime);
  tellOfUnheldParts(context, lifetime);
  lifetime.add(() => borrowedFocusOf(context).end());
  lifetime.add(gridWishesOf(context).add(() => hooks.run('grid:row-height', null, undefined)));
  // A table that the page replaces would otherwise show its hidden columns again.
  lifetime.add(
    gridWishesOf(context).add(() => grids.known().some(({ adapter }) => adapter.handOver())),
  );
  grids.each(lifetime, (grid, life) => serve(context, grid, life));

  const noteUse = (target: Element | null): void => {
    if (!target) return;
    if (closestAcross(target, 'table, [role=grid], [role=treegrid], [role=table]')) grids.all();
    grids.noteUse(target);
  };
  lifetime.add(
    context.windows.each((view, life) => {
      for (const type of ['focusin', 'pointerdown'])
        life.listen(view, type, (event) => noteUse(targetOf(event)), true);
    }),
  );
  lifetime.add(bus.watch('ctrlk:caught-up', ({ target }) => noteUse(target)));
  lifetime.add(
    bus.watch('grid:filters-dropped', ({ columns }) => {
      const names = columns.map((column) => column || i18n.t('filter.search')).join(', ');
      ui.notify(i18n.t('view.filtersDropped', { count: columns.length, columns: names }), {
        kind: 'error',
      });
    }),
  );
  lifetime.add(
    bus.watch('grid:parts-missed', ({ parts }) => {
      for (const part of parts) ui.notify(i18n.t(`missed.${part}`), { kind: 'error' });
    }),
  );
  lifetime.add(
    hooks.add('doctor:issues', (issues) => [
      ...issues,
      ...grids.all().flatMap(({ adapter }) => adapter.check()),
    ]),
  );
});

function serve({ bus, hooks, keys, log }: Context, { adapter }: Grid, lifetime: Lifetime): void {
  for (const { code, message } of adapter.check()) {
    if (code === 'grid-module-missing') log('warning', message);
  }
  if (adapter.can('getIdleKeys'))
    lifetime.add(keys.claim(() => adapter.getElement(), adapter.getIdleKeys()));

  let applied: number | null = null;
  const setHeight = (pixels: number | null): void => {
    if (pixels !== applied && !adapter.isDestroyed()) adapter.setRowHeight((applied = pixels));
  };
  const follow = (): void => setHeight(hooks.run('grid:row-height', null, undefined));
  follow();
  lifetime.add(bus.watch('density:applied', follow));
  lifetime.add(() => setHeight(null));
}
