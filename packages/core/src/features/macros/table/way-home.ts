import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import type { MessageKey } from '../../../locales/en.js';
import { placeOf } from '../../../page/screens/address.js';
import { asksForPassword } from '../../../page/screens/revisit.js';
import { isEmptyWidget } from '../../../widgets/widget.js';
import { argsOf, isEdit, isPageStep, isPress, type MacroStep } from '../macro.js';
import { widgetFor } from '../run/edit-checks.js';
import type { Run } from '../run/progress.js';
import { Stopped } from '../run/stops.js';
import { canStartHere, tablePlanOf, tableProgressOf } from './table-run.js';

/** Time for an app to come back to its first screen by itself. */
const RETURN_MS = 1500;

/** Brings the page back to where each line starts, and to a form that holds nothing of the line before. */
export class WayHome {
  /** The run cannot go on by itself: every further line would fail the same way. */
  isLost = false;
  private mustLoad = false;
  /** The page is about to be left, and its form holds only what this run has typed. */
  private holdsOnlyOurs = false;
  private isListening = false;

  constructor(
    private readonly context: Context,
    private readonly run: Run,
    private readonly lifetime: Lifetime,
  ) {}

  /** Gives the address to go to, if the line cannot start on this page. */
  async check(steps: MacroStep[], wasFilledHere: boolean): Promise<string | undefined> {
    const { context, lifetime, run } = this;
    const { turn, item } = run.progress;
    const [{ home }, own] = [tablePlanOf(run.plan), tableProgressOf(run)];
    const [first] = steps;
    const isReady = (): boolean => canStartHere(context, steps);
    this.holdsOnlyOurs = false;
    if (!steps.some(({ commandId }) => isPageStep(commandId))) return undefined;
    if (turn.visited) {
      if (await waitFor(lifetime, context.options.macroTimeout * 3, isReady)) return undefined;
      throw this.lost(asksForPassword() ? 'macro.signedOut' : 'table.notAtStart');
    }
    // An app may add the new record to the address, and still offer the next.
    const isNear =
      placeOf() === placeOf(home) ||
      (first !== undefined &&
        isPress(first) &&
        placeOf().startsWith(`${placeOf(home).replace(/\/$/, '')}/`));
    this.mustLoad = Boolean(own.isDirty) || (wasFilledHere && this.holdsLastLine(steps));
    if (!this.mustLoad && isNear && (await waitFor(lifetime, RETURN_MS, isReady))) return undefined;
    if (!item && !own.isDirty && context.hooks.run('record:unsaved', 0, undefined))
      throw this.lost('macro.wouldLose');
    this.mustLoad ||= isNear;
    this.holdsOnlyOurs = this.mustLoad && Boolean(item || own.isDirty);
    turn.visited = [home];
    return home;
  }

  /**
   * Keeps the app from asking about values that only this run has typed. A window calls its listeners
   * in the order in which they came, so this must come before the form opens, and after the run's own.
   */
  listenForLeaving(): void {
    if (this.isListening || typeof window === 'undefined') return;
    this.isListening = true;
    const hush = (event: Event): void => {
      if (this.holdsOnlyOurs) event.stopImmediatePropagation();
      this.holdsOnlyOurs = false;
    };
    this.lifetime.listen(window, 'beforeunload', hush, true);
  }

  go(address: string): void {
    const [there] = address.split('#');
    if (!this.mustLoad || !address.includes('#') || there !== location.href.split('#')[0])
      return location.assign(address);
    // An address that differs only in its hash loads nothing.
    history.replaceState(history.state, '', address);
    location.reload();
  }

  /** A form that stays after its save is the saved record's, and the next line would write over that. */
  private holdsLastLine(steps: MacroStep[]): boolean {
    const opening = steps.findIndex((step) => !isEdit(step));
    return steps.slice(0, opening < 0 ? undefined : opening).some((step) => {
      const widget = argsOf(step).wasEmpty && widgetFor(this.context, step);
      return widget && !isEmptyWidget(widget);
    });
  }

  private lost(reason: MessageKey): Stopped {
    this.isLost = true;
    return new Stopped('failed', this.context.i18n.t(reason));
  }
}
