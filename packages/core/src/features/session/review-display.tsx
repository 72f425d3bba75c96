import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { markReviewed } from '../../page/review-marks.js';
import { placeOf } from '../../page/screens/address.js';
import { gridsOf } from '../../services/attached-grids.js';
import { rowElements } from '../../services/use-grids.js';
import { gridWishesOf } from '../../services/view-services.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';
import type { Batch, SessionTracker } from './session-tracker.js';

const MOST_ASKED = 50;

/** Keeps the progress in sight, and marks the reviewed rows. */
export function showReview(context: Context, lifetime: Lifetime, session: SessionTracker): void {
  const { bus, commands, i18n, ui } = context;
  const show = dockWhileShown(ui, lifetime);
  const marks = new Lifetime();
  lifetime.add(() => marks.end());

  /** Its list, its records' pages, and any screen with one of its rows. Without links, its records could be anywhere. */
  const isOwnScreen = (batch: Batch): boolean => {
    const ids = new Set(batch.ids.map(String));
    const isList = placeOf(batch.url) === placeOf();
    return (
      isList ||
      !batch.links ||
      ids.has(String(session.locate?.())) ||
      batch.ids.slice(0, MOST_ASKED).some((id) => rowElements(context, String(id)).length)
    );
  };

  const draw = (): void => {
    const batch = session.getBatch();
    const { reviewed, total } = session.getProgress();
    const progress = i18n.t('session.progress', { reviewed, total });
    const action = (title: string, id: string) => ({
      title,
      run: () => commands.run(id, 'notice'),
    });
    const actions = [
      ...(reviewed < total ? [action(i18n.t('session.next'), 'session.next')] : []),
      action(i18n.t('session.end'), 'session.end'),
    ];
    show(
      batch && total > 0 && isOwnScreen(batch) && (
        <StatusBar
          part="review"
          text={batch?.name ? `${batch.name}: ${progress}` : progress}
          actions={actions}
        />
      ),
    );

    marks.end();
    const ids = session.idsMarked('reviewed');
    if (!ids.length) return;
    marks.add(
      markReviewed(
        document.documentElement,
        ids.map((id) => `[data-ctrlk-row="${CSS.escape(id)}"]:not(tr)`),
        ':first-child',
      ),
    );
    for (const { adapter, lifetime: attached } of gridsOf(context).all()) {
      if (!adapter.can('markRows')) continue;
      adapter.markRows(ids);
      marks.add(attached.add(() => adapter.markRows([])));
    }
  };
  const drawSoon = lifetime.throttle(0, draw);
  const drawIfReviewing = (): void => {
    if (session.getBatch()) drawSoon();
  };
  lifetime.add(bus.watch('session:progress', drawSoon));
  for (const event of ['ctrlk:initialized', 'grid:attached', 'locale:changed'])
    lifetime.add(bus.watch(event, drawIfReviewing));
  session.marks.watch(lifetime, drawSoon);
  lifetime.add(gridWishesOf(context).add(() => session.getBatch()));
}
