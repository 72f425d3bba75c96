import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import type { BuiltIn } from '../../services/built-in.js';
import { activeAdapter } from '../../services/use-grids.js';
import { overAllPages } from './lead-walk.js';
import type { Gathering } from './walk.js';

export interface AllPagesCommand extends Pick<BuiltIn, 'id' | 'icon' | 'params'> {
  /** The command that does the same on this page. It offers this one when it falls short. */
  after: BuiltIn['id'];
  when(): unknown;
}

/** A command that gathers from all pages. A drawn list may grow as it is scrolled, so it always has one. */
export function allPagesCommand<Part, Args>(
  context: Context,
  lifetime: Lifetime,
  { after, when, ...command }: AllPagesCommand,
  gathering: Gathering<Part, Args>,
): BuiltIn {
  const { commands, hooks, i18n } = context;
  const canRun = (): unknown => {
    const list = activeAdapter(context, 'getRows');
    return commands.has(after) && when() && (list?.can('turnPage') || list?.countRows());
  };
  lifetime.add(
    hooks.add('list:offers', (offers, short) => {
      const run = (): unknown => commands.execute(command.id, short.args);
      return short.after === after && canRun()
        ? [...offers, { title: i18n.t('pages.takeAll'), run }]
        : offers;
    }),
  );
  return {
    ...command,
    when: canRun,
    execute: overAllPages(context, lifetime, command.id, gathering),
  };
}
