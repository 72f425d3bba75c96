import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';
import type { SelectionModel } from './selection-model.js';

/** Keeps the count in sight, since most selected rows may be filtered out or on other pages. */
export function showSelectionCount(
  { bus, commands, i18n, ui }: Context,
  lifetime: Lifetime,
  selection: SelectionModel,
): void {
  const show = dockWhileShown(ui, lifetime);
  const clear = (): void => commands.run('selection.clear', 'notice');
  const drawSoon = lifetime.throttle(0, () => {
    const count = selection.count();
    const actions = [{ title: i18n.t('selection.clear'), run: clear }];
    show(
      count > 0 && (
        <StatusBar part="selection" text={i18n.t('selection.count', { count })} actions={actions} />
      ),
    );
  });
  for (const event of ['selection:counted', 'grid:activated', 'grid:detached', 'locale:changed'])
    lifetime.add(bus.watch(event, drawSoon));
}
