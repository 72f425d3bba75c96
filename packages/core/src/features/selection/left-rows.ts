import type { RowId } from '../../grid/adapter.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import { CtrlKError } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { waitFor } from '../../kernel/wait-for.js';
import { overAllPages } from '../../services/pages/all-pages.js';
import { activeAdapter } from '../../services/use-grids.js';
import { canRepeat, repeatSteps, type BulkStep } from './bulk-steps.js';
import type { KeptRecord } from './guest-row-set.js';

const MOST_NAMED = 5;
const TICK_MS = 2000;

interface Errand {
  ids: RowId[];
  steps: BulkStep[];
}

/** Says which rows a bulk action did not take. `isSure` if what it sent was seen. */
export type TellOfLeftRows = (left: KeptRecord, isSure: boolean) => void;

/** The notice offers to go to the page of those rows, and to do the same there. */
export function offerLeftRows(context: Context, lifetime: Lifetime): TellOfLeftRows {
  const { commands, i18n, ui } = context;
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

  return ({ ids, values, steps = [] }, isSure) => {
    const titles = new Map(values.map(([id, , title]) => [id, title]));
    const names = ids.slice(0, MOST_NAMED).map((id) => titles.get(String(id)) || id);
    const repeats = canRepeat(context, steps);
    const said = [
      i18n.t(isSure ? 'selection.leftOut' : 'selection.maybeLeftOut', { count: ids.length }),
      i18n.t('selection.stillSelected', {
        names: names.join(', ') + (ids.length > MOST_NAMED ? ', …' : ''),
      }),
    ];
    ui.notify(said.join(' '), {
      kind: 'error',
      key: 'left-rows',
      stays: true,
      actions: [
        {
          title: i18n.t(repeats ? 'selection.repeat' : 'selection.goToRows'),
          run: () => goToThem({ ids, steps: repeats ? steps : [] }),
        },
      ],
    });
  };
}
