import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import type { SettingDefinition, SettingValue } from './definition.js';
import { ownName } from './language-names.js';
import type { Settings } from './settings.js';

export const OWN_PREFIX = 'ctrlk.';

/** Defines a setting for each option that is the user's to choose. Its default is what the app chose. */
export function defineOwnSettings(
  { bus, config, i18n, options }: Context,
  lifetime: Lifetime,
  settings: Settings,
): void {
  const wholeNumber = {
    type: 'number',
    validate: (value: SettingValue) =>
      Number.isInteger(value) ? undefined : i18n.t('settings.invalid'),
  } as const;
  const own: Record<string, Omit<SettingDefinition, 'default'>> = {
    theme: {
      type: 'choice',
      choices: ['auto', 'light', 'dark'].map((value) => ({
        value,
        title: `settings.theme.${value}`,
      })),
    },
    locale: {
      type: 'choice',
      get choices() {
        const tags = new Set(
          [...i18n.getLanguages(), String(config.appValue('locale'))].filter(Boolean),
        );
        const named = Array.from(tags, (value) => ({
          value,
          get title() {
            return ownName(value);
          },
        }));
        return [{ value: '', title: 'settings.locale.page' }, ...named];
      },
    },
    singleKeys: { type: 'boolean' },
    rememberPlaces: { type: 'boolean' },
    chordTimeout: { ...wholeNumber, min: 1 },
    maxViews: { ...wholeNumber, min: 1 },
  };
  for (const [name, definition] of Object.entries(own)) {
    const extras = {
      title: { value: `settings.${name}` },
      default: { get: () => config.appValue(name) },
    };
    settings.define(OWN_PREFIX + name, Object.create(definition, extras) as SettingDefinition);
  }

  const apply = (values: object): void => {
    if (config.setUsers({ ...values })) bus.emit('options:changed');
  };
  const usersValues = (): object =>
    Object.fromEntries(Object.keys(own).map((name) => [name, settings.getOwn(OWN_PREFIX + name)]));
  lifetime.add(bus.watch('settings:stored', () => apply(usersValues())));
  lifetime.add(
    bus.watch('ctrlk:initialized', () => {
      if (!options.settings) apply({});
    }),
  );
}
