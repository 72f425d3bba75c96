import type { ComponentChild } from 'preact';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { SearchIndex } from '../../search/search-index.js';
import { KeyCaps } from '../../ui/key-caps.js';
import { openSheet } from '../../ui/sheet.js';
import { moveAmongRows } from '../../ui/sheet-search.js';

/** What is worth knowing first. Each is shown only where it can act. */
const TOPICS = {
  page: ['hints.toggle', 'navigate.goTo', 'density.cycle', 'keymap.show', 'settings.show'],
  list: [
    'grid.sort',
    'grid.filter',
    'columns.hide',
    'selection.keep',
    'grid.exportCsv',
    'session.startFromRows',
  ],
  form: ['fields.nextEmpty', 'fields.showEmpty', 'fields.pin'],
  repeat: ['views.save', 'share.copyLink', 'macros.record', 'palette.repeat'],
};
const STYLES = `.sheet .topic { display: flex; align-items: center; justify-content: space-between; gap: 12px; width: 100%; min-height: 32px; color: inherit; font-weight: 400; text-align: start; }`;

export function showHelp(context: Context): void {
  const { commands, i18n, keys, ui } = context;
  // Read now: once the dialog has the focus, `when` would answer for it.
  const topics = Object.entries(TOPICS).map(([name, ids]) => ({
    name,
    offered: ids
      .flatMap((id) => commands.get(id) ?? [])
      .filter((command) => commands.isOffered(command)),
  }));
  const drawRow = (command: Command): ComponentChild => {
    const shortcut = keys.shortcutOf(command.id);
    const run = (): void => {
      sheet.close();
      commands.run(command, 'palette');
    };
    return (
      <li key={command.id}>
        <button class="topic" onClick={run}>
          <span>{command.title}</span>
          {shortcut && <KeyCaps keys={keys} shortcut={shortcut} />}
        </button>
      </li>
    );
  };
  const index = new SearchIndex(topics.flatMap(({ offered }) => offered));
  let query = '';
  const onSearch = (text: string): void => {
    query = text.trim();
    sheet.redraw();
  };

  function body(): ComponentChild {
    const { items, weakCount = 0 } = index.search(query);
    // Enter runs the first, so a slight match is left out.
    const found = items.slice(0, items.length - weakCount);
    return (
      <div onKeyDown={(event) => moveAmongRows(event, sheet.panel, '.topic')}>
        <input
          class="wide"
          type="search"
          aria-label={i18n.t('help.search')}
          placeholder={i18n.t('help.search')}
          onInput={(event) => onSearch(event.currentTarget.value)}
        />
        <p role="status">
          {!query
            ? i18n.t('help.palette')
            : found.length
              ? i18n.t('picker.count', { count: found.length })
              : i18n.t('picker.noMatch', { query })}
        </p>
        {query ? (
          <ul>{found.map(drawRow)}</ul>
        ) : (
          topics
            .filter(({ offered }) => offered.length)
            .map(({ name, offered }) => (
              <div key={name}>
                <h3>{i18n.t(`help.${name}`)}</h3>
                <ul>{offered.map(drawRow)}</ul>
              </div>
            ))
        )}
      </div>
    );
  }

  ui.addStyles(STYLES);
  const sheet = openSheet(context, i18n.t('title.help.show'), body);
}
