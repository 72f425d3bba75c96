import { closestAcross } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { headerText } from '../../page/names/header-text.js';
import { tidy } from '../../page/names/text.js';
import { addBuiltIns, param } from '../../services/built-in.js';
import { columnParam } from '../../services/column-param.js';
import { activeAdapter } from '../../services/use-grids.js';
import type { NoticeAction } from '../../ui/notices.js';
import type { Errand } from './teach.js';

type Filter = { column: string; value: string };

const SHOW_ME = 'teaching.showMe';
const ICON = 'M5 3l14 8-6 2-2 6z';

/** Where CtrlK is at a loss, offers to be shown, and then goes on with what the user wanted. */
export function offerToBeShown(
  context: Context,
  lifetime: Lifetime,
  start: (errand: Errand) => unknown,
): void {
  const { bus, commands, hooks, i18n, ui } = context;
  const showMe = (errand: Errand): NoticeAction[] => [
    { title: i18n.t('teach.showMe'), run: () => start(errand) },
  ];
  const use = (element: HTMLElement): void => {
    const command = commands.all().find((each) => each.element === element);
    if (command) commands.run(command, 'palette');
  };
  lifetime.add(
    hooks.add(
      'palette:offers',
      (offers, { query }) => {
        const name = tidy(query);
        const execute = (): unknown => start({ meaning: 'name', name, then: use });
        return [
          ...offers,
          {
            id: SHOW_ME,
            title: i18n.t('teach.showMeWhere', { name }),
            icon: ICON,
            transient: true,
            execute,
          },
        ];
      },
      { priority: 1 },
    ),
  );
  // A slip of the finger and Enter must do nothing.
  lifetime.add(
    hooks.add(
      'palette:caution',
      (other, { command, query }) =>
        command.id === SHOW_ME ? i18n.t('picker.noMatch', { query }) : other,
      { priority: 2 },
    ),
  );

  const sort = (element: HTMLElement): void => {
    const header = closestAcross(element, 'th, td, [role=columnheader]') ?? element;
    const name = headerText(header as HTMLElement);
    const column = activeAdapter(context, 'getColumns')
      ?.getColumns()
      .find(({ headerName }) => headerName === name)?.colId;
    if (column) commands.run('grid.sort', 'notice', { column });
  };
  const lacks = (id: string): unknown => {
    const command = commands.get(id);
    return command && activeAdapter(context, 'getColumns') && !commands.isEnabled(command);
  };
  const showFilter = (args: Filter): NoticeAction[] =>
    showMe({
      meaning: 'filterBox',
      name: activeAdapter(context, 'getColumns')
        ?.getColumns()
        .find(({ colId }) => colId === args.column)?.headerName,
      then: () => commands.run('grid.filter', 'notice', args),
    });
  lifetime.add(
    hooks.add('list:offers', (offers, { after, args }) =>
      after === 'grid.filter' ? [...offers, ...showFilter(args as Filter)] : offers,
    ),
  );
  addBuiltIns(context, lifetime, 'category.grid', [
    {
      id: 'teaching.sort',
      icon: ICON,
      transient: true,
      onlyInSearch: true,
      when: () => lacks('grid.sort'),
      execute: () =>
        ui.notify(i18n.t('teach.cannotSort'), {
          actions: showMe({ meaning: 'sortLink', then: sort }),
        }),
    },
    {
      id: 'teaching.filter',
      icon: ICON,
      transient: true,
      onlyInSearch: true,
      when: () => lacks('grid.filter'),
      params: [
        columnParam(
          context,
          ({ headerName }) => headerName,
          () => undefined,
        ),
        param(i18n, 'value', 'grid.whichValue'),
      ],
      execute: (args: Filter) =>
        ui.notify(i18n.t('teach.cannotFilter'), { actions: showFilter(args) }),
    },
  ]);

  lifetime.add(
    bus.watch('macro:ended', ({ run: { progress } }) => {
      if (progress.stops[progress.item]?.result !== 'unconfirmed') return;
      const then = (): void => commands.run('macros.confirm', 'notice');
      lifetime.add(
        ui.notify(i18n.t('teach.savedSign'), { actions: showMe({ meaning: 'success', then }) }),
      );
    }),
  );
}
