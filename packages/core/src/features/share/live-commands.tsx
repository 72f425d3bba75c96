import type { Context } from '../../instance/context.js';
import type { Choice } from '../../kernel/command.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { addBuiltIns, param } from '../../services/built-in.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';
import type { LiveView } from './live-view.js';
import type { Broadcaster } from './transport.js';

/** The commands of live follow, and the bar that shows it on both sides. */
export function addLiveCommands(context: Context, lifetime: Lifetime, live: LiveView): void {
  const { bus, i18n, ui } = context;
  const choices = async (): Promise<Choice[]> =>
    (await live.transport.listBroadcasters()).map((value) => ({ value, title: value.name }));
  const common = {
    icon: 'M12 12h.01M8 8a6 6 0 000 8M16 8a6 6 0 010 8M5 5a10 10 0 000 14M19 5a10 10 0 010 14',
    transient: true,
  };
  addBuiltIns(context, lifetime, 'category.views', [
    {
      id: 'share.startBroadcast',
      ...common,
      when: () => !live.isBroadcasting,
      execute: () => live.startBroadcast(),
    },
    {
      id: 'share.stopBroadcast',
      ...common,
      when: () => live.isBroadcasting,
      execute: () => live.stop(),
    },
    {
      id: 'share.follow',
      ...common,
      when: () => live.hasAnyoneToFollow,
      params: [param(i18n, 'who', 'live.who', { choices })],
      execute: ({ who }: { who: Broadcaster }) =>
        live.follow({ userId: who.userId, name: who.name }),
    },
    { id: 'share.stopFollow', ...common, when: () => live.following, execute: () => live.stop() },
  ]);

  const show = dockWhileShown(ui, lifetime);
  const draw = (): void => {
    const { following, isBroadcasting } = live;
    const text = following
      ? i18n.t(`live.${following.status}`, { name: following.name })
      : isBroadcasting && i18n.t('live.broadcasting');
    show(
      text && (
        <StatusBar
          part="live"
          text={text}

          actions={[{ title: i18n.t('macro.stop'), run: () => live.stop() }]}
        />
      ),
    );
  };
  draw();
  for (const event of [
    'share:broadcast-start',
    'share:broadcast-stop',
    'share:following',
    'share:follow-stop',

    'locale:changed',
  ])
    lifetime.add(bus.watch(event, draw));
}
