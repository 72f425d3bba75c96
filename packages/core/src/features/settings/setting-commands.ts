import type { Context } from '../../instance/context.js';
import { describeChoice } from '../../kernel/answers.js';
import type { Command } from '../../kernel/command.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import type { SettingDefinition, SettingValue } from './definition.js';
import { otherNames } from './language-names.js';
import { OWN_PREFIX } from './own-settings.js';
import type { Settings } from './settings.js';

export const SETTINGS_ICON = 'M4 7h16M4 17h16M9 4v6M15 14v6';

/** Lets the palette find each setting and each of its values: "dark" finds "Theme: Dark". */
export function offerSettings(context: Context, lifetime: Lifetime, settings: Settings): void {
  const { commands, i18n, ui } = context;
  const inEnglish = (message: string): string[] => {
    const english = i18n.defaultOf(message);
    return typeof english === 'string' ? [english] : [];
  };
  const commandsOf = (key: string, definition: SettingDefinition): Command[] => {
    const title = (): string => i18n.t(definition.title ?? key);
    const keywords = inEnglish(definition.title ?? key);
    const common = {
      icon: SETTINGS_ICON,
      category: i18n.t('title.settings.show'),
      builtIn: key.startsWith(OWN_PREFIX),
      standing: 'minor' as const,
      onlyInSearch: true,
      transient: true,
    };
    const choices =
      definition.type === 'boolean'
        ? [true, false].map((value) => ({ value, title: value ? 'settings.on' : 'settings.off' }))
        : definition.choices?.map(describeChoice);
    if (!choices)
      return [
        {
          ...common,
          id: `setting:${key}`,
          title: title(),
          keywords,
          execute: () => commands.run('settings.show', 'palette'),
        },
      ];
    return choices.map((choice) => ({
      ...common,
      id: `setting:${key}=${String(choice.value)}`,
      // A getter, since naming a language is slow and the empty palette lists none.
      get title() {
        return `${title()}: ${i18n.t(choice.title)}`;
      },
      get keywords() {
        const isLanguage = key === `${OWN_PREFIX}locale` && choice.value;
        const names = isLanguage ? otherNames(String(choice.value), i18n) : inEnglish(choice.title);
        return [...keywords, ...names];
      },
      get detail() {
        return settings.get(key) === choice.value ? i18n.t('settings.present') : undefined;
      },
      execute() {
        settings.set(key, choice.value as SettingValue);
        ui.notify(`${title()}: ${i18n.t(choice.title)}`, { key: 'setting' });
      },
    }));
  };
  let known: { keys: string; list: Command[] } | undefined;
  const list = (): Command[] => {
    const keys = [i18n.getLocale(), ...settings.definitions.keys()].join();
    if (known?.keys !== keys)
      known = {
        keys,
        list: [...settings.definitions].flatMap(([key, each]) => commandsOf(key, each)),
      };
    return known.list;
  };
  lifetime.add(
    commands.addProvider({
      list,
      get: (id) =>
        id.startsWith('setting:') ? list().find((command) => command.id === id) : undefined,
      reload: () => (known = undefined),
    }),
  );
}
