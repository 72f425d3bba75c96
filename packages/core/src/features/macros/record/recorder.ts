import { isOwnInput } from '../../../dom/own-input.js';
import { closestAcross, targetOf } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import type { Command } from '../../../kernel/command.js';
import type { CommandRun } from '../../../kernel/commands.js';
import { Depth } from '../../../kernel/depth.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { isPromise } from '../../../kernel/values.js';
import { holdsSecret } from '../../../page/privacy.js';
import { PageActivity } from '../../../page/settling/activity.js';
import { Traffic } from '../../../page/settling/traffic.js';
import type { Earlier } from '../../../services/outcomes/hearing.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { looksClickable } from '../../../services/targets/candidates.js';
import { sign } from '../../../signs/table.js';
import { addedRowsOf } from '../added-rows.js';
import type { Macro, MacroStep } from '../macro.js';
import { CellEdits } from './cells.js';
import { FieldEdits } from './fields.js';
import { KeySteps } from './keys.js';
import { OutcomeNotes, type Departure } from './outcomes.js';
import { PointerSteps } from './pointer.js';
import { Presses } from './presses.js';
import type { RecorderParts } from './recorder-parts.js';
import { StepList } from './step-list.js';

/** Time for a grid to open or close an editor. */
const EDITOR_MS = 40;
/** Time for a press to become a step, and for a window that only downloads a file to close. */
const WINDOW_MS = 150;
/** An event of a script's that comes this soon after an answer brings what the server has filled in. */
const ANSWER_MS = 50;

/** Adds to a macro what the user does: commands, and what the pointer and the keys do to the page. */
export class Recorder {
  readonly steps: StepList;
  /** What a command does to the page is part of that command. */
  private readonly inCommand = new Depth();
  /** So is what the app does while it handles one of the user's events, or finishes a recorded command. */
  private handledEvent?: Event;
  private pending = 0;
  private readonly undone: MacroStep[] = [];
  /** Nothing where there is no page, as on a server. */
  page?: RecorderParts & { pointer: PointerSteps; keys: KeySteps; outcomes: OutcomeNotes };

  constructor(
    private readonly context: Context,
    readonly macro: Macro,
    private readonly isPaused: () => boolean,
    lifetime: Lifetime,
    arrival?: Earlier & Departure,
  ) {
    const { bus, commands } = context;
    const steps = (this.steps = new StepList(context, macro));
    lifetime.add(commands.intercept((run, proceed) => this.onCommand(run, proceed)));
    if (typeof window !== 'undefined') this.listen(lifetime, arrival);
    lifetime.add(
      bus.watch('history:undo', ({ commandId }) => {
        const step = macro.steps.findLast((each) => each.commandId === commandId);
        if (step) this.undone.push(step);
        steps.remove(step);
      }),
    );
    lifetime.add(
      bus.watch('history:redo', ({ commandId }) => {
        if (this.undone.at(-1)?.commandId === commandId) steps.add(this.undone.pop() as MacroStep);
      }),
    );
  }

  /** Records what has been done and was still being watched. */
  settle(): void {
    const { page } = this;
    page?.pointer.settle();
    page?.keys.settle();
    page?.cells.look();
    page?.cells.finish();
    page?.fields.look();
    page?.outcomes.settle();
  }

  /** What the last step has been heard to do, if it is what now leaves the page. */
  departure(): Departure | undefined {
    return this.page?.outcomes.departure();
  }

  private listen(lifetime: Lifetime, arrival?: Earlier & Departure): void {
    const { context, steps } = this;
    const activity = new PageActivity(pageWatcherOf(context), lifetime);
    const traffic = new Traffic(context.windows, lifetime);
    const outcomes = new OutcomeNotes(
      { context, traffic, activity },
      lifetime,
      this.macro,
      arrival,
    );
    const fields = new FieldEdits(context, lifetime, steps, (time) =>
      outcomes.hasAnswerSince(time),
    );
    const cells = new CellEdits(context, steps);
    const presses = new Presses(context, steps, fields, cells, outcomes);
    const parts = { steps, fields, cells, presses, activity };
    const [pointer, keys] = [
      new PointerSteps(context, lifetime, parts),
      new KeySteps(context, lifetime, parts),
    ];
    this.page = { ...parts, pointer, keys, outcomes };
    addedRowsOf(context).forget();

    traffic.onWindow = (opened) =>
      lifetime.delay(WINDOW_MS, () => {
        if (!opened.closed) presses.leaveLastToUser();
      });
    const lookAtCell = lifetime.throttle(EDITOR_MS, () => cells.look());

    const handlers: Record<string, (element: Element, event: never) => void> = {
      pointerdown(element, event: PointerEvent) {
        keys.settle();
        fields.turnTo(element);
        pointer.down(element, event);
      },
      pointerup: (element, event) => pointer.up(element, event),
      click(element, event: MouseEvent) {
        keys.hearClick(event);
        pointer.click(element, event);
      },
      dblclick: (element) => pointer.doubleClick(element),
      contextmenu: (element, event) => pointer.contextMenu(element, event),
      dragstart: () => pointer.dragStart(),
      drop: (element) => pointer.drop(element),
      keydown(element, event: KeyboardEvent) {
        pointer.settle();
        keys.settle();
        fields.turnTo(element);
        keys.down(element, event);
      },
      keyup: () => keys.up(),
      focusin: (element) => fields.turnTo(element),
      focusout: () => {},
      beforeinput(element, { inputType }: InputEvent) {
        if (/^(insert|delete)/.test(inputType)) fields.hearTyping(element);
      },
      // An editor that writes by itself cancels these, and then no `beforeinput` comes.
      keypress: (element) => fields.hearTyping(element),
      paste: (element) => fields.hearTyping(element),
      input: (element) => fields.hearInput(element),
      change(element, event: Event) {
        // The browser's own only repeats an `input`, as late as when the field is left.
        if (!event.isTrusted) fields.hearInput(element);
      },
    };
    const hear = (event: Event): void => {
      const element = targetOf(event);
      if (!element || closestAcross(element, `ctrlk-root, ${sign('ignore')}`)) return;
      if (isOwnInput() || this.isPaused()) return fields.forget();
      // A command may be what opens a widget.
      if (this.inCommand.isInside)
        return ['pointerdown', 'focusin'].includes(event.type) ? fields.turnTo(element) : undefined;
      if (!event.isTrusted && this.isAppsDoing()) return;
      if (
        !event.isTrusted &&
        /^(input|change)$/.test(event.type) &&
        outcomes.hasAnswerSince(performance.now() - ANSWER_MS) &&
        fields.isPlainText(element)
      )
        return;
      if (/^(pointerdown|keydown|input)$/.test(event.type)) outcomes.hearInput();
      if (/^(pointerdown|keydown|click|paste|drop|beforeinput|input|change)$/.test(event.type))
        fields.noteTouch(!/^(pointerdown|keydown|click)$/.test(event.type));
      if (!event.type.startsWith('focus')) this.handledEvent = event;
      if (!cells.hear(element, event)) handlers[event.type]?.(element, event as never);
      // The press that opened the editor is judged while the editor is still there.
      else if (event.type === 'keydown') pointer.settle();
      lookAtCell();
      fields.lookSoon();
    };
    const onHover = (event: Event): void => {
      const element = targetOf(event);
      if (element && event.isTrusted && looksClickable(element))
        presses.menus.note(element, 'hover');
    };
    lifetime.add(
      context.windows.each((view, life) => {
        for (const type of Object.keys(handlers)) life.listen(view, type, hear, true);
        life.listen(view, 'pointerover', onHover, true);
      }),
    );
  }

  private isAppsDoing(): boolean {
    return this.pending > 0 || Boolean(this.handledEvent?.eventPhase);
  }

  private onCommand({ command, source, args }: CommandRun, proceed: () => unknown): unknown {
    if (source === 'shortcut') this.page?.keys.cancel();
    if (
      this.inCommand.isInside ||
      this.isPaused() ||
      command.transient ||
      source === 'history' ||
      (source === 'api' && this.isAppsDoing())
    ) {
      // A click or key that only runs a command of the app's has acted, though the page may not show it.
      if (source === 'api' && !command.transient && !this.inCommand.isInside)
        this.page?.activity.noteAct();
      return this.inCommand.within(proceed);
    }
    this.settle();
    // Added first, since the command may leave the page; taken out again if it fails.
    const step = this.addCommand(command, args);
    const takeOut = (error: unknown): never => {
      this.steps.remove(step);
      throw error;
    };
    try {
      const result = this.inCommand.within(proceed);
      if (!isPromise(result)) return result;
      this.pending++;
      return Promise.resolve(result)
        .catch(takeOut)
        .finally(() => this.pending--);
    } catch (error) {
      return takeOut(error);
    }
  }

  private addCommand({ id, title, element }: Command, args: unknown[]): MacroStep | undefined {
    const { page, steps } = this;
    if (page && element && id.startsWith('page:')) {
      page.fields.turnTo(element);
      page.fields.lookSoon();
      if (page.presses.isPartOfEdit(element)) return undefined;
      page.presses.menus.note(element, 'press');
      const intent = page.presses.intentAt(element);
      if (intent === 'none') return undefined;
      if (intent?.isControl) return page.presses.add(intent);
    }
    page?.fields.forget();
    const copy = asJson(args);
    if (copy && !holdsSecret(copy)) return steps.add({ commandId: id, title, args: copy });
    return steps.addManual(title, { isSecret: Boolean(copy) });
  }
}

/** Nothing for arguments that storage could not give back as they are. */
function asJson(args: unknown[]): unknown[] | undefined {
  const isData = (value: unknown): boolean =>
    typeof value === 'object'
      ? !value || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
      : typeof value !== 'function';
  try {
    const text = JSON.stringify(args, (_key, value: unknown) => {
      if (!isData(value)) throw new TypeError('Not data');
      return value;
    });
    return JSON.parse(text) as unknown[];
  } catch {
    return undefined;
  }
}
