import { IS_COMPLETE } from '../../build-kind.js';
import type { ComponentChild } from 'preact';
import { closestAcross, targetOf } from '../../dom/tree.js';
import { isOwnKey } from '../../dom/typing.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';
import type { MacroEngine } from './macro-engine.js';
import { isOver } from './run/progress.js';
import { tablesOf } from './run/tables.js';

const STYLES = `[part~=recording] { border-color: var(--danger); } [part~=recording] .text::before { content: '● ' / ''; color: var(--danger); }`;

/** Keeps a recording or a playback in sight, lets Escape cancel the latter, and says how it ended. */
export function showMacroStatus(context: Context, lifetime: Lifetime, macros: MacroEngine): void {
  const { bus, commands, i18n, ui, windows } = context;
  const show = dockWhileShown(ui, lifetime);
  const view = (): ComponentChild => {
    const { player } = macros;
    const macro = macros.recorder?.macro;
    const cancel = { title: i18n.t('dialog.cancel'), run: () => macros.cancel() };
    const waiting = macros.player?.waitsFor;
    if (IS_COMPLETE && player?.run.plan.table && waiting?.what !== 'user')
      return tablesOf(context).status(player);
    if (player && waiting) {
      const { number, title } = waiting.step;
      const playRest = (): void => {
        player.run.progress.isStepByStep = false;
        macros.proceed();
      };
      const goOn = {
        title: i18n.t(waiting.what === 'user' ? 'macro.continue' : 'macro.doStep'),
        run: () => macros.proceed(),
      };
      const actions = [
        goOn,
        ...(waiting.what === 'user' ? [] : [{ title: i18n.t('macro.playRest'), run: playRest }]),
        cancel,
      ];
      const text = i18n.t(waiting.what === 'user' ? 'macro.yourTurn' : 'macro.nextStep', {
        number,
        title,
      });
      return <StatusBar part="playback paused" text={text} actions={actions} />;
    }
    if (player) {
      const { name, items } = player.run.plan;
      const { item, step } = player.run.progress;
      const [at, total] = items ? [item, items.length] : [step, player.steps.length];
      const text = i18n.t(items ? 'macro.playingRows' : 'macro.playing', {
        name,
        number: Math.min(at + 1, total),
        total,
      });
      return <StatusBar part="playback" text={text} actions={[cancel]} />;
    }
    if (!macro) return null;
    ui.addStyles(STYLES);
    const actions = [
      { title: i18n.t('macro.stop'), run: () => commands.run('macros.stop', 'notice') },
    ];
    return (
      <StatusBar
        part="recording"
        text={i18n.t('macro.recording', { name: macro.name, count: macro.steps.length })}
        actions={actions}
      />
    );
  };
  const draw = (): unknown => show(view());
  draw();
  for (const event of [
    'macro:recording-started',
    'macro:recording-stopped',
    'macro:step-recorded',
    'macro:progress',
    'locale:changed',
  ]) {
    lifetime.add(bus.watch(event, draw));
  }

  const onKey = (event: KeyboardEvent): void => {
    const waitsFor = macros.player?.waitsFor?.what;
    // While the user does a step, the keys are the page's.
    const isOurs =
      event.key === 'Escape'
        ? waitsFor !== 'user'
        : event.key === 'Enter' && waitsFor === 'consent';
    const isInOurs = waitsFor && closestAcross(targetOf(event), 'ctrlk-root');
    if (!isOurs || isInOurs || isOwnKey(event) || !macros.isPlaying()) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') macros.proceed();
    else macros.cancel();
  };
  lifetime.add(windows.each((each, life) => life.listen(each, 'keydown', onKey, true)));
  lifetime.add(
    bus.watch('macro:cancelled', ({ name, steps }) =>
      ui.notify(i18n.t('macro.cancelled', { name, count: steps })),
    ),
  );
  lifetime.add(
    bus.watch('macro:ended', ({ run }) => {
      const { name, items } = run.plan;
      const { lasting } = run.progress;
      // A run over rows has its report.
      if (items || !isOver(run) || Object.keys(run.progress.stops).length) return;
      ui.notify(
        i18n.t(lasting.length ? 'macro.playedLasting' : 'macro.played', {
          name,
          steps: lasting.slice(0, 5).join(', '),
        }),
      );
    }),
  );
}
