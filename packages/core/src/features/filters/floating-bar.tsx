import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { rememberFocus, type FocusMemory } from '../../ui/remember-focus.js';
import { dockWhileShown } from '../../ui/status-bar.js';
import type { ActiveFilterBar } from './active-filter-bar.js';
import { chipStyles } from './chips.js';

/** Shows the bar in our own layer while the app has mounted none. Returns how to focus either. */
export function floatFilterBar(
  { bus, i18n, ui }: Context,
  lifetime: Lifetime,
  filters: ActiveFilterBar,
): () => void {
  const show = dockWhileShown(ui, lifetime);
  /** Once closed, it stays away until the filters change. */
  let closedAt: string | undefined;
  let cameFrom: FocusMemory | undefined;
  let element: HTMLElement | undefined;
  const snapshot = (): string => JSON.stringify(filters.list());

  const draw = (): void => {
    const hadFocus = element?.querySelector(':focus');
    const chips = !filters.mounted.size && closedAt !== snapshot() && filters.view();
    const close = (): void => {
      closedAt = snapshot();
      draw();
    };
    if (chips) ui.addStyles(chipStyles);
    element = show(
      chips && (
        <div
          class="bar status surface"
          part="status filters"
          onKeyDown={(event) => event.key === 'Escape' && cameFrom?.restore()}
        >
          {chips}
          <button aria-label={i18n.t('filter.hideBar')} onClick={close}>
            ×
          </button>
        </div>
      ),
    );
    if (hadFocus && !element) cameFrom?.restore();
  };
  lifetime.add(bus.watch('filters:changed', draw));
  return () => {
    closedAt = undefined;
    cameFrom = rememberFocus();
    draw();
    (element ?? [...filters.mounted][0])?.querySelector('button')?.focus();
  };
}
