import { isRendered } from '../../dom/visibility.js';
import type { RowCount, RowId } from '../../grid/adapter.js';
import { isGridState } from '../../grid/grid-state.js';
import type { Grid } from '../../grid/grid.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import { checksum } from '../../kernel/checksum.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { sumOf, type Awaitable } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import { basisOf } from '../../page/records/record.js';
import { settle, showsBusy } from '../../page/settling/settle.js';
import { gridsOf } from '../../services/attached-grids.js';
import { shortfallOf, MOST_PAGES, buttonsAfter, loadMore } from '../../services/more-rows.js';
import { hasUndrawnRows, idsIn, namesLaterPage, rowsShownBy, turnPage } from './list-pages.js';

export const MOST_ROWS = 20_000;
/** Time for a page that the list is known to have. */
const PAGE_MS = 30_000;

/** What is taken from each page of a list, and what becomes of it. Parts and arguments are JSON. */
export interface Gathering<Part = unknown, Args = unknown> {
  /** `ids` are those of the rows in view that no earlier part holds. */
  take(list: List, ids: string[], args: Args): Awaitable<Part>;
  /** Ends the walk at a page that it was looking for, and stays there. */
  isFound?(list: List, args: Args): unknown;
  /** `lack` is there unless the parts hold the whole list. */
  finish(parts: Part[], args: Args, lack?: RowCount): unknown;
}

/** A walk over a list's pages, as it passes from one page load to the next. */
export interface Walk {
  gathering: string;
  args: unknown;
  list: string;
  home: { address: string; state: unknown; selected: RowId[]; row?: string; isLater?: boolean };
  phase: 'rewinding' | 'gathering' | 'returning';
  pages: { ids: string[]; part: unknown }[];
  turns: number;
  total?: number;
  /** Checksums of the pages that it has gone back over, and whether it never got to the first. */
  rewound?: string[];
  isFromLater?: boolean;
  /** Why it ended. */
  end?: 'last-page' | 'limit' | 'cancelled';
  /** The rows that were shown when it last left a page, and when that was. */
  left?: { rows: string; at: number };
}

export const rowsIn = ({ pages }: Walk): number => sumOf(pages.map(({ ids }) => ids.length));

/** Goes to a list's first page, over all of them and back. Any turn may be this page's last act. */
export class Walker {
  /** Whether the rows in view came to those before them, and not in their place. */
  private hasGrown = false;

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
    private readonly walk: Walk,
    private readonly gathering: Gathering,
    private readonly onProgress: () => void,
  ) {}

  list(): List | undefined {
    const isIt = ({ storageKey, adapter }: Grid): boolean =>
      storageKey === this.walk.list && isRendered(adapter.getElement() ?? document.body);
    return gridsOf(this.context).all().find(isIt)?.adapter;
  }

  /** False if the list went away. */
  async run(isOver: () => boolean): Promise<boolean> {
    const { walk } = this;
    await this.untilOtherThan('', this.context.options.macroTimeout);
    // The page was loaded anew with the same rows, so that turn led nowhere.
    let isStuck = walk.left?.rows === rowsShownBy(this.list());
    for (let list = this.list(); list && !isOver(); list = this.list()) {
      if (walk.phase === 'returning') {
        if (isStuck || !(await this.goHome(list))) return true;
      } else if (this.gathering.isFound?.(list, walk.args)) return true;
      else if (walk.phase === 'rewinding') {
        if (isStuck || !(await this.rewind(list))) await this.begin(list);
      } else if (isStuck || !(await this.gather(list))) walk.phase = 'returning';
      isStuck = false;
    }
    return false;
  }

  /** Some apps tick a row of each page by themselves. */
  holdSelection(): void {
    const { commands, hooks } = this.context;
    const { selected } = this.walk.home;
    if (selected.length || hooks.run('selection:ids', [], undefined).length)
      commands.execute('selection.replace', selected);
  }

  /** What the parts lack of the whole list. */
  lack(): RowCount | undefined {
    const { total, end, isFromLater } = this.walk;
    const held = rowsIn(this.walk);
    return (total ? held >= total : end === 'last-page' && !isFromLater)
      ? undefined
      : { held, total };
  }

  /** False if it gets no nearer to the first page. */
  private async rewind(list: List): Promise<boolean> {
    const { walk } = this;
    const rows = checksum(rowsShownBy(list));
    const isCircling = walk.rewound?.includes(rows);
    (walk.rewound ??= []).push(rows);
    if (!isCircling && (await this.turn(list, -Infinity))) return true;
    walk.isFromLater = isCircling || (!list.getPageAddresses().length && namesLaterPage());
    return false;
  }

  private async begin(list: List): Promise<void> {
    const { walk } = this;
    if (walk.phase !== 'rewinding') return;
    walk.home.isLater = !idsIn(list).includes(walk.home.row ?? '');
    walk.phase = 'gathering';
    walk.turns = 0;
    await this.scrollToTop(list);
  }

  /** A list that draws only the rows in sight starts where it is scrolled to. */
  private async scrollToTop(list: List): Promise<void> {
    const state = list.captureState();
    if (isGridState(state) && state.top && !list.getPageAddresses().length) {
      await list.restoreState({ ...state, top: 0 });
      await this.untilOtherThan('', PAGE_MS);
    }
  }

  /** Takes the rows in view and moves on. False at the end. */
  private async gather(list: List): Promise<boolean> {
    const { context, walk, hasGrown } = this;
    this.holdSelection();
    const inView = idsIn(list);
    const last = walk.pages.at(-1)?.ids ?? [];
    const shown = new Set(inView);
    if (hasGrown && last.every((id) => shown.has(id))) walk.pages.pop();
    const seen = new Set(walk.pages.flatMap(({ ids }) => ids));
    // Two pages may each have a row of the same texts or position, but not of the same key.
    const isNew = (id: string): boolean =>
      !seen.has(id) || (!hasGrown && basisOf(id, list.hasStableIds()) !== 'key');
    const ids = inView.filter(isNew);
    walk.pages.push({ ids, part: await this.gathering.take(list, ids, walk.args) });
    const lack = shortfallOf(context, list);
    walk.total = list.countRows()?.total ?? walk.total;
    this.onProgress();

    const held = rowsIn(walk);
    if (walk.end || held >= (walk.total ?? Infinity)) return false;
    if (held >= MOST_ROWS || walk.turns + 1 >= MOST_PAGES) {
      walk.end = 'limit';
      return false;
    }
    if (hasUndrawnRows(list) && (await loadMore(context, this.lifetime, list))) {
      await this.untilOtherThan('', PAGE_MS);
      return (this.hasGrown = true);
    }
    // A page may have a "Load more" of its own, which comes before the next page.
    const canGrow = !list.getPageAddresses().length && buttonsAfter(context, list).length > 0;
    const hasTurned = !canGrow && (await this.turn(list, 1));
    if (hasTurned && !walk.left) await this.scrollToTop(this.list() ?? list);
    this.hasGrown = hasTurned === false && (await loadMore(context, this.lifetime, list));
    if (this.hasGrown) {
      walk.turns++;
      await this.untilOtherThan('', PAGE_MS);
    } else if (hasTurned === false && !canGrow && (!lack || walk.turns)) walk.end ??= 'last-page';
    return Boolean(hasTurned) || this.hasGrown;
  }

  /** Takes one step back to where the user was. False once there, or if there is no way. */
  private async goHome(list: List): Promise<boolean> {
    const { home, left } = this.walk;
    if (left && location.href !== home.address) {
      const { address } = home;
      // The app may send that address on to another.
      home.address = '';
      if (address) location.assign(address);
      return Boolean(address) && this.untilOtherThan(rowsShownBy(list), PAGE_MS);
    }
    if (!left) await list.restoreState(home.state);
    const isThere = idsIn(this.list() ?? list).includes(home.row ?? '');
    return !isThere && Boolean(await this.turn(list, home.isLater ? -1 : -Infinity));
  }

  /** False if nothing leads that way, and nothing if something did, but no other rows came. */
  private async turn(list: List, by: number): Promise<boolean | undefined> {
    const { walk } = this;
    const before = rowsShownBy(list);
    if (++walk.turns > 2 * MOST_PAGES || !(await turnPage(list, by))) {
      walk.turns--;
      return false;
    }
    const ms = walk.total ? PAGE_MS : this.context.options.macroTimeout;
    return (await this.untilOtherThan(before, ms)) || undefined;
  }

  private async untilOtherThan(rows: string, ms: number): Promise<boolean> {
    const now = (): string => rowsShownBy(this.list());
    if (!(await waitFor(this.lifetime, ms, () => ![rows, ''].includes(now())))) return false;
    await settle(this.lifetime, 'rows', now, showsBusy);
    return true;
  }
}
