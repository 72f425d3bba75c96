import type { Context } from '../../instance/context.js';
import { CtrlKError, messageOf } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { isHeard, type Heard } from '../../page/outcomes/heard.js';
import { holdsSecret } from '../../page/privacy.js';
import { navigationOf } from '../../page/screens/navigation.js';
import { tabStore } from '../../services/tab-store.js';
import type { MacroEngine } from './macro-engine.js';
import { isMacro, type Macro } from './macro.js';
import type { Departure } from './record/outcomes.js';
import { slotOf, type Slot } from './run/journal.js';
import { fromEarlierPlan, isEarlierPlan, type EarlierPlan } from './run/migrate-plans.js';
import { hasSteps, stepsFor } from './run/plan.js';
import type { Run, Turn } from './run/progress.js';

interface Handover {
  at: number;
  recording?: Macro;
  departure?: Departure;
  /** What the journal does not keep of a run. */
  run?: { slot: Slot; heard?: Heard; written?: Turn['written']; isUsersTurn?: boolean };
  plan?: EarlierPlan;
  /** Why a macro has stopped just as the user left its page. */
  notice?: string;
}

/** Later than this, the user has moved on, and a macro must not start pressing things. */
const MAX_AGE_MS = 60_000;
/** A notice that was shown for less than this may not have been read. */
const READ_MS = 3000;

const isHandover = (data: unknown): data is Handover =>
  isRecord(data) &&
  typeof data.at === 'number' &&
  (!data.recording || isMacro(data.recording)) &&
  [data.departure, data.run].every(
    (part) => !part || (isRecord(part) && (!part.heard || isHeard(part.heard))),
  ) &&
  (!data.plan || isEarlierPlan(data.plan));

/** A message may repeat a private value. */
const storable = (heard: Heard): Heard => ({
  ...heard,
  messages: heard.messages.filter(({ text }) => !holdsSecret(text)),
});

/** Hands a recording or a run to the next page in this tab, and takes one over from the last. */
export function continueAcrossPages(
  context: Context,
  lifetime: Lifetime,
  macros: MacroEngine,
): void {
  const { bus, i18n, ui } = context;
  const { journal } = macros;
  const stored = tabStore(context).collection({
    name: 'macro-handover',
    version: 1,
    isValid: isHandover,
  });

  lifetime.add(
    bus.watch('macro:recording-started', () => {
      if (context.storage.isBlocked()) ui.notify(i18n.t('macro.onePageOnly'), { stays: true });
    }),
  );
  let notice: string | undefined;
  lifetime.add(
    bus.watch('macro:ended', ({ run, error, isElsewhere }) => {
      notice = error && isElsewhere && !run.plan.items ? messageOf(error) : undefined;
      lifetime.delay(READ_MS, () => (notice = undefined));
    }),
  );
  lifetime.listen(window, 'pagehide', () => {
    const { recorder, player } = macros;
    if (!recorder && !player && !notice) return;
    recorder?.settle();
    const [departure, heard] = [recorder?.departure(), player?.heard()];
    const { written } = player?.run.progress.turn ?? {};
    if (player) {
      player.isHandedOver = player.run.progress.isLeaving = true;
      if (!journal.isTaken(player.run)) journal.write(player.run);
    }
    stored.set('next', {
      at: Date.now(),
      notice,
      recording: recorder?.macro,
      departure: departure && { ...departure, heard: storable(departure.heard) },
      run: player && {
        slot: slotOf(player.run),
        heard: heard && storable(heard),
        written: holdsSecret(written) ? undefined : written,
        isUsersTurn: player.waitsFor?.what === 'user',
      },
    });
    // The browser may keep this page to go back to.
    macros.cancel();
    macros.stopRecording({ discard: true });
    journal.forgetPage();
  });

  /** Only the run's own doing carries it to another page. */
  const isCarried = ({ plan, progress }: Run, isRestored: boolean): boolean => {
    const { doing } = progress.turn;
    const type = isRestored ? 'back_forward' : navigationOf().type;
    if (doing === 'going')
      return type === 'navigate' || (type === 'reload' && !progress.turn.hasBegun);
    const { evidence } = stepsFor(plan, progress, context)[progress.step] ?? {};
    // A step that may have written is judged by where it has led, which may be a page that says no.
    const mayLoad = !evidence || evidence.arrival !== undefined || doing === 'writing';
    const isFromAddressBar = evidence?.arrival?.isReferred && !document.referrer;
    return (
      doing !== undefined &&
      mayLoad &&
      !isFromAddressBar &&
      (type === 'navigate' || type === (evidence?.arrival?.type ?? (evidence ? '' : 'reload')))
    );
  };
  const takeOver = (isRestored = false): void => {
    const {
      at = 0,
      recording,
      departure,
      run: handed,
      plan,
      notice: told,
    } = stored.get('next') ?? {};
    if (at) stored.delete('next');
    if (recording && !macros.isRecording())
      macros.record(structuredClone(recording), departure && { ...departure, isRestored });
    if (typeof told === 'string') ui.notify(told, { kind: 'error' });
    if (macros.isPlaying()) return;
    if (plan) return macros.abandon(fromEarlierPlan(plan, i18n), i18n.t('macro.interrupted'));
    const run = [journal.own('rows'), journal.own('once')].find(
      (each) => each?.progress.state === 'running',
    );
    // A tab that was copied in mid-run has the journal too, and the first still goes on.
    if (!run || journal.isTaken(run) || !run.progress.isLeaving) return;
    if (!hasSteps(run.plan) || !handed || Date.now() - at > MAX_AGE_MS)
      return macros.abandon(
        run,
        i18n.t('macro.stoppedAtPage', {
          number: 1,
          title: '',
          ...run.progress.turn.step,
          name: run.plan.name,
        }),
        true,
      );
    if (!handed.isUsersTurn && !isCarried(run, isRestored))
      return macros.abandon(run, i18n.t('macro.pageLeft'));
    const { turn } = run.progress;
    const isOfStep = turn.doing === 'step' || turn.doing === 'writing';
    const heard = handed.heard ?? { requests: [], messages: [] };
    turn.written = structuredClone(handed.written);
    if (!isOfStep) turn.doing = undefined;
    macros
      .run(run, { earlier: isOfStep ? { heard, isRestored } : undefined })
      .catch((error: unknown) => {
        const isTold = error instanceof CtrlKError && error.isTold;
        bus.emit('error', {
          error,
          source: 'macro',
          notice: isTold ? undefined : messageOf(error),
        });
      });
  };
  // A button that is there before the page's scripts have run would be pressed in vain.
  if (document.readyState === 'complete') lifetime.delay(0, takeOver);
  lifetime.listen<PageTransitionEvent>(window, 'pageshow', ({ persisted }) => takeOver(persisted));
}
