import { closestAcross, targetOf } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { CtrlKError } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';
import { gridsOf } from '../../services/attached-grids.js';
import { sharedService } from '../../services/shared.js';
import { outlastsPage, tabStore } from '../../services/tab-store.js';
import { rowsShownBy } from './list-pages.js';
import { MOST_ROWS, rowsIn, Walker, type Gathering, type Walk } from './walk.js';
import { MOST_PAGES } from '../../services/more-rows.js';

/** An older walk was left for good, and must not take over a page that the user has come to. */
const HANDOVER_MS = 60_000;

const walkingOf = /* @__PURE__ */ sharedService('walking', () => new Lifetime());

function walksOf(context: Context): Collection<Walk> {
  const isValid = (data: unknown): data is Walk =>
    isRecord(data) &&
    isRecord(data.home) &&
    Array.isArray(data.home.selected) &&
    Array.isArray(data.pages);
  return tabStore(context).collection({ name: 'walk', version: 1, background: true, isValid });
}

/** Gives how to start a gathering on the list in use, and goes on with one that the last page began. */
export function overAllPages<Part, Args>(
  context: Context,
  lifetime: Lifetime,
  name: string,
  gathering: Gathering<Part, Args>,
): (args: Args) => Promise<void> | undefined {
  const { bus, hooks, i18n, ui } = context;
  const go = (walk: Walk): Promise<void> => lead(context, lifetime, walk, gathering as Gathering);
  const awaited = walksOf(context).get(name);
  if (awaited)
    lifetime.delay(0, () => {
      walksOf(context).delete(name);
      if (Date.now() - (awaited.left?.at ?? 0) < HANDOVER_MS)
        go(awaited).catch((error: unknown) => bus.emit('error', { error, source: name }));
    });

  return (args) => {
    const grid = gridsOf(context).active();
    if (!grid) return undefined;
    const { adapter, storageKey } = grid;
    const run = (): Promise<void> => {
      const selected = hooks.run('selection:ids', [], undefined);
      const row = String(adapter.getRows()[0]?.id);
      const home = { address: location.href, state: adapter.captureState(), selected, row };
      const walk: Walk = {
        gathering: name,
        args,
        list: storageKey,
        home,
        phase: 'rewinding',
        pages: [],
        turns: 0,
      };
      if (adapter.getPageAddresses().length && !outlastsPage(context))
        throw new CtrlKError('unavailable', i18n.t('pages.stopped'));
      return go(walk);
    };
    if (!hooks.run('record:unsaved', 0, undefined)) return run();
    ui.notify(i18n.t('pages.unsaved'), { actions: [{ title: i18n.t('view.leave'), run }] });
    return undefined;
  };
}

/** Runs a walk on this page: shows its progress, hears Escape, and hands it to the next page. */
async function lead(
  context: Context,
  owner: Lifetime,
  walk: Walk,
  gathering: Gathering,
): Promise<void> {
  const { i18n, ui, windows } = context;
  walkingOf(context).end();
  const lifetime = new Lifetime();
  let isOver = false;
  lifetime.add(() => (isOver = true));
  for (const each of [owner, walkingOf(context)]) lifetime.add(each.add(() => lifetime.end()));

  const show = dockWhileShown(ui, lifetime);
  const cancel = (): void => {
    walk.end = 'cancelled';
    walk.phase = 'returning';
  };
  const draw = (): unknown =>
    !isOver &&
    show(
      <StatusBar
        part="pages"
        text={i18n.t('pages.reading', { count: rowsIn(walk) })}
        detail={i18n.t('pages.limit', { pages: MOST_PAGES, rows: MOST_ROWS })}
        actions={[{ title: i18n.t('macro.stop'), run: cancel }]}
      />,
    );
  const walker = new Walker(context, lifetime, walk, gathering, draw);
  const stop = (): void => {
    lifetime.end();
    ui.notify(i18n.t('pages.stopped'), { key: 'pages' });
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    cancel();
  };
  // The user has taken over, and may be sorting the list or leaving it.
  const onPress = (event: Event): void => {
    if (event.isTrusted && !closestAcross(targetOf(event), 'ctrlk-root')) stop();
  };
  lifetime.add(
    windows.each((view, life) => {
      life.listen(view, 'keydown', onKey, true);
      life.listen(view, 'pointerdown', onPress, true);
    }),
  );
  lifetime.add(context.bus.watch('palette:opened', stop));
  lifetime.listen(window, 'pagehide', () => {
    walk.left = { rows: walk.home.address && rowsShownBy(walker.list()), at: Date.now() };
    while (!walksOf(context).set(walk.gathering, walk) && walk.pages.pop())
      Object.assign(walk, { phase: 'returning', end: walk.end ?? 'limit' });
    lifetime.end();
  });

  draw();
  try {
    // Once CtrlK holds the user's ticks, they outlast the turning.
    if (!walk.left) walker.holdSelection();
    const hasList = await walker.run(() => isOver);
    if (isOver) return;
    if (hasList) walker.holdSelection();
    if (!hasList || walk.end === 'cancelled') return stop();
  } finally {
    lifetime.end();
  }
  if (walk.end === 'limit')
    ui.notify(i18n.t('pages.limit', { pages: MOST_PAGES, rows: MOST_ROWS }), { stays: true });
  await gathering.finish(
    walk.pages.map(({ part }) => part),
    walk.args,
    walker.lack(),
  );
}
