import type { Context } from '../../instance/context.js';
import type { CommandParam } from '../../kernel/command.js';
import { CtrlKError, messageOf } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isSameScreen } from '../../page/screens/list-scope.js';
import { addBuiltIns, param } from '../../services/built-in.js';
import { offerBack } from '../../services/offer-back.js';
import { slicesOf } from '../../services/view-services.js';
import type { SharedView } from './provider.js';
import type { SharedViewOrder, TeamViews } from './team-views.js';

const ICON = 'M9 11a3 3 0 100-6 3 3 0 000 6M3 20a6 6 0 0112 0M16 11a3 3 0 000-6M18 15a6 6 0 013 5';

export function addTeamCommands(context: Context, lifetime: Lifetime, team: TeamViews): void {
  const { bus, i18n, ui } = context;
  const whileShowing = async <T>(text: string, task: Promise<T>): Promise<T> =>
    task.finally(ui.notify(text, { key: 'team', stays: true }));

  /** The view is captured once, so trying again publishes what the user meant, whatever they have done since. */
  const publish = async (view: SharedView): Promise<void> => {
    const { name } = view;
    try {
      await whileShowing(i18n.t('team.publishing', { name }), team.store(view));
      ui.notify(i18n.t('team.published', { name }), { key: 'team' });
    } catch (error) {
      bus.emit('error', { error, source: 'share' });
      const actions = [{ title: i18n.t('team.retry'), run: () => publish(view) }];
      ui.notify(i18n.t('team.publishFailed', { name, reason: messageOf(error) }), {
        kind: 'error',
        stays: true,
        actions,
      });
    }
  };
  const load = async ({ id }: { id: string }): Promise<void> => {
    if (!(await whileShowing(i18n.t('picker.loading'), team.load(id))))
      throw new CtrlKError('unavailable', i18n.t('team.gone'));
  };
  const remove = async ({ id }: { id: string }): Promise<void> => {
    const view = await whileShowing(i18n.t('picker.loading'), team.fetch(id));
    if (!view) throw new CtrlKError('unavailable', i18n.t('team.gone'));
    await whileShowing(i18n.t('picker.loading'), team.remove(id));
    const { name } = view;
    offerBack(context, i18n.t('view.deleted', { name }), name, () => publish(view));
  };

  const whichView = (sort: SharedViewOrder, isToRemove = false): CommandParam[] => [
    param(i18n, 'id', 'view.which', {
      async choices() {
        const views = (await team.list(sort)).filter(
          ({ screen, mayRemove = true }) =>
            (mayRemove || !isToRemove) &&
            (!screen || isSameScreen(screen, slicesOf(context).scope())),
        );
        return views.map(({ id, name, owner, createdAt, useCount }) => {
          const facts = [
            owner,
            new Date(createdAt).toLocaleDateString(i18n.getLocale()),
            i18n.t('team.uses', { count: useCount }),
          ];
          return { value: id, title: name, detail: facts.filter(Boolean).join(' · ') };
        });
      },
    }),
  ];
  const audiences = (): { value: string; title: string }[] =>
    ['team', 'private'].map((value) => ({ value, title: i18n.t(`team.scope.${value}`) }));
  const common = { icon: ICON, when: () => team.providers.size };
  addBuiltIns(context, lifetime, 'category.views', [
    {
      id: 'share.publish',
      ...common,
      params: [
        param(i18n, 'name', 'view.name'),
        param(i18n, 'scope', 'team.audience', { choices: audiences }),
      ],
      execute: ({ name, scope }: Pick<SharedView, 'name' | 'scope'>) =>
        publish(team.draft(name, { scope })),
    },
    { id: 'share.browseByName', ...common, params: whichView('name'), execute: load },
    { id: 'share.browseByDate', ...common, params: whichView('date'), execute: load },
    { id: 'share.browseByUse', ...common, params: whichView('useCount'), execute: load },
    { id: 'share.remove', ...common, params: whichView('name', true), execute: remove },
  ]);
}
