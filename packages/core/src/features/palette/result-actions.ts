import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { withoutCredentials } from '../../signs/credentials.js';
import { tryToCopy } from '../../ui/clipboard.js';
import { commandItem, type PickContext } from '../../ui/command-pages.js';
import { NOTICE_COMMAND } from '../../ui/notices.js';
import { listPage, type PickerItem } from '../../ui/picker-page.js';
import type { Favourites } from '../../services/favourites.js';

const STAR = 'M12 4l2.5 5 5.5.8-4 4 1 5.5-5-2.7-5 2.7 1-5.5-4-4 5.5-.8z';

/** A command as a row of the palette, with what else can be done with it. */
export function resultItem(
  context: Context,
  command: Command,
  pick: PickContext,
  favourites: Favourites,
): PickerItem {
  const { commands, hooks, i18n, ui } = context;
  const item = commandItem(command, pick);
  if (command.id.startsWith(NOTICE_COMMAND)) return item;
  const href = webAddress(command.href);
  const openInNewTab = (): void => {
    if (!commands.canRun(command, 'palette')) return;
    pick.onChoose?.(command);
    window.open(href, '_blank', 'noopener');
  };
  const actionsNow = (): Command[] => {
    const favouriteKey = favourites.has(command.id) ? 'palette.unfavourite' : 'palette.favourite';

    const ofLink = [
      {
        id: 'palette.newTab',
        title: i18n.t('palette.newTab'),
        icon: 'M7 17L17 7M9 7h8v8',
        execute: openInNewTab,
      },
      {
        id: 'palette.copyLink',
        title: i18n.t('palette.copyLink'),
        icon: 'M9 9h11v11H9zM5 15H4V4h11v1',
        execute: () => copyLink(context, withoutCredentials(href ?? '')),
      },
    ];
    const favour = (): void => {
      favourites.toggle(command.id);
      ui.notify(
        i18n.t(favourites.has(command.id) ? 'palette.favoured' : 'palette.unfavoured', {
          title: command.title,
        }),
      );
    };
    const own = [
      ...(href ? ofLink : []),
      ...(commands.has(command.id)
        ? [{ id: 'palette.favourite', title: i18n.t(favouriteKey), icon: STAR, execute: favour }]
        : []),
    ];
    return hooks.run(
      'palette:actions',
      own.map((action) => ({ ...action, transient: true })),
      { command },
    );
  };
  return {
    ...item,
    runInNewTab: href ? openInNewTab : undefined,
    actions: () =>
      listPage({ title: command.title, placeholder: i18n.t('picker.actions') }, () =>
        actionsNow().map((action) => commandItem(action, { ...pick, onChoose: undefined })),
      ),
  };
}

function webAddress(href: string | undefined): string | undefined {
  if (!href) return undefined;
  const link = Object.assign(document.createElement('a'), { href });
  return /^https?:$/.test(link.protocol) ? link.href : undefined;
}

/** With no clipboard, the link stands selected in a picker's box. */
async function copyLink({ i18n, keys, ui }: Context, link: string): Promise<void> {
  if (await tryToCopy(ui, link, i18n.t('palette.linkCopied'))) return;
  const empty = (): string => i18n.t('link.copyByHand', { keys: keys.format('Ctrl+C') });
  ui.pick({ title: i18n.t('palette.copyLink'), initialQuery: link, list: () => [], empty });
}
