import type { Context } from '../../instance/context.js';
import type { Plugin } from '../../instance/plugin.js';
import type { Command } from '../../kernel/command.js';
import { download } from '../../page/files.js';
import { addBuiltIns } from '../../services/built-in.js';
import { withPart } from '../../services/load-part.js';
import { userDataOf } from '../../services/user-data.js';
import { idsWithAlias } from './aliases.js';
import { offerFreeKey } from './free-key.js';
import { importFile } from './import-file.js';
import { isKeptTarget, type KeptTarget } from './kept-targets.js';
import { isAlias, Keymap } from './keymap.js';
import { keymapTexts } from './messages.js';
import { isOverride, type Override } from './overrides.js';

export { Keymap } from './keymap.js';
export type { KeymapStorage } from './overrides.js';

declare module '../../kernel/options.js' {
  interface Options {
    keymap: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'keymap:changed': undefined;
  }
}

const ICON = 'M3 7h18v10H3zM7 11h.01M12 11h.01M17 11h.01M8 14h8';

export const keymap: Plugin<'keymap', Keymap> = {
  name: 'keymap',
  messages: keymapTexts,
  install(context, lifetime) {
    const { bus } = context;
    const api = new Keymap(context);
    userDataOf(context)
      .set('keys', {
        read: () => Object.fromEntries(api.overrides.all()),
        isValid: (value, id) => isOverride(value) && id.trim() !== '',
        write: (value, id) => {
          api.set(id, value as Override);
        },
      })
      .set('aliases', {
        read: () => Object.fromEntries(api.aliases.entries()),
        isValid: (value, id) => isAlias(value) && id.trim() !== '',
        write: (value, id) => api.setAlias(id, value as string),
      })
      .set('targets', {
        read() {
          const targets = api.targets.stored.entries();
          return targets.size ? Object.fromEntries(targets) : undefined;
        },
        isValid: isKeptTarget,
        write: (value, id) => {
          api.targets.stored.set(id, value as KeptTarget);
        },
      });
    lifetime.add(
      context.hooks.add('commands:kept', (ids) => [
        ...ids,
        ...api.overrides.all().keys(),
        ...api.aliases.entries().keys(),
      ]),
    );
    lifetime.add(bus.watch('ctrlk:initialized', () => api.overrides.reload()));
    lifetime.add(bus.watch('command:renamed', ({ id, previous }) => carryOver(api, previous, id)));
    return api;
  },
  start(context, lifetime, api) {
    const { hooks, i18n } = context;
    for (const collection of [api.overrides.local, api.overrides.signal])
      collection.watch(lifetime, () => {
        api.overrides.reload();
      });
    lifetime.add(
      hooks.add(
        'palette:results',
        (results, { query }) => withAliasFirst(context, api, results, query),
        { priority: -1 },
      ),
    );
    // An alias names its record too.
    lifetime.add(
      hooks.add(
        'palette:caution',
        (other, { command, query }) =>
          String(idsWithAlias(api, query)) === command.id ? '' : other,
        { priority: 1 },
      ),
    );
    lifetime.add(
      hooks.add('palette:actions', (actions, { command }) => {
        const edit = {
          id: 'keymap.edit',
          title: i18n.t('keymap.edit'),
          icon: ICON,
          transient: true,
          execute: () =>
            withPart(
              context,
              () => import('./key-editor.js'),
              ({ editKey }) => editKey(context, api, command),
            ),
        };
        return context.commands.has(command.id) ? [...actions, edit] : actions;
      }),
    );
    offerFreeKey(context, lifetime, api);
    api.targets.start(lifetime);
    addBuiltIns(context, lifetime, 'category.general', [
      {
        id: 'keymap.show',
        icon: ICON,
        keys: ['Ctrl+/'],
        transient: true,
        execute: () =>
          withPart(
            context,
            () => import('./shortcut-sheet.js'),
            ({ showShortcutSheet }) => showShortcutSheet(context, api),
          ),
      },
      {
        id: 'keymap.export',
        icon: ICON,
        transient: true,
        execute: () => download('ctrlk.json', api.export(), 'application/json'),
      },
      { id: 'keymap.import', icon: ICON, transient: true, execute: () => importFile(context, api) },
    ]);
  },
};

function withAliasFirst(
  { commands }: Context,
  keymap: Keymap,
  results: Command[],
  query: string,
): Command[] {
  const ids = idsWithAlias(keymap, query);
  const aliased = ids
    .flatMap((id) => commands.get(id) ?? [])
    .filter((command) => commands.isOffered(command))
    // As another object, since the command itself may be among the weak matches.
    .map((command) => Object.create(command) as Command);
  return aliased.length ? [...aliased, ...results.filter(({ id }) => !ids.includes(id))] : results;
}

function carryOver(keymap: Keymap, from: string, to: string): void {
  if (keymap.isChanged(from)) {
    void keymap.set(to, keymap.get(from));
    void keymap.reset(from);
  }
  keymap.setAlias(to, keymap.getAlias(from));
  keymap.setAlias(from, null);
}
