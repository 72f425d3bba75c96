import type { GridState } from '../../grid/grid-state.js';
import { pageLocale } from '../../grid/numbers.js';
import { orderOf } from '../../grid/order-of.js';
import type { Context } from '../../instance/context.js';
import { checksum } from '../../kernel/checksum.js';
import { CtrlKError } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import { showsBusy, untilStill } from '../../page/settling/settle.js';
import { gridsOf } from '../../services/attached-grids.js';
import { tabStore } from '../../services/tab-store.js';
import type { NoticeAction } from '../../ui/notices.js';
import {
  judgeFilter,
  judgeSort,
  matchesOf,
  readComparison,
  type AskedFilter,
  type Verdict,
} from './judge-rows.js';

/** So many rows are read, evenly spread over the page. */
const SAMPLE = 50;
/** Time for the rows to follow, and for those of a page that has just loaded. */
const ROWS_MS = 4000;
const ARRIVAL_MS = 1500;
/** Time for a list that says that it is busy, and for a page to load. */
const MOST_MS = 30_000;

/** A sort, or with a value a filter. Without `desc`, the app chooses the way. */
export interface Asked extends Partial<AskedFilter> {
  gridId: string;
  colId: string;
  name: string;
  desc?: boolean;
  /** The value is a cell's own. */
  isExact?: boolean;
  /** It is asked of the page around the list. */
  isBeside?: boolean;
  /** A checksum of the rows before. */
  rows?: string;
  /** The value without its marks, for a column that holds numbers. */
  figure?: string;
}

/** A library gives its numbers raw, as JavaScript writes them, whatever the page's language. */
const localeOf = (areRaw?: boolean): string | undefined => (areRaw ? 'en' : pageLocale());

/** The column's texts, and a checksum of the rows. No texts if the adapter cannot read them, or the list is gone. */
function readColumn(
  context: Context,
  { gridId, colId }: Pick<Asked, 'gridId' | 'colId'>,
): { rows: string; texts?: string[]; areRaw?: boolean; desc?: boolean } {
  const adapter = gridsOf(context)
    .all()
    .find(({ id }) => id === gridId)?.adapter;
  const column = adapter?.describeColumn(colId);
  const ids = adapter?.can('getRowsOnPage') ? adapter.getRowsOnPage() : undefined;
  const texts =
    column?.textIn &&
    ids
      ?.filter((_, at) => at % Math.ceil(ids.length / SAMPLE) === 0)
      .map((id) => column.textIn?.(String(id)) ?? '');
  const { sort } = (adapter?.captureState() ?? {}) as Partial<GridState>;
  const desc = sort?.find(({ id }) => id === column?.stateId)?.desc;
  const areRaw =
    texts?.some(Boolean) && texts.every((text) => !text || String(Number(text)) === text);
  return { rows: checksum(`${ids} ${texts}`), texts, areRaw, desc };
}

/** Adds what the rows show now, by which the result is judged. */
export function beforeAsking(context: Context, asked: Asked): Asked {
  const { rows, texts = [], areRaw } = readColumn(context, asked);
  const { value, isExact } = asked;
  if (value === undefined) return { ...asked, rows };
  const locale = localeOf(areRaw);
  const comparison = readComparison(value, isExact ? locale : pageLocale());
  const hadMatch = matchesOf({ value, comparison }, texts, locale).includes(true);
  const figure = areRaw && comparison?.operator === '=' ? String(comparison.number) : undefined;
  return { ...asked, rows, comparison, hadMatch, figure };
}

/** A filter that goes through the page can be taught. */
function offersAfter({ hooks }: Context, { colId, value, isBeside }: Asked): NoticeAction[] {
  const args = { column: colId, value };
  return isBeside ? hooks.run('list:offers', [], { after: 'grid.filter', args }) : [];
}

/** Says that the page has no way to filter so, and gives the error for that. */
export function tellOfNoWay(context: Context, asked: Asked): CtrlKError {
  const text = context.i18n.t('grid.noSuchValue', { name: asked.name, value: asked.value ?? '' });
  context.ui.notify(text, { key: 'grid', kind: 'error', actions: offersAfter(context, asked) });
  return Object.assign(new CtrlKError('invalid-argument', text), { isTold: true });
}

/** Runs `send`, waits for the rows to bear out what was asked, on this page or the next, and says whether they did. */
export type RowCheck = (asked: Asked, send?: () => unknown) => Promise<boolean>;

/** The check gives false, and says nothing, if `send` gives false. */
export function rowCheck(context: Context, lifetime: Lifetime): RowCheck {
  const { i18n, ui } = context;
  const awaited = tabStore(context).collection({
    name: 'awaited-rows',
    version: 1,
    isValid: (data): data is Asked & { at: number } =>
      isRecord(data) && typeof data.at === 'number',
  });
  /** It ends when the user asks for something else, or the page is being left. */
  const waiting = new Lifetime();
  lifetime.add(() => waiting.end());
  lifetime.add(
    context.hooks.add('view:restore', (state, { source }) => {
      if (['command', 'undo', 'view'].includes(source)) waiting.end();
      return state;
    }),
  );

  const judge = (asked: Asked): [Verdict, desc?: boolean] => {
    const { texts, rows, areRaw, desc: shown } = readColumn(context, asked);
    const seen = { texts: texts ?? [], hasMoved: rows !== asked.rows, locale: localeOf(areRaw) };
    if (asked.value !== undefined)
      return [texts || asked.hadMatch ? judgeFilter(asked as AskedFilter, seen) : 'unconfirmed'];
    const [up, down] = orderOf(seen.texts, seen.locale);
    // A few words that repeat, such as priorities, may be in the alphabet's order by chance.
    const areFew = new Set(seen.texts).size * 2 <= seen.texts.length;
    const byRows = up !== down && seen.hasMoved ? down : undefined;
    const desc = asked.desc ?? (areFew ? (shown ?? byRows) : (byRows ?? shown));
    return [texts && desc !== undefined ? judgeSort(desc, seen) : 'unconfirmed', desc];
  };

  const say = (asked: Asked): void => {
    const { name, value } = asked;
    const [verdict, desc] = judge(asked);
    const texts = {
      confirmed:
        value === undefined ? (desc ? 'grid.sortedDown' : 'grid.sortedUp') : 'grid.filtered',
      refused: value === undefined ? 'missed.sort' : 'grid.noSuchValue',
      unconfirmed: 'grid.unconfirmed',
    } as const;
    ui.notify(i18n.t(texts[verdict], { name, value: value ?? '' }), {
      key: 'grid',
      ...(verdict !== 'confirmed' && { kind: 'error', actions: offersAfter(context, asked) }),
    });
  };

  const follow = async (asked: Asked, send?: () => unknown, ms = ROWS_MS): Promise<boolean> => {
    let isOver = false;
    waiting.end();
    waiting.add(() => (isOver = true));
    waiting.listen(window, 'beforeunload', () => {
      awaited.set('last', { ...asked, at: Date.now() });
      waiting.end();
    });
    const isSent = (await send?.()) !== false;
    const deadline = Date.now() + ms;
    const isDecided = (): boolean =>
      isOver || (!showsBusy() && (judge(asked)[0] === 'confirmed' || Date.now() > deadline));
    if (isSent) {
      await untilStill(waiting, () => readColumn(context, asked).rows);
      await waitFor(waiting, MOST_MS, isDecided);
    }
    if (isOver) return true;
    waiting.end();
    if (isSent) say(asked);
    return isSent;
  };

  lifetime.add(
    context.bus.watch('ctrlk:initialized', () => {
      const asked = awaited.get('last');
      if (!asked) return;
      awaited.delete('last');
      if (Date.now() - asked.at < MOST_MS) void follow(asked, undefined, ARRIVAL_MS);
    }),
  );
  return follow;
}
