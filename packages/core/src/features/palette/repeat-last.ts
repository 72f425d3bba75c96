import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { addBuiltIns } from '../../services/built-in.js';
import { tabStore } from '../../services/tab-store.js';
import { NOTICE_COMMAND } from '../../ui/notices.js';
import { listPage } from '../../ui/picker-page.js';
import { isDestroying } from './destroying.js';

const BY_USER = ['palette', 'shortcut', 'hint'];

/** Offers the last command that the user ran, with its answers. One that took none is offered on the next page too. */
export function offerRepeat(context: Context, lifetime: Lifetime): void {
  const { bus, commands, i18n, ui } = context;
  const stored = tabStore(context).collection({
    name: 'last-command',
    version: 1,
    background: true,
    isValid: (data): data is string => typeof data === 'string',
  });
  let last: { id: string; args: unknown[] } | undefined;
  const lastCommand = (): Command | undefined => {
    const id = last?.id ?? stored.get('id');
    const command = id === undefined ? undefined : commands.get(id);
    return command && commands.isEnabled(command) ? command : undefined;
  };
  lifetime.add(
    bus.watch('command:executed', ({ id, args, source, command }) => {
      if (!BY_USER.includes(source) || command.transient || id.startsWith(NOTICE_COMMAND)) return;
      last = { id, args };
      // An answer may be private.
      if (args.length) stored.delete('id');
      else stored.set('id', id);
    }),
  );
  const repeat = (command: Command): void => {
    const run = (): void => commands.run(command, 'palette', ...(last?.args ?? []));
    if (!isDestroying(context, command)) return run();
    // What it destroyed is gone, so this time it is something else.
    const { id, title, detail, element } = command;
    const choices = [
      { id: 'cancel', title: i18n.t('dialog.cancel') },
      { id, title, detail, element, run },
    ];
    ui.pick(listPage({ title: i18n.t('palette.askRepeat', { title }) }, () => choices));
  };
  addBuiltIns(context, lifetime, 'category.general', [
    {
      id: 'palette.repeat',
      icon: 'M4 12a8 8 0 0114-5l2 2M20 4v5h-5M20 12a8 8 0 01-14 5',
      transient: true,
      get detail() {
        return lastCommand()?.title;
      },
      when: lastCommand,
      execute: () => repeat(lastCommand() as Command),
    },
  ]);
}
