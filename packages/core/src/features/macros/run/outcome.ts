import { closestAcross, isWithin } from '../../../dom/tree.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import { I18n } from '../../../kernel/i18n.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { judge, type Outcome, type Refusal } from '../../../page/outcomes.js';
import { PageActivity } from '../../../page/settling/activity.js';
import { watchRequests } from '../../../page/settling/requests.js';
import { complaintsShown, type Complaint } from '../../../services/outcomes/complaints.js';
import { fieldAtOf } from '../../../services/page-scans.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { says, sign } from '../../../signs/table.js';
import { isHelper, isUndrawn } from '../../../widgets/frame.js';
import { argsOf, isPress, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';

/** Whether a press sends what the steps before it have filled in. */
export function isSaving({ submits, checks = [], where }: PageTarget): boolean {
  return (
    Boolean(submits) ||
    (checks.length > 0 && (says('saves', where?.name ?? '') || where?.role === 'field'))
  );
}

/** Whether a record may have changed for good once this step has run. */
export function mayLast(step: MacroStep): boolean {
  if (!isPress(step)) return false;
  const args = argsOf(step);
  const name = args.path?.at(-1) ?? args.where?.name ?? '';
  const isWayIn =
    ['tab', 'cell'].includes(args.where?.role ?? '') ||
    args.where?.nameStart === '' ||
    says('opens', name) ||
    says('moves', name);
  return isSaving(args) || !isWayIn;
}

/** What the page says against a step on the page that follows it, which was not there when it was recorded. */
export function refusalOnArrival(
  context: Context,
  { complaints = [] }: PageTarget,
): string | undefined {
  const isOfForm = ({ element }: Complaint): unknown =>
    closestAcross(element, `form, ${sign('message')}`);
  const found = complaintsShown(context).find(
    (each) => isOfForm(each) && !complaints.includes(each.text),
  );
  return found && context.i18n.t('macro.refused', { text: found.text });
}

/** Watches what comes of one press. */
export class PressWatch {
  private readonly watching = new Lifetime();
  private readonly pressedAt = performance.now();
  private readonly before: Set<string>;
  private readonly statuses: number[] = [];
  private readonly invalid: HTMLInputElement[] = [];
  private hasSubmitted = false;

  constructor(
    private readonly context: Context,
    private readonly args: PageTarget,
    private readonly pressed: HTMLElement,
    lifetime: Lifetime,
  ) {
    const { watching } = this;
    watching.add(lifetime.add(() => watching.end()));
    this.before = new Set(complaintsShown(context).map(({ text }) => text));
    watchRequests(watching, ({ startedAt, status }) => {
      if (startedAt >= this.pressedAt) this.statuses.push(status);
    });
    for (const root of pageWatcherOf(context).roots()) {
      watching.listen(
        root,
        'invalid',
        ({ target }) => this.invalid.push(target as HTMLInputElement),
        true,
      );
      watching.listen(root, 'submit', () => (this.hasSubmitted = true), true);
    }
  }

  /** Waits for the app's answer. Gives what it has against the step, if anything. */
  async refusal(activity: PageActivity, isLeaving: () => boolean): Promise<string | undefined> {
    const { args, context, statuses, watching } = this;
    const { i18n, options } = context;
    try {
      const saves = isSaving(args) || this.hasSubmitted;
      await activity.rest(saves ? 'save' : 'press');
      const expected = { saves, submits: args.submits, requests: args.requests };
      const outcomeNow = (): Outcome =>
        judge(
          {
            invalid: this.invalidControl(),
            complaint: this.complaint(saves),
            statuses,
            hasSubmitted: this.hasSubmitted,
            hasLeft: isLeaving(),
          },
          expected,
        );
      const awaitsAnswer = (outcome = outcomeNow()): boolean =>
        outcome.state === 'unconfirmed' && outcome.lacks === 'answer';
      await waitFor(watching, options.macroTimeout * (saves ? 4 : 0.5), () => !awaitsAnswer());
      if (statuses.length) await activity.rest('answer');
      const outcome = outcomeNow();
      if (outcome.state === 'refused') return reasonFor(i18n, outcome.refusal);
      return saves && awaitsAnswer(outcome) ? i18n.t('macro.noAnswer') : undefined;
    } finally {
      watching.end();
    }
  }

  /** A control that nobody sees refuses only by keeping its form from being sent. */
  private invalidControl(): string | undefined {
    if (this.hasSubmitted) return undefined;
    const { args, context, invalid, pressed } = this;
    const wasToSubmit = args.where
      ? args.submits
      : (pressed as HTMLButtonElement).type === 'submit';
    // A script may only be asking whether a control is valid. One that reports it gives it the focus.
    const isReported = (each: HTMLElement): boolean =>
      isRendered(each) &&
      !isHelper(each) &&
      !isUndrawn(each) &&
      (isSaving(args) || each.matches(':focus'));
    const control = invalid.find(
      (each) => each.validity?.valid !== true && (wasToSubmit || isReported(each)),
    );
    return (
      control &&
      [fieldAtOf(context)(control)?.label, control.validationMessage].filter(Boolean).join(': ')
    );
  }

  /** An error that was there before counts too, if it is in the form that was to be saved. */
  private complaint(saves: boolean): string | undefined {
    const { args, before, context, pressed } = this;
    const form = closestAcross(pressed, 'form, dialog, [role=dialog]');
    const isOfStep = ({ element, text }: Complaint): unknown => {
      const isOfField = element.matches('[aria-invalid]');
      if (!saves)
        return (
          !before.has(text) &&
          !isOfField &&
          (args.checks?.length || closestAcross(element, sign('message')))
        );
      return !before.has(text) || (form ? isWithin(form, element) : isOfField);
    };
    const found = complaintsShown(context).find(
      (each) => isOfStep(each) && !args.complaints?.includes(each.text),
    );
    return found?.text;
  }
}

function reasonFor(i18n: I18n, refusal: Refusal): string {
  if (refusal.kind === 'not-sent') return i18n.t('macro.notSent');
  if (refusal.kind === 'status')
    return i18n.t('macro.serverRefused', { status: String(refusal.status) });
  return refusal.kind === 'invalid'
    ? refusal.text
    : i18n.t('macro.refused', { text: refusal.text });
}
