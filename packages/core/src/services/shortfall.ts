import type { RowCount } from '../grid/adapter.js';
import type { Context } from '../instance/context.js';
import type { NoticeAction } from '../ui/notices.js';
import { shortfallOf } from './more-rows.js';
import { activeAdapter } from './use-grids.js';

declare module '../kernel/hooks.js' {
  interface CtrlKHooks {
    /** What to offer when a command, or a bulk action, has taken only some of the rows. */
    'list:offers': { value: NoticeAction[]; context: { after: string; args?: unknown } };
  }
}

export function shortfallText({ i18n }: Context, { held, total }: RowCount): string {
  return total ? i18n.t('pages.someOf', { held, total }) : i18n.t('pages.some', { held });
}

/** Says how many of how many rows a command took, if not all. */
export function tellOfShortfall(context: Context, after: string, args?: unknown): void {
  const list = activeAdapter(context);
  const lack = list && shortfallOf(context, list);
  if (lack)
    context.ui.notify(shortfallText(context, lack), {
      key: 'pages',
      actions: context.hooks.run('list:offers', [], { after, args }),
    });
}
