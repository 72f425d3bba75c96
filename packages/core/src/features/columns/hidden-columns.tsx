import type { Grid } from '../../grid/grid.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { isListOf } from '../../kernel/values.js';
import { withoutPlainRoute } from '../../page/screens/migrate-scopes.js';
import { gridsOf } from '../../services/attached-grids.js';
import { gridWishesOf, slicesOf } from '../../services/view-services.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';

/**
 * A table that connected by itself forgets at each page load which columns the user hid. They are
 * hidden again, and a status says so for as long as they are.
 */
export function keepHiddenColumns(context: Context, lifetime: Lifetime): void {
  const { bus, i18n, storage, ui } = context;
  const grids = gridsOf(context);
  const stored = storage.collection({
    name: 'hidden-columns',
    version: 1,
    background: true,
    formerId: withoutPlainRoute,
    isValid: (data): data is string[] => isListOf(data, 'string'),
  });
  const isOurs = ({ isAuto, adapter }: Grid): boolean => isAuto && adapter.can('getHiddenColumns');
  const hiddenIn = ({ adapter }: Grid): string[] => adapter.getHiddenColumns();

  const show = dockWhileShown(ui, lifetime);
  const drawSoon = lifetime.throttle(0, () => {
    const count = grids.known().filter(isOurs).flatMap(hiddenIn).length;
    const showAll = (): void => {
      for (const grid of grids.known().filter(isOurs))
        grid.adapter.setColumnsVisible(hiddenIn(grid), true);
    };
    const actions = [{ title: i18n.t('title.columns.showAll'), run: showAll }];
    show(
      count > 0 && (
        <StatusBar
          part="hidden-columns"
          text={i18n.t('columns.hiddenCount', { count })}
          actions={actions}
        />
      ),
    );
  });
  lifetime.add(
    gridWishesOf(context).add(() => stored.entries(`${slicesOf(context).scope()}\n`).size),
  );
  lifetime.add(bus.watch('grid:detached', drawSoon));
  grids.each(lifetime, (grid, life) => {
    if (!isOurs(grid)) return;
    const hidden = stored.get(grid.storageKey);
    if (hidden) {
      grid.adapter.setColumnsVisible(hidden, false);
      drawSoon();
    }
    life.add(
      bus.watch('grid:changed', ({ gridId, change }) => {
        if (gridId !== grid.id || change !== 'state') return;
        const now = hiddenIn(grid);
        if (now.length) stored.set(grid.storageKey, now);
        else stored.delete(grid.storageKey);
        drawSoon();
      }),
    );
  });
}
