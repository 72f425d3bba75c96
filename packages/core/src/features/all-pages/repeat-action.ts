import type { RowId } from '../../grid/adapter.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import { CtrlKError } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import { gridsOf } from '../../services/attached-grids.js';
import { tabStore } from '../../services/tab-store.js';
import { activeAdapter } from '../../services/use-grids.js';
import { type BulkStep, repeatSteps, withStep, canRepeat } from './bulk-steps.js';
import { overAllPages } from './lead-walk.js';

const TICK_MS = 2000;

interface Errand {
  ids: RowId[];
  steps: BulkStep[];
}

/** Offers to go to the page of the rows that a bulk action left out, and to do the same there. */
export function offerToRepeat(context: Context, lifetime: Lifetime): void {
  const { bus, commands, hooks, i18n } = context;
  const drawnIn = (list: List | undefined, ids: RowId[]): string[] =>
    ids.map(String).filter((id) => list?.hasRow(id));
  const goToThem = overAllPages<null, Errand>(context, lifetime, 'left-rows', {
    take: () => null,
    isFound: (list, { ids }) => drawnIn(list, ids).length,
    async finish(_, { ids, steps }) {
      const list = activeAdapter(context);
      const wanted = String(drawnIn(list, ids).sort());
      // The app may tick a row of its own once it has drawn the page.
      const areTicked = (): boolean => {
        commands.execute('selection.replace', ids);
        return wanted === String(list?.getSelectedRows().map(String).sort());
      };
      if (!wanted || !(await waitFor(lifetime, TICK_MS, areTicked)))
        throw new CtrlKError('unavailable', i18n.t('selection.notFound'));
      await repeatSteps(context, lifetime, steps);
    },
  });

  // The action may load another page, on which the offer is made.
  const isValid = (data: unknown): data is BulkStep[] =>
    Array.isArray(data) && data.every(isRecord);
  const stored = tabStore(context).collection({
    name: 'bulk-steps',
    version: 1,
    background: true,
    isValid,
  });
  let steps: BulkStep[] = [];
  lifetime.add(
    bus.watch('selection:acting', ({ element, isPress }) => {
      const grid = gridsOf(context).active();
      if (!grid) return;
      steps = withStep(context, grid.adapter, steps, element, isPress);
      stored.set('last', steps);
    }),
  );
  lifetime.add(
    hooks.add('list:offers', (offers, { after, args }) => {
      if (after !== 'bulk-action') return offers;
      const last = stored.get('last') ?? [];
      const repeats = canRepeat(context, last);
      const run = (): unknown => goToThem({ ids: args as RowId[], steps: repeats ? last : [] });
      stored.delete('last');
      steps = [];
      return [
        ...offers,
        { title: i18n.t(repeats ? 'selection.repeat' : 'selection.goToRows'), run },
      ];
    }),
  );
}
