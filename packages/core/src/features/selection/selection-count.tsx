import { unshadowed } from '../../dom/unshadowed.js';
import type { Context } from '../../instance/context.js';
import { I18n } from '../../kernel/i18n.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import type { MessageKey } from '../../locales/en.js';
import { filterOfPage } from '../../page/screens/list-scope.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';

import { GuestRowSet } from './guest-row-set.js';
import { otherPageFields, formOf } from './other-page-fields.js';
import type { SelectionModel } from './selection-model.js';

/** Keeps the count in sight, since most selected rows may be filtered out or on other pages. */
export function showSelectionCount(
  { bus, commands, i18n, ui }: Context,
  lifetime: Lifetime,
  selection: SelectionModel,
): void {
  const show = dockWhileShown(ui, lifetime);
  const clear = (): void => commands.run('selection.clear', 'notice');
  let isShown = false;
  const drawSoon = lifetime.throttle(0, () => {
    const set = selection.sets.current();
    const count = set.ids.size;
    const guest = set instanceof GuestRowSet ? set : undefined;
    const actions = [{ title: i18n.t('selection.clear'), run: clear }];
    isShown = set.isHeld && (count > 0 || Boolean(guest?.spansPages));
    show(
      isShown && (
        <StatusBar
          part="selection"
          text={i18n.t('selection.count', { count })}
          detail={guest && reachOf(guest, i18n)}
          actions={actions}
        />
      ),
    );
  });
  for (const event of ['selection:counted', 'grid:activated', 'grid:detached', 'locale:changed'])
    lifetime.add(bus.watch(event, drawSoon));
  // Turning a page or filtering changes how many rows are out of sight.
  lifetime.add(
    bus.watch('grid:changed', () => {
      if (isShown) drawSoon();
    }),
  );
}

/** How many rows are out of sight, and which of them the page's own bulk action would take. */
function reachOf(set: GuestRowSet, i18n: I18n): string {
  const here = new Set(
    set.adapter.can('getRowsOnPage') ? set.adapter.getRowsOnPage().map(String) : set.ids.keys(),
  );
  const count = [...set.ids.keys()].filter((id) => !here.has(id)).length;
  const action = actionNote(set);
  return [count > 0 && i18n.t('selection.elsewhere', { count }), action && i18n.t(action)]
    .filter(Boolean)
    .join(' · ');
}

function actionNote(set: GuestRowSet): MessageKey | undefined {
  // An app may apply its action only to those of the rows that pass the filter in its address.
  const filter = filterOfPage();
  const mayBeFiltered =
    filter && set.unticked().length && [...set.filters].some((other) => other !== filter);
  if (otherPageFields(set)) {
    const form = unshadowed(formOf(set) as HTMLFormElement);
    // A script that sends the form in its own way may read only the boxes that are drawn.
    const isPlain = !form.onsubmit && form.querySelector('[type=submit], button:not([type])');
    if (!isPlain) return 'selection.mayTakeAll';
    return mayBeFiltered ? 'selection.mayTakeFiltered' : 'selection.takesAll';
  }
  const hasBoxes = set.adapter.can('getSelectionBoxes');
  if (hasBoxes && !set.adapter.getSelectionBoxes().size) return undefined;
  if (!set.unticked().length && !(set.spansPages && hasBoxes))
    return set.spansPages ? 'selection.takesAll' : undefined;
  // An app without a form may hold the ticks of other pages by itself.
  return formOf(set) ? 'selection.takesPage' : 'selection.mayTakePage';
}
