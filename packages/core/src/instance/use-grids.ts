import { supports, type GridAdapter } from '../grid/adapter.js';
import type { Grid } from '../grid/grids.js';
import type { Lifetime } from '../kernel/lifetime.js';
import { closestAcross, targetOf } from '../keys/focus.js';
import type { Context } from './context.js';
import { sharedWork } from './shared.js';
import { gridsOf, gridWishesOf, watchForArrivals } from './view-services.js';

/** The grid that commands act on, if its adapter serves these methods. */
export function activeAdapter<Method extends keyof GridAdapter>(
  context: Context,
  ...methods: Method[]
): (GridAdapter & Required<Pick<GridAdapter, Method>>) | undefined {
  const adapter = gridsOf(context).active()?.adapter;
  return supports(adapter, ...methods) ? adapter : undefined;
}

/** What every feature that works on grids needs running: last use, keys, row height, findings. */
export const useGrids = /* @__PURE__ */ sharedWork('grids', (context, lifetime) => {
  const { bus, hooks, i18n, ui } = context;
  const grids = gridsOf(context);
  watchForArrivals(context, lifetime);
  lifetime.add(gridWishesOf(context).add(() => hooks.run('grid:row-height', null, undefined)));
  grids.each(lifetime, (grid, life) => serve(context, grid, life));

  const onUse = (event: Event): void => {
    const target = targetOf(event);
    if (!target) return;
    if (closestAcross(target, 'table, [role=grid], [role=treegrid]')) grids.all();
    grids.noteUse(target);
  };
  lifetime.add(
    context.windows.each((view, life) => {
      for (const type of ['focusin', 'pointerdown']) life.listen(view, type, onUse, true);
    }),
  );
  lifetime.add(
    bus.watch('grid:filters-dropped', ({ columns }) => {
      const names = columns.map((column) => column || i18n.t('filter.search')).join(', ');
      ui.notify(i18n.t('view.filtersDropped', { count: columns.length, columns: names }), {
        kind: 'error',
      });
    }),
  );
  lifetime.add(
    hooks.add('doctor:issues', (issues) => [
      ...issues,
      ...grids.all().flatMap(({ adapter }) => adapter.check?.() ?? []),
    ]),
  );
});

function serve({ bus, hooks, keys, log }: Context, { adapter }: Grid, lifetime: Lifetime): void {
  for (const { code, message } of adapter.check?.() ?? []) {
    if (code === 'grid-module-missing') log('warning', message);
  }
  if (adapter.getIdleKeys)
    lifetime.add(keys.claim(() => adapter.getElement?.(), adapter.getIdleKeys()));

  let applied: number | null = null;
  const setHeight = (pixels: number | null): void => {
    if (pixels !== applied && !adapter.isDestroyed?.()) adapter.setRowHeight?.((applied = pixels));
  };
  const follow = (): void => setHeight(hooks.run('grid:row-height', null, undefined));
  follow();
  lifetime.add(bus.watch('density:applied', follow));
  lifetime.add(() => setHeight(null));
}
