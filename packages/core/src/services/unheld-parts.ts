import { unheldIn } from '../grid/grid-state.js';
import type { Context } from '../instance/context.js';
import { Lifetime } from '../kernel/lifetime.js';
import { gridsOf } from './attached-grids.js';
import { slicesOf } from './view-services.js';

/** Says which parts of its lists a view leaves out, when a user saves, shares or loads one. */
export function tellOfUnheldParts(context: Context, lifetime: Lifetime): void {
  const { bus, hooks, i18n, ui } = context;
  let isAskedFor = false;
  const tell = (parts: string[]): void => {
    for (const part of parts) ui.notify(i18n.t(`unheld.${part}`));
  };
  const tellOnSaving = (): void =>
    tell(
      Object.entries(slicesOf(context).capture()).flatMap(([key, list]) =>
        key.startsWith('grid:') ? unheldIn(list) : [],
      ),
    );
  const tellOnSharing = (): void => {
    tellOnSaving();
    const names = gridsOf(context)
      .known()
      .flatMap((grid) => grid.surroundings?.unshared() ?? []);
    if (names.length)
      ui.notify(`${names.join(', ')}: ${i18n.t('unheld.filter')}`, { kind: 'error' });
  };
  lifetime.add(bus.watch('view:saved', tellOnSaving));
  for (const event of ['share:link-created', 'share:published', 'share:broadcast-start'])
    lifetime.add(bus.watch(event, tellOnSharing));
  lifetime.add(
    hooks.add('view:restore', (state, { source }) => {
      isAskedFor = ['view', 'link', 'shared'].includes(source);
      return state;
    }),
  );
  lifetime.add(bus.watch('grid:parts-unheld', ({ parts }) => tell(isAskedFor ? parts : [])));
}
