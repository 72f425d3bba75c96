import { IS_COMPLETE } from '../../build-kind.js';
import type { RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { andThen } from '../../kernel/values.js';
import { recordByLink } from '../../page/records/in-address.js';
import { addBuiltIns, bindAltLetter } from '../../services/built-in.js';
import { linkTo } from '../../services/record-links.js';
import { recordInUrl, recordName } from '../../services/records.js';
import { undoable, type Reversal } from '../../services/reversal.js';
import { tellOfShortfall } from '../../services/shortfall.js';
import { activeAdapter, revealRow } from '../../services/use-grids.js';
import { isInForm } from '../../widgets/fields.js';
import type { SessionTracker } from './session-tracker.js';

const ICON = 'M5 12l5 5 9-10';

export function addReviewCommands(
  context: Context,
  lifetime: Lifetime,
  session: SessionTracker,
): void {
  const { bus, hooks, i18n, ui } = context;
  const selected = (): RowId[] => hooks.run('selection:ids', [], undefined);
  const rowsShown = (): RowId[] =>
    activeAdapter(context, 'getRows')
      ?.getRows()
      .map(({ id }) => id) ?? [];

  const selectedAsShown = (): RowId[] => {
    const places = new Map(rowsShown().map((id, place) => [String(id), place]));
    const placeOf = (id: RowId): number => places.get(String(id)) ?? places.size;
    return selected().sort((a, b) => placeOf(a) - placeOf(b));
  };

  const replaceBatch = (change: () => void): void => {
    const [{ reviewed }, run] = [session.getProgress(), session.snapshot()];
    change();
    if (reviewed > session.getProgress().reviewed)
      ui.notify(i18n.t('session.ended', { count: reviewed }), {
        actions: [{ title: i18n.t('session.bringBack'), run }],
      });
  };
  /** An undo sets the mark and does not toggle it, since the app or another tab may have changed it. */
  const mark = (id: RowId, isReviewed: boolean): Reversal => {
    if (session.isReviewed(id) !== isReviewed)
      session[isReviewed ? 'markReviewed' : 'unmarkReviewed'](id);
    ui.notify(i18n.t(isReviewed ? 'session.marked' : 'session.unmarked', { id: String(id) }), {
      key: 'session',
    });
    return () => mark(id, !isReviewed);
  };
  const toggleCurrent = (): Reversal => {
    const id = session.getCurrent() as RowId;
    const rows = session.getBatch() ? [] : rowsShown();
    if (rows.length) session.setBatch(rows);
    return mark(id, !session.isReviewed(id));
  };

  /** From a record's own page, the next record is at the same address with its id. */
  const openElsewhere = (id: RowId, url: string | undefined): void => {
    const leave = (): void => location.assign(url as string);
    const unsaved = hooks.run('record:unsaved', 0, undefined);
    if (!url || url === location.href)
      ui.notify(i18n.t('session.notShown', { id: String(id) }), { key: 'session' });
    else if (!unsaved) leave();
    else
      ui.notify(i18n.t('session.unsaved', { count: unsaved }), {
        key: 'session',
        actions: [{ title: i18n.t('session.leave'), run: leave }],
      });
  };
  const goToNext = (): unknown => {
    const batch = session.getBatch();
    const here = recordInUrl(context, batch?.ids ?? []);
    const isOnRecord = recordByLink(batch?.links) !== undefined;
    const id = session.nextUnreviewed();
    if (id === null) {
      ui.notify(i18n.t('session.done'), { key: 'session' });
      return;
    }
    return andThen(revealRow(context, String(id)), (isShown) => {
      if (isShown) session.markVisited(id);
      // An app that listens opens the record its own way.
      else if (!bus.isHeard('session:next', { byApp: true }))
        openElsewhere(
          id,
          (isOnRecord || batch?.url === location.href ? linkTo(batch, id) : undefined) ??
            here?.urlOf(id) ??
            batch?.url,
        );
      return id;
    });
  };

  addBuiltIns(context, lifetime, 'category.review', [
    {
      id: 'session.startFromSelection',
      icon: ICON,
      when: () => selected().length,
      execute: () => replaceBatch(() => session.setBatch(selectedAsShown())),
    },
    {
      id: 'session.startFromRows',
      icon: ICON,
      when: () => activeAdapter(context, 'getRows'),
      execute() {
        replaceBatch(() => session.setBatch(rowsShown()));
        tellOfShortfall(context, 'session.startFromRows');
      },
    },
    {
      id: 'session.toggleReviewed',
      icon: ICON,
      when: () => session.getCurrent() !== null,
      subject: () => recordName(context, session.getCurrent() as RowId),
      ...undoable(toggleCurrent),
    },
    {
      id: 'session.next',
      icon: ICON,
      when: () => session.getBatch()?.ids.length,
      execute: goToNext,
    },
    {
      id: 'session.end',
      icon: ICON,
      when: () => session.getBatch(),
      execute: () => replaceBatch(() => session.reset()),
    },
  ]);
  if (IS_COMPLETE)
    lifetime.add(
      bus.watch('pages:reviewed', ({ ids, links }) =>
        replaceBatch(() => session.setBatchWith(ids, '', links)),
      ),
    );
  bindAltLetter(context, lifetime, 'session.toggleReviewed', 'R');
  const isUnfinished = (): boolean =>
    hooks.run('record:unreviewed', false, undefined) &&
    hooks.run('record:has-empty-field', false, undefined);
  bindAltLetter(
    context,
    lifetime,
    'session.next',
    'N',
    () => !isInForm(ui.focusedElement()) && !isUnfinished(),
  );
}
