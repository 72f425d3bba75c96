import { IS_COMPLETE } from '../../../build-kind.js';
import { isRendered } from '../../../dom/visibility.js';
import type { I18n } from '../../../kernel/i18n.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { isSameRequest, type Heard, type HeardRequest } from '../../../page/outcomes/heard.js';
import { judge, type Doubt, type Expected, type Outcome } from '../../../page/outcomes/judge.js';
import { isSameMessage } from '../../../page/outcomes/shapes.js';
import { Hearing, type Ears, type Occasion } from '../../../services/outcomes/hearing.js';
import { fieldAtOf } from '../../../services/page-scans.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { isHelper, isUndrawn } from '../../../widgets/frame.js';
import { argsOf, isEdit, isPageStep, type MacroStep } from '../macro.js';
import { mayLast, saves } from './step-kinds.js';

/** Time for what came late in the recording to come a little later still. */
const MARGIN_MS = 400;
/** The same for what an edit only reads. That may have been the doing of the field that the user turned to next. */
const BRISK_MARGIN_MS = 100;
/** A server may take this many times as long as a target may. */
const SERVER_PATIENCE = 6;
/** Doubts that no wait can lift. */
const FINAL: Doubt[] = ['cut', 'status', 'signed-out', 'other-answer', 'other-screen'];
/** Doubts that count even after a step that need not prove anything. */
const GRAVE: Doubt[] = ['cut', 'status', 'signed-out', 'no-screen', 'other-screen'];

export interface Demands {
  /** Its effect must be proven, since no later step would show that it had none. */
  needsProof: boolean;
  isLast: boolean;
  isLastWrite: boolean;
  /** The requests that earlier edits made, and that the recording has under a later step. */
  spare: HeardRequest[];
  /** Earlier lines of this table have gone as recorded, so the waits that prove nothing are short. */
  isBrisk?: boolean;
}

/** Watches what comes of one step. */
export class StepWatch {
  readonly hearing: Hearing;
  private readonly watching = new Lifetime();
  private readonly invalid: HTMLInputElement[] = [];

  constructor(
    private readonly ears: Ears,
    lifetime: Lifetime,
    private readonly step: MacroStep,
    private readonly occasion: Occasion,
  ) {
    const { watching } = this;
    watching.add(lifetime.add(() => watching.end()));
    this.hearing = new Hearing(ears, watching, {
      ...occasion,
      watchesFields: step.evidence?.opens,
    });
    for (const root of occasion.element ? pageWatcherOf(ears.context).roots() : [])
      watching.listen(
        root,
        'invalid',
        ({ target }) => this.invalid.push(target as HTMLInputElement),
        true,
      );
  }

  end(): void {
    this.watching.end();
  }

  /** Waits for what the user waited for. Nothing if the page is being left meanwhile. */
  async outcome(
    { needsProof, isLast, isLastWrite, spare, isBrisk }: Demands,
    isLeaving: () => boolean,
  ): Promise<Outcome | undefined> {
    const { ears, step, hearing, watching, occasion } = this;
    // A refusal that the user then mended is part of the work. One that was left so proves nothing.
    const evidence =
      isLastWrite && step.evidence?.wasRefused && needsProof ? undefined : step.evidence;
    const args = isPageStep(step.commandId) ? argsOf(step) : undefined;
    const timeout = ears.context.options.macroTimeout;
    const margin =
      IS_COMPLETE && isBrisk && isEdit(step) && !mayLast(step) ? BRISK_MARGIN_MS : MARGIN_MS;
    let heard!: Heard;
    let outcome!: Outcome;
    const hear = (): void => {
      hearing.look();
      heard = hearing.heard();
      heard = {
        ...heard,
        requests: [...spare, ...heard.requests],
        invalid: this.invalidControl(heard),
      };
      const isSaving = isEdit(step)
        ? needsProof && saves(step)
        : saves(step) || (!evidence && Boolean(heard.submits ?? (heard.arrival && !args?.where)));
      // What a half-filled form objects to is heard when it is saved.
      if (isEdit(step) && !isSaving) heard.messages = [];
      const expected: Expected = {
        ...args,
        evidence,
        saves: isSaving,
        isLast: isLast && needsProof && !isEdit(step),
      };
      outcome = judge(heard, expected);
      if (
        outcome.state === 'unconfirmed' &&
        !needsProof &&
        outcome.why !== 'pending' &&
        !GRAVE.includes(outcome.why)
      )
        outcome = { state: 'confirmed' };
    };
    const isDue = (): boolean => {
      const elapsed = performance.now() - hearing.actedAt;
      const times = (evidence?.requests ?? [])
        .filter(
          (known) =>
            known.part !== 'ignored' && !heard.requests.some((each) => isSameRequest(known, each)),
        )
        .map(({ at }) => at);
      if (evidence?.resumesAfter && !heard.resumesAfter && !evidence.requests)
        times.push(evidence.resumesAfter);
      return !occasion.earlier && times.some((at) => elapsed < at + margin);
    };
    const isDecided = (): boolean => {
      hear();
      if (isLeaving() || outcome.state === 'refused') return true;
      if (outcome.state === 'confirmed') return !isDue();
      return (
        FINAL.includes(outcome.why) ||
        (!isDue() && hearing.quietFor() > timeout && outcome.why !== 'pending')
      );
    };
    const isSaidAnew = (): boolean => {
      hear();
      return heard.messages.some(
        (each) => each.isNew && evidence?.says && isSameMessage(evidence.says, each),
      );
    };
    if (!isEdit(step)) {
      const rested = ears.activity.rest(saves(step) ? 'save' : 'press');
      // Only silence tells that nothing objects, unless the app has said that this save worked.
      await (IS_COMPLETE && isBrisk
        ? Promise.race([rested, waitFor(watching, timeout, isSaidAnew)])
        : rested);
    }
    await waitFor(watching, timeout * SERVER_PATIENCE, isDecided);
    // The page has yet to show what the server said, and may ask it more.
    if (heard.requests.length > spare.length && !isLeaving()) {
      await ears.activity.rest('answer');
      await waitFor(watching, timeout, isDecided);
    }
    if (isLeaving()) return undefined;
    return outcome.state === 'unconfirmed' && !needsProof && outcome.why === 'pending'
      ? { state: 'confirmed' }
      : outcome;
  }

  /** A control that nobody sees refuses only by keeping its form from being sent. */
  private invalidControl({ submits }: Heard): string | undefined {
    if (submits || !this.invalid.length) return undefined;
    const { step, invalid, occasion } = this;
    const args = argsOf(step);
    const wasToSubmit = args.where
      ? (step.evidence ?? args).submits
      : (occasion.element as HTMLButtonElement).type === 'submit';
    // A script may only be asking whether a control is valid. One that reports it gives it the focus.
    const isReported = (each: HTMLElement): boolean =>
      isRendered(each) &&
      !isHelper(each) &&
      !isUndrawn(each) &&
      (saves(step) || each.matches(':focus'));
    const control = invalid.find(
      (each) => each.validity?.valid !== true && (wasToSubmit || isReported(each)),
    );
    return (
      control &&
      [fieldAtOf(this.ears.context)(control)?.label, control.validationMessage]
        .filter(Boolean)
        .join(': ')
    );
  }
}

/** In the user's words. */
export function reasonFor(
  i18n: I18n,
  { state, why, text = '' }: Exclude<Outcome, { state: 'confirmed' }>,
): string {
  switch (why) {
    case 'invalid':
      return text;
    case 'message':
      return i18n.t(state === 'refused' ? 'macro.refused' : 'macro.pageSays', { text });
    case 'status':
      return Number(text) >= 400
        ? i18n.t('macro.serverRefused', { status: text })
        : i18n.t('macro.serverObjects');
    case 'signed-out':
      return i18n.t('macro.signedOut');
    case 'cancelled':
      return i18n.t('macro.questionCancelled');
    case 'not-sent':
      return i18n.t('macro.notSent');
    case 'pending':
    case 'cut':
      return i18n.t('macro.noAnswer');
    case 'no-screen':
    case 'other-screen':
      return i18n.t('macro.ledElsewhere');
    default:
      return i18n.t('macro.noProof');
  }
}
