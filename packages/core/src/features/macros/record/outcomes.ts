import type { Context } from '../../../instance/context.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { holdsSecret } from '../../../page/privacy.js';
import { followsPress, watchRequests } from '../../../page/settling/requests.js';
import { complaintsShown } from '../../../services/outcomes/complaints.js';
import { argsOf, isPress, type MacroStep } from '../macro.js';
import { StepList } from './step-list.js';

const SHOW_MS = 300;
const MOST_COMPLAINTS = 10;

/** Notes on each recorded press what came of it, so that playback knows what to wait for and what is no refusal. */
export class OutcomeNotes {
  private readonly pressedAt = new Map<MacroStep, number>();

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
    private readonly steps: StepList,
  ) {
    watchRequests(lifetime, ({ startedAt }) => {
      const [step] = [...this.pressedAt].findLast(([, at]) => followsPress(startedAt, at)) ?? [];
      if (step) argsOf(step).requests = true;
    });
    // The recording may have come from another page.
    const { last } = steps;
    if (last && isPress(last)) this.noteComplaints(last);
  }

  /** `at` is when the page could first act on it. */
  follow(step: MacroStep, at: number): void {
    this.pressedAt.set(step, at);
    this.lifetime.delay(SHOW_MS, () => this.noteComplaints(step));
  }

  noteSubmit(): void {
    const { last } = this.steps;
    const at = last && this.pressedAt.get(last);
    if (last && at !== undefined && followsPress(performance.now(), at))
      argsOf(last).submits = true;
  }

  private noteComplaints(step: MacroStep): void {
    const texts = complaintsShown(this.context).map(({ text }) => text);
    if (texts.length && !holdsSecret(texts))
      argsOf(step).complaints = texts.slice(0, MOST_COMPLAINTS);
  }
}
