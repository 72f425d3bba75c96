/** Refuses commands that sound destructive, such as a page's Delete button, while a setting is on. */
export const safeMode = {
  name: 'safeMode',
  messages: {
    'safeMode.title': 'Safe mode',
    'safeMode.words': 'Words that safe mode refuses',
    'safeMode.refused': 'Safe mode refused “{title}”.',
  },

  install({ i18n, settings }, lifetime) {
    lifetime.add(
      i18n.addMessages('de', {
        'safeMode.title': 'Sicherer Modus',
        'safeMode.words': 'Wörter, die der sichere Modus ablehnt',
        'safeMode.refused': 'Der sichere Modus hat „{title}“ abgelehnt.',
      }),
    );
    lifetime.add(
      settings.define('safeMode.on', { type: 'boolean', default: false, title: 'safeMode.title' }),
    );
    lifetime.add(
      settings.define('safeMode.words', {
        type: 'text',
        default: 'delete hold post',
        title: 'safeMode.words',
      }),
    );
  },

  start({ commands, hooks, i18n, settings, ui }, lifetime) {
    const toggle = () => settings.set('safeMode.on', !settings.get('safeMode.on'));
    lifetime.add(
      commands.register({
        id: 'safeMode.toggle',
        get title() {
          return i18n.t('safeMode.title');
        },
        get detail() {
          return i18n.t(settings.get('safeMode.on') ? 'field.yes' : 'field.no');
        },
        execute: toggle,
        undo: toggle,
      }),
    );
    lifetime.add(
      hooks.add('command:allow', (isAllowed, { command: { title } }) => {
        const words = settings.get('safeMode.words').toLowerCase().split(/\s+/).filter(Boolean);
        const isRefused =
          settings.get('safeMode.on') && words.some((word) => title.toLowerCase().startsWith(word));
        if (isRefused) ui.notify(i18n.t('safeMode.refused', { title }));
        return isAllowed && !isRefused;
      }),
    );
  },
};
