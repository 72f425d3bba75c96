import { targetOf } from '../../dom/tree.js';
import type { RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { recordByLink } from '../../page/records/in-address.js';
import { markedRecord } from '../../page/records/rows.js';
import { findRecordLinks } from '../../services/record-links.js';
import { focusedRowId, recordInUrl } from '../../services/records.js';
import { pageWatcherOf } from '../../services/shared.js';
import type { SessionTracker } from './session-tracker.js';

const FOLLOW_MS = 200;

/** Tells the tracker which record the user is on, and marks it as visited, and as dirty when edited. */
export function followCurrentRecord(
  context: Context,
  lifetime: Lifetime,
  session: SessionTracker,
): void {
  const { bus, hooks, ui } = context;
  let clicked: Element | null = null;
  const ids = (): RowId[] => session.getBatch()?.ids ?? [];
  const asInBatch = (id: RowId | null | undefined): RowId | undefined =>
    ids().find((each) => String(each) === String(id));
  const shown = (): RowId | undefined =>
    markedRecord() ?? recordByLink(session.getBatch()?.links) ?? recordInUrl(context, ids())?.id;

  session.locate = () => {
    // A click on a plain cell leaves the focus on the body.
    const focused = ui.focusedElement();
    const row = focusedRowId(
      context,
      focused === document.body && clicked?.isConnected ? clicked : focused,
    );
    return asInBatch(row) ?? asInBatch(shown()) ?? shown() ?? row;
  };
  session.findLinks = (rows) => findRecordLinks(context, rows);
  lifetime.add(() => (session.locate = session.findLinks = undefined));
  lifetime.listen(window, 'pointerdown', (event) => (clicked = targetOf(event)), true);
  lifetime.add(bus.watch('ctrlk:caught-up', ({ target }) => (clicked = target)));
  lifetime.add(bus.watch('session:next', () => (clicked = null)));
  lifetime.add(
    hooks.add('record:current', (other) => other ?? (ids().length ? session.getCurrent() : null)),
  );

  lifetime.add(
    hooks.add('record:unreviewed', () => {
      const id = asInBatch(shown());
      return id !== undefined && !session.isReviewed(id);
    }),
  );

  let visited: RowId | undefined;
  const visitSoon = lifetime.throttle(FOLLOW_MS, () => {
    const id = asInBatch(shown());
    if (id !== undefined && id !== visited) session.markVisited((visited = id));
    pageWatcherOf(context).roots(Infinity);
  });
  const follow = (): void => {
    if (session.getBatch()) visitSoon();
  };
  lifetime.add(pageWatcherOf(context).onStale(follow));
  for (const event of ['ctrlk:initialized', 'session:progress'])
    lifetime.add(bus.watch(event, follow));
  lifetime.add(
    bus.watch('field:dirty', () => {
      const id = asInBatch(session.getCurrent());
      if (id !== undefined) session.markDirty(id);
    }),
  );
}
