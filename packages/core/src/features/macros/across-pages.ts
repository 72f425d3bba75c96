import type { Context } from '../../instance/context.js';
import { messageOf } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { tabStore } from '../../services/tab-store.js';
import type { MacroEngine } from './macro-engine.js';
import { isMacro, type Macro } from './macro.js';
import { storable } from './run/last-run.js';
import { mayLast } from './run/outcome.js';
import { isPlan, type Plan } from './run/plan.js';

interface Handover {
  at: number;
  recording?: Macro;
  plan?: Plan;
  /** The rest of the plan was left out, since it holds a private value. */
  isCutShort?: boolean;
}

/** Later than this, the user has moved on, and a macro must not start pressing things. */
const MAX_AGE_MS = 60_000;

const isHandover = (data: unknown): data is Handover =>
  isRecord(data) &&
  typeof data.at === 'number' &&
  (!data.recording || isMacro(data.recording)) &&
  (!data.plan || isPlan(data.plan));

/** Hands a recording or a playback to the next page in this tab, and takes one over from the last. */
export function continueAcrossPages(
  context: Context,
  lifetime: Lifetime,
  macros: MacroEngine,
): void {
  const { bus, i18n, ui } = context;
  const stored = tabStore(context).collection({
    name: 'macro-handover',
    version: 1,
    isValid: isHandover,
  });

  lifetime.listen(window, 'pagehide', () => {
    const { recorder, player } = macros;
    if (!recorder && !player) return;
    recorder?.settle();
    if (player) player.isHandedOver = true;
    stored.set('next', {
      at: Date.now(),
      recording: recorder?.macro,
      ...(player && storable(player.plan)),
    });
    // The browser may keep this page to go back to.
    macros.cancel();
    macros.stopRecording({ discard: true });
  });

  const takeOver = (): void => {
    const { at = 0, recording, plan, isCutShort } = stored.get('next') ?? {};
    if (!at) return;
    stored.delete('next');
    if (recording && !macros.isRecording()) macros.record(structuredClone(recording));
    if (!plan || macros.isPlaying()) return;
    const next = plan.steps[plan.done];
    const { type } = (performance.getEntriesByType('navigation')[0] ??
      {}) as Partial<PerformanceNavigationTiming>;
    const lastStep = plan.steps[plan.done - 1];
    // A reload takes away what was filled in, unless the step that was under way had sent it.
    const isLost =
      type === 'reload' &&
      plan.turn?.hasUnsaved &&
      !(plan.turn.awaitsAnswer && lastStep && mayLast(lastStep));
    const stoppedAt = isLost ? (next ?? lastStep) : next;
    if (stoppedAt && (isLost || isCutShort || Date.now() - at > MAX_AGE_MS)) {
      ui.notify(
        i18n.t('macro.stoppedAtPage', {
          name: plan.name,
          number: stoppedAt.number,
          title: stoppedAt.title,
        }),
        { kind: 'error' },
      );
      macros.abandon(isCutShort ? { ...plan, steps: [] } : structuredClone(plan));
      return;
    }
    macros
      .run(structuredClone(plan))
      .catch((error: unknown) =>
        bus.emit('error', { error, source: 'macro', notice: messageOf(error) }),
      );
  };
  // A button that is there before the page's scripts have run would be pressed in vain.
  if (document.readyState === 'complete') lifetime.delay(0, takeOver);
  lifetime.listen(window, 'pageshow', takeOver);
}
