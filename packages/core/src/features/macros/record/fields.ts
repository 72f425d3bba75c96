import { closestAcross } from '../../../dom/tree.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { isPrivate } from '../../../page/privacy.js';
import { fieldAtOf } from '../../../services/page-scans.js';
import { candidatesFor, type Candidate } from '../../../services/targets/candidates.js';
import { cellAround } from '../../../services/targets/cells.js';
import { describeTarget } from '../../../services/targets/describe.js';
import { controlNear } from '../../../services/use-widgets.js';
import { sign } from '../../../signs/table.js';
import { partOfWidgetSelector } from '../../../widgets/frame.js';
import { isBlank } from '../../../widgets/widget.js';
import { hasValue } from '../../../widgets/write.js';
import { addedRowsOf } from '../added-rows.js';
import { findTarget, widgetOf } from '../find-target.js';
import { argsOf, MANUAL, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { valueSum } from '../value-edit.js';
import { titleOf } from './aim.js';
import {
  contentOf,
  editOf,
  FREE_TEXT,
  isAllSelected,
  isElsewhere,
  isFreeText,
  optionsToKeep,
  wordsOf,
  type Content,
  type EditSoFar,
} from './edit-so-far.js';
import { StepList } from './step-list.js';
import { isInPopup, isOn, showsCalendar } from './widget-parts.js';

/** A framework draws a new value within this time. */
const DRAW_MS = 30;
const LATE_MS = 300;
/** The widget that the user last turned to. */
interface Watched extends EditSoFar {
  controls: HTMLElement[];
  label: string;
  args: PageTarget;
  /** The presses in its list or calendar, which an edit replaces. */
  presses: MacroStep[];
  wasEmpty?: boolean;
}

const isSame = (a: Content | undefined, b: Content): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** Records what changes in a field as one step, whatever keys and clicks it took. */
export class FieldEdits {
  readonly lookSoon: () => void;
  /** How many changes have been seen. */
  count = 0;
  /** When the user last pressed or typed. */
  private touchedAt = 0;
  /** Called in the place of an edit, should the last key turn out to have taken the text out of its field. */
  onConsumed?: () => void;
  private current?: Watched;
  private readonly edited = new Map<string, Watched>();

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
    private readonly steps: StepList,
    private readonly hasAnswerSince: (time: number) => boolean,
  ) {
    const looks = [DRAW_MS, LATE_MS].map((ms) => lifetime.throttle(ms, () => this.look()));
    this.lookSoon = () => looks.forEach((look) => look());
  }

  get watched(): Pick<Watched, 'widget' | 'pattern' | 'label' | 'args'> | undefined {
    return this.current;
  }

  /** What the field held before the user's hand came is judged first, unless it is this touch that has changed it. */
  noteTouch(hasChanged: boolean): void {
    if (!hasChanged && (this.onConsumed || this.hasAnswerSince(this.touchedAt))) this.look();
    this.touchedAt = performance.now();
    if (!hasChanged) this.onConsumed = undefined;
  }

  turnTo(element: Element): void {
    this.look();
    if (this.holds(element) || this.isInPopup(element)) return;
    const control = controlNear(this.context, element);
    const next = control && this.watch(control);
    if (!next || !(isOn(next, element) || closestAcross(element, 'label'))) return;
    this.current = { ...next, before: contentOf(next.widget), last: contentOf(next.widget) };
  }

  /** An edit may come with no turn to its field, as from the browser's autofill. */
  hearInput(element: Element): void {
    const isOurs = this.holds(element) || this.isInPopup(element);
    // A library passes its value on to a control of its own.
    if (!isOurs && !(this.current && !isRendered(element))) {
      this.look();
      this.current = this.watch(element as HTMLElement) ?? this.current;
    }
    if (this.current?.widget.assign && this.current.controls.includes(element as HTMLElement))
      this.look();
    this.lookSoon();
  }

  /** Typing over all of a text replaces it, however like the old one the new one is. */
  hearTyping(element: Element): void {
    const { current } = this;
    if (!current || !this.holds(element)) return;
    if (isAllSelected(element, String(current.widget.read() ?? ''))) current.isReplaced = true;
  }

  /** What the app does to the field from here on is no edit of the user's. */
  forget(): void {
    this.current = this.onConsumed = undefined;
  }

  /** A field that changes only by typing, and has no list or calendar that could change it later. */
  isPlainText(element: Element): boolean {
    return (
      element.matches(`:is(${FREE_TEXT}, [type=number]):not([role=combobox])`) &&
      !/select|combobox|date/.test(fieldAtOf(this.context)(element as HTMLElement)?.pattern ?? '')
    );
  }

  holds(element: Element): boolean {
    return Boolean(this.current && isOn(this.current, element));
  }

  isInPopup(element: Element): boolean {
    return Boolean(this.current && isInPopup(this.current, element));
  }

  showsCalendar(): boolean {
    return Boolean(this.current && showsCalendar(this.current));
  }

  /** A press in the popup is kept only if no edit comes of it. Choosing what was chosen already is an edit too. */
  notePress(element: Element, step: MacroStep): void {
    const { current } = this;
    current?.presses.push(step);
    // "Done" closes a calendar that the edit, when it is played, may never open.
    if (current?.step && current.pattern.includes('date')) argsOf(step).isOptional = true;
    if (current && closestAcross(element, '[role=option]') && !Array.isArray(current.last?.value))
      current.last = undefined;
    this.lookSoon();
  }

  look(): void {
    const { current } = this;
    if (!current?.widget.element.isConnected) return;
    const now = contentOf(current.widget);
    if (isSame(current.last, now)) return;
    // What the server has put there is not the user's, who may go on from it.
    if (this.hasAnswerSince(this.touchedAt) && this.isPlainText(current.widget.element)) {
      Object.assign(current, { before: now, last: now, step: undefined, isReplaced: false });
      return;
    }
    if (this.onConsumed && isBlank(now.value)) return this.onConsumed();
    // Edits at two places, or with another step between them, are two steps.
    if (
      current.step &&
      (!this.steps.isLast(current.step, current.presses) || isElsewhere(current, now))
    )
      Object.assign(current, { before: current.last, step: undefined, isReplaced: false });
    current.last = now;
    this.count++;
    if (isBlank(now.value)) current.isReplaced ||= !isBlank(current.before?.value);
    this.steps.remove(...current.presses.splice(0));
    this.record(current, now);
  }

  /** The targets of the edits whose values are still there. */
  stillSet(): string[] {
    const isThere = ({ widget, last, args }: Watched): boolean => {
      const { match } = widget.element.isConnected ? {} : findTarget(this.context, args, 'field');
      const present = match ? widgetOf(this.context, match) : widget;
      return Boolean(present?.element.isConnected && last && hasValue(present, last.value));
    };
    return [...this.edited].flatMap(([target, watched]) => (isThere(watched) ? target : []));
  }

  private record(current: Watched, now: Content): void {
    const { i18n } = this.context;
    const { widget, controls, label, args, step: earlier } = current;
    const edit = editOf(current, now);
    const isSecret = controls.some(isPrivate);
    if (isSecret || edit === 'unrecordable' || widget.element.matches('[type=file]')) {
      // The first digits of a card number were recorded before it could be told for one.
      if (isSecret) this.steps.removeEditsOf(args.target);
      if (earlier?.commandId === MANUAL) return;
      this.steps.remove(earlier);
      current.step = this.steps.addManual(i18n.t('macro.edit', { label }), {
        name: label,
        isSecret,
        args,
      });
      return;
    }
    // A search box holds whatever was looked for last.
    const wasEmpty = (current.wasEmpty ??=
      this.edited.get(args.target)?.wasEmpty ??
      (current.before &&
        typeof now.value !== 'boolean' &&
        isBlank(current.before.value) &&
        !closestAcross(widget.element, `[type=search], ${sign('filterBox')}`)));
    const commandId = edit
      ? 'page.amend'
      : widget.assign && args.where?.role === 'field'
        ? 'page.edit'
        : 'page.set';
    const step = {
      commandId,
      title: i18n.t(edit ? 'macro.amend' : 'macro.edit', { label }),
      args: [
        {
          ...args,
          ...now,
          words: wordsOf(widget),
          edit,
          isText: isFreeText(current) || undefined,
          wasEmpty: !edit && wasEmpty ? valueSum(now.value) : undefined,
          options: optionsToKeep(widget),
        },
      ],
    };
    this.steps.remove(earlier);
    const isUndone = isSame(current.before, now) && !current.isReplaced && edit;
    current.step = isUndone ? undefined : this.steps.addEdit(step);
    this.edited.set(args.target, current);
  }

  private argsFor(target: string, role: 'field' | 'input', own: Candidate): PageTarget {
    const where = describeTarget(this.context, role, own);
    return { target, where, added: addedRowsOf(this.context).describe(where, own.element) };
  }

  private watch(control: HTMLElement): Watched | undefined {
    const { context } = this;
    const field = fieldAtOf(context)(control);
    const isRowsBox =
      control.matches('[type=checkbox]') &&
      (field?.widget.parts?.length ?? 0) > 1 &&
      cellAround(context, control);
    if (field && !isRowsBox) {
      const own = { element: field.controls[0], id: field.id, name: field.label, field };
      return {
        ...field,
        presses: [],
        args: this.argsFor(field.id, 'field', own),
      };
    }
    const own = candidatesFor(context, { role: 'input', name: '' }).find(
      ({ element }) => element === control,
    );
    const widget =
      own && !closestAcross(control, partOfWidgetSelector()) ? widgetOf(context, own) : undefined;
    if (!own || !widget) return undefined;
    const args = this.argsFor(own.id || own.name, 'input', own);
    const pattern = control.matches('[role=combobox]')
      ? 'combobox'
      : control.matches(FREE_TEXT)
        ? 'text'
        : 'input';
    return {
      widget,
      controls: [control],
      pattern,
      label: titleOf(context, own.name),
      args,
      presses: [],
    };
  }
}
