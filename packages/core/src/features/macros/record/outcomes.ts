import { Lifetime } from '../../../kernel/lifetime.js';
import { evidenceOf } from '../../../page/outcomes/evidence.js';
import type { Heard } from '../../../page/outcomes/heard.js';
import { navigationOf } from '../../../page/screens/navigation.js';
import type { Exchange } from '../../../page/settling/traffic.js';
import {
  Hearing,
  screenShape,
  type Earlier,
  type Ears,
} from '../../../services/outcomes/hearing.js';
import {
  argsOf,
  isEdit,
  isPageStep,
  isPress,
  MANUAL,
  type Macro,
  type MacroStep,
} from '../macro.js';
import { valuesTypedIn } from '../run/step-kinds.js';

const LOOK_MS = 50;
/** What the app does later than this after a step, or after the last answer to it, is its own business. */
const FOLLOW_MS = 3000;
/** The same, for a reload or a step back, which are more likely the user's. */
const AT_ONCE_MS = 700;

interface Followed {
  step: MacroStep;
  hearing: Hearing;
  /** The user has turned to something else, so the page's changes are no longer the step's. */
  isLeft?: boolean;
  onHeard?(heard: Heard): void;
}

/** What a recording hands to the next page, if its last step has led there. */
export interface Departure {
  heard: Heard;
  isAtOnce: boolean;
}

/** Keeps on each recorded step what came of it, so that playback knows what to wait for and what success looks like. */
export class OutcomeNotes {
  private followed: Followed[] = [];
  private readonly known = new WeakSet<MacroStep>();
  private readonly looking = new Lifetime();
  private inputAt = 0;
  private leftAfter?: number;

  constructor(
    private readonly ears: Ears,
    private readonly lifetime: Lifetime,
    private readonly macro: Macro,
    arrival?: Earlier & Departure,
  ) {
    lifetime.add(() => this.looking.end());
    for (const step of macro.steps) this.known.add(step);
    lifetime.add(ears.context.bus.watch('macro:step-recorded', () => this.noteLastStep()));
    lifetime.add(ears.context.bus.watch('palette:opened', () => this.hearInput()));
    lifetime.listen(window, 'beforeunload', () => (this.leftAfter = this.quietFor()));
    const last = macro.steps.at(-1);
    const isLedTo = !arrival?.isRestored && navigationOf().type === 'navigate' && document.referrer;
    if (last && arrival && (isLedTo || (arrival.isAtOnce && !arrival.heard.arrival)))
      this.follow(last, this.prepare(undefined, arrival));
  }

  /** Takes in the page before the app can act on a press. */
  prepare(element?: Element, earlier?: Earlier, since?: number): Hearing {
    const values = valuesTypedIn(this.macro.steps);
    const names = this.macro.steps.flatMap(
      (step) => (isPress(step) && argsOf(step).where?.row?.text) || [],
    );
    return new Hearing(this.ears, this.lifetime, {
      element,
      values,
      names,
      earlier,
      since,
      watchesFields: Boolean(element),
    });
  }

  /** `at` is when the page could first act on it. */
  follow(
    step: MacroStep,
    hearing: Hearing,
    at = hearing.since,
    onHeard?: Followed['onHeard'],
  ): void {
    const last = this.followed.at(-1);
    if (last && last.hearing !== hearing)
      last.hearing.until = Math.min(last.hearing.until, hearing.since);
    Object.assign(hearing, { actedAt: at, until: Infinity });
    this.known.add(step);
    this.leftAfter = undefined;
    this.followed = [
      ...this.followed.filter((each) => this.macro.steps.includes(each.step)),
      { step, hearing, onHeard },
    ];
    const lookAgain = (): void => {
      this.look();
      if (this.quietFor() < FOLLOW_MS) this.looking.delay(LOOK_MS, lookAgain);
      else {
        hearing.until = performance.now();
        this.settle();
      }
    };
    this.looking.end();
    this.looking.delay(0, lookAgain);
  }

  /** The user presses or types. */
  hearInput(): void {
    const last = this.followed.at(-1);
    this.look();
    if (last) last.isLeft = true;
    this.inputAt = performance.now();
  }

  /** Whether the server has just answered, so that a change of the page is the app's doing. */
  hasAnswerSince(time: number): boolean {
    return this.ears.traffic.exchanges.some(({ endedAt = 0 }) => endedAt > time);
  }

  settle(): void {
    this.look();
    const { followed } = this;
    const isOfStep = ({ startedAt }: Exchange): boolean =>
      followed.some(({ hearing }) => startedAt >= hearing.since && startedAt < hearing.until);
    const unasked = this.ears.traffic.exchanges.filter((each) => !isOfStep(each));
    for (const { step, hearing, onHeard } of followed) {
      const heard = hearing.heard();
      const evidence = evidenceOf(
        heard,
        unasked.map((each) => hearing.requestOf(each)),
      );
      const { checks = [], where, path } = isPress(step) ? argsOf(step) : {};
      // A menu closes, and a list is drawn anew, whether it worked or not.
      if (path || !(checks.length || where?.inDialog)) delete evidence.closes;
      if (isPageStep(step.commandId) || evidence.requests || evidence.arrival)
        step.evidence = evidence;
      onHeard?.(heard);
    }
  }

  departure(): Departure | undefined {
    const { leftAfter = this.quietFor() } = this;
    const last = this.followed.at(-1);
    if (!last || last.step !== this.macro.steps.at(-1) || leftAfter >= FOLLOW_MS) return undefined;
    return { heard: last.hearing.heard(), isAtOnce: leftAfter < AT_ONCE_MS };
  }

  private look(): void {
    const last = this.followed.at(-1);
    if (last && !last.isLeft && last.hearing.until === Infinity) last.hearing.look();
  }

  /** How long it is since the last step, or since what it has prompted came to an end. */
  private quietFor(): number {
    const { hearing } = this.followed.at(-1) ?? {};
    return hearing ? hearing.quietFor() : Infinity;
  }

  /** A press is followed from before it began. An edit or a command is, from the moment that it is a step. */
  private noteLastStep(): void {
    const step = this.macro.steps.at(-1);
    if (!step || this.known.has(step) || isPress(step) || step.commandId === MANUAL) return;
    if (isEdit(step)) argsOf(step).screen ??= screenShape();
    const since = isEdit(step)
      ? Math.max(
          this.inputAt,
          performance.now() - AT_ONCE_MS,
          this.followed.at(-1)?.hearing.actedAt ?? 0,
        )
      : undefined;
    this.follow(step, this.prepare(undefined, undefined, since));
  }
}
