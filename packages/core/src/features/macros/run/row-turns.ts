import { isRendered } from '../../../dom/visibility.js';
import type { RowBox, RowId } from '../../../grid/adapter.js';
import type { Grid } from '../../../grid/grid.js';
import type { List } from '../../../grid/list.js';
import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { holdsSecret } from '../../../page/privacy.js';
import { cellHolders } from '../../../page/records/rows.js';
import { TICKED } from '../../../page/states.js';
import { gridsOf } from '../../../services/attached-grids.js';
import { loadUpTo, MOST_PAGES } from '../../../services/more-rows.js';
import { titleOfRow } from '../../../services/row-titles.js';
import { firstTextOf } from '../../../services/targets/cells.js';
import { revealRow } from '../../../services/use-grids.js';
import { argsOf, isPageStep, type MacroStep } from '../macro.js';
import { idNow, markOf } from './items.js';
import type { Item } from './plan.js';
import { titleOf, type Run, type Turn } from './progress.js';
import type { Turns } from './turns.js';

/** Time for an app to come back to its list by itself. */
const RETURN_MS = 1500;
const TICK_MS = 2000;

/** Takes a run to each of its rows: back to the list, to the row's page, and onto the row. */
export class RowTurns implements Turns {
  constructor(
    private readonly context: Context,
    private readonly run: Run,
    private readonly lifetime: Lifetime,
  ) {}

  /** Gives the address to go to first, if the row is not on this page. */
  async begin(steps: MacroStep[]): Promise<string | undefined> {
    const { context, lifetime } = this;
    const { plan, progress } = this.run;
    const { turn } = progress;
    const item = plan.items?.[progress.item] as Item;
    const { i18n, options } = context;

    const own = steps.filter((step) => isPageStep(step.commandId));
    if (!plan.home || !own.length) {
      this.select([item.id]);
      await revealRow(context, String(item.id));
      return undefined;
    }
    await waitFor(lifetime, turn.visited ? options.macroTimeout : RETURN_MS, () => this.adapter());
    await waitFor(
      lifetime,
      options.macroTimeout,
      () => !this.adapter()?.can('getRowsOnPage') || this.adapter()?.getRowsOnPage().length,
    );
    const adapter = this.adapter();
    const id = adapter ? idNow(item, adapter) : String(item.id);
    if (id === undefined) throw new CtrlKError('macro-failed', i18n.t('macro.byPosition'));
    turn.id = id === String(item.id) ? undefined : id;
    const actsOnSelection = !own.some(
      (step) => argsOf(step).where?.row && argsOf(step).row !== undefined,
    );
    if (adapter && actsOnSelection) await this.untickOtherPages(adapter);
    const isShown = adapter?.can('revealRow')
      ? (await adapter.seekRow(id)) ||
        ((await loadUpTo(context, lifetime, adapter, id)) && (await adapter.seekRow(id)))
      : Boolean(adapter);
    const elsewhere = isShown ? undefined : this.nextAddress(turn, adapter);
    if (elsewhere && turn.hasUnsaved)
      throw new CtrlKError('macro-failed', i18n.t('macro.wouldLose'));
    if (elsewhere) return elsewhere;

    const element = adapter?.getElement();
    if (element) gridsOf(context).noteUse(element);
    // Steps in the row need no selection, which in a long list costs more than they do. While a row is ticked, a click may tick and not open.
    const leaves = steps.findIndex(({ evidence }) => evidence?.screen !== undefined);
    const isAllInRow = steps
      .slice(0, leaves + 1 || undefined)
      .every(
        (step) =>
          isPageStep(step.commandId) &&
          argsOf(step).where?.row &&
          argsOf(step).row !== undefined &&
          !argsOf(step).path,
      );
    const unticks = isAllInRow && context.hooks.run('selection:ids', [], undefined).length;
    if (!isAllInRow || unticks) this.select(unticks ? [] : [turn.id ?? item.id]);
    const isSelected =
      adapter &&
      (actsOnSelection || unticks) &&
      (await waitFor(lifetime, TICK_MS, () => showsOnly(adapter, unticks ? undefined : id)));
    if (!adapter || (actsOnSelection ? !isSelected : !isShown))
      throw new CtrlKError(
        'macro-failed',
        i18n.t(isShown ? 'macro.notSelected' : 'macro.rowNotFound'),
      );
    turn.name = firstTextOf(adapter.getRowElements(id).flatMap(cellHolders).find(firstTextOf));
    if (holdsSecret(turn.name)) turn.name = '';
    turn.mark = item.marks && markOf(adapter, id);
    const found = item.title ? undefined : titleOfRow(adapter, id);
    if (found) progress.titles[progress.item] = found;
    return undefined;
  }

  go(address: string): void {
    location.assign(address);
  }

  /** Before the first write to an item, its id must still name the row that it named when its turn began. */
  checkRecord(): void {
    const { plan, progress } = this.run;
    const { turn, item } = progress;
    const id = turn.id ?? String(plan.items?.[item]?.id);
    const adapter = turn.mark && !turn.hasLasting && !turn.edits && this.adapter();
    if (adapter && adapter.getRowElements(id).some(isRendered) && markOf(adapter, id) !== turn.mark)
      throw new CtrlKError(
        'macro-failed',
        this.context.i18n.t('macro.otherRecord', { name: titleOf(this.run, item) }),
      );
  }

  select(rows: RowId[]): void {
    const { commands } = this.context;
    if (commands.has('selection.replace')) commands.execute('selection.replace', rows);
  }

  private adapter(): List | undefined {
    const isHome = ({ storageKey, adapter }: Grid): boolean =>
      storageKey === this.run.plan.home?.list && isRendered(adapter.getElement() ?? document.body);
    return gridsOf(this.context).all().find(isHome)?.adapter;
  }

  private nextAddress(turn: Turn, adapter: List | undefined): string | undefined {
    const visited = (turn.visited ??= []);
    if (adapter) visited.push(location.href);
    const left = [
      this.run.plan.home?.url ?? [],
      turn.toVisit ?? [],
      adapter?.getPageAddresses() ?? [],
    ].flat();
    const [next, ...rest] = new Set(
      left.filter((url) => !visited.includes(url) && url.startsWith(`${location.origin}/`)),
    );
    if (!next || visited.length > 2 * MOST_PAGES) return undefined;
    visited.push(next);
    turn.toVisit = rest;
    return next;
  }

  /** An app that pages in the browser keeps the ticks of other pages, and its action would take those rows too. */
  private async untickOtherPages(adapter: List): Promise<void> {
    const { plan, progress } = this.run;
    const [box] = adapter.getSelectionBoxes().values();
    if (!box || box.form || progress.item > 0) return;
    const elsewhere = (plan.items ?? [])
      .map(({ id }) => String(id))
      .filter((id) => adapter.hasRow(id) === false);
    if (!elsewhere.length) return;
    for (const id of ['', ...elsewhere]) {
      if (id && !(await adapter.seekRow(id))) continue;
      this.select([]);
      adapter.setSelectedRows([]);
      await waitFor(this.lifetime, TICK_MS, () => showsOnly(adapter, undefined));
    }
  }
}

function showsOnly(adapter: List, id: string | undefined): boolean {
  if (!adapter.can('getSelectedRows')) return true;
  const isTicked = (box: RowBox): boolean => box.checked ?? box.matches(TICKED);
  const boxes = [...adapter.getSelectionBoxes()];
  return (
    String(adapter.getSelectedRows()) === (id ?? '') &&
    boxes.every(([row, box]) => isTicked(box) === (row === id))
  );
}
