import type { ComponentChild } from 'preact';
import { addPageStyles } from '../../dom/page-styles.js';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { groupBy } from '../../kernel/values.js';
import { SearchIndex } from '../../search/search-index.js';
import { KeyCaps } from '../../ui/key-caps.js';
import { NOTICE_COMMAND } from '../../ui/notices.js';
import { openSheet } from '../../ui/sheet.js';
import { moveAmongRows } from '../../ui/sheet-search.js';
import { editKey } from './key-editor.js';
import { isSingleKey } from './key-problems.js';
import type { Keymap } from './keymap.js';

const MOST_FOUND = 50;
const STYLES = `
.sheet .binding { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 12px; width: 100%; min-height: 34px; color: inherit; font-weight: 400; text-align: start; }
.binding > :first-child { flex: 1 1 140px; }
.binding .muted { font-size: 12px; }
`;
const PRINT_ONLY_US = '@media print { body > :not(ctrlk-root) { display: none !important; } }';

type Row = Pick<Command, 'id' | 'title' | 'category' | 'keywords'>;

/** Lists the keys that apply now, searches every command, and opens any of them for editing. */
export function showShortcutSheet(context: Context, keymap: Keymap): void {
  const { bus, commands, i18n, keys, options, ui } = context;
  commands.reload();
  // Read now: once the dialog has the focus, scopes and `when` would answer for it.
  const scopes = keys.activeScopes(ui.focusedElement());
  const all = commands.all().filter(({ id, hidden }) => !hidden && !id.startsWith(NOTICE_COMMAND));
  const enabled = new Set(all.filter((command) => commands.isEnabled(command)).map(({ id }) => id));
  const shortcutsOf = (id: string): string[] => [
    ...new Set(keys.bindings.of(id).map(({ shortcut }) => shortcut)),
  ];
  const taken = keys.takenByPage();
  const takenNotes = (id: string): string[] =>
    keys.bindings
      .of(id)
      .filter((binding) => taken.includes(binding))
      .map(({ shortcut }) => i18n.t('keymap.taken', { keys: keys.format(shortcut) }));
  let query = '';
  let index: SearchIndex<Row> | undefined;

  function rows(): Row[] {
    const changed = keymap.overrides.all();
    if (!query.trim()) {
      const appliesNow = ({ id }: Row): boolean =>
        enabled.has(id) &&
        keys.bindings
          .of(id)
          .some(
            ({ scope, shortcut }) =>
              scopes.includes(scope) && (options.singleKeys || !isSingleKey(shortcut)),
          );
      const elsewhere = [...new Set([...changed.keys(), ...keymap.aliases.entries().keys()])]
        .filter((id) => !all.some((command) => command.id === id))
        .map((id) => ({ id, title: commands.titleOf(id) }));
      return [
        ...all.filter((row) => appliesNow(row) || changed.has(row.id) || keymap.getAlias(row.id)),
        ...elsewhere,
      ];
    }
    index ??= new SearchIndex(
      all.map(({ id, title, category, keywords = [] }) => ({
        id,
        title,
        category,
        keywords: [keywords, shortcutsOf(id).flatMap((text) => [text, keys.format(text)])].flat(),
      })),
    );
    return index.search(query).items;
  }

  const drawRow = (row: Row): ComponentChild => (
    <li key={row.id}>
      <button class="binding" part="binding" onClick={() => editKey(context, keymap, row)}>
        <span>{row.title}</span>
        <span class="muted">
          {[
            keymap.getAlias(row.id),
            keymap.isChanged(row.id) && i18n.t('keymap.changed'),
            ...takenNotes(row.id),
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
        {shortcutsOf(row.id).map((shortcut) => (
          <KeyCaps keys={keys} shortcut={shortcut} />
        ))}
        {!shortcutsOf(row.id).length && <span class="muted">{i18n.t('keymap.noKey')}</span>}
      </button>
    </li>
  );

  const onSearch = (text: string): void => {
    query = text;
    sheet.redraw();
  };
  const resetAll = (): void => {
    const before = keymap.overrides.all();
    void keymap.resetAll();
    ui.notify(i18n.t('keymap.wasReset'), {
      actions: [
        {
          title: i18n.t('keymap.bringBack'),
          run: () => before.forEach((value, id) => keymap.set(id, value)),
        },
      ],
    });
  };

  function body(): ComponentChild {
    const found = rows();
    const isSearching = query.trim() !== '';
    const groups = isSearching
      ? [['', found.slice(0, MOST_FOUND)] as const]
      : [...groupBy(found, ({ category }) => category ?? i18n.t('palette.other'))];
    return (
      <div onKeyDown={(event) => moveAmongRows(event, sheet.panel, '.binding')}>
        <div class="screen-only">
          <input
            class="wide"
            type="search"
            aria-label={i18n.t('keymap.search')}
            placeholder={i18n.t('keymap.search')}
            onInput={(event) => onSearch(event.currentTarget.value)}
          />
          <p class="muted" role="status">
            {!isSearching
              ? i18n.t('keymap.help')
              : found.length
                ? i18n.t('picker.count', { count: found.length })
                : i18n.t('picker.noMatch', { query })}
          </p>
        </div>
        {groups.map(([heading, members]) => (
          <div key={heading}>
            {heading && <h3>{heading}</h3>}
            <ul>{members.map(drawRow)}</ul>
          </div>
        ))}
        {isSearching && found.length > MOST_FOUND && (
          <p class="muted">{i18n.t('keymap.more', { count: found.length - MOST_FOUND })}</p>
        )}
        {commands.has('settings.singleKeys') && (
          <label class="line screen-only">
            <input
              type="checkbox"
              checked={options.singleKeys}
              onChange={(event) =>
                commands.run('settings.singleKeys', 'palette', event.currentTarget.checked)
              }
            />
            {i18n.t('settings.singleKeys')}
          </label>
        )}
      </div>
    );
  }

  ui.addStyles(STYLES);
  const sheet = openSheet(context, i18n.t('title.keymap.show'), body, () => (
    <>
      <button onClick={() => print()}>{i18n.t('keymap.print')}</button>
      <button onClick={() => commands.run('keymap.export', 'palette')}>
        {i18n.t('keymap.export')}
      </button>
      <button onClick={() => commands.run('keymap.import', 'palette')}>
        {i18n.t('keymap.import')}
      </button>
      <button onClick={resetAll}>{i18n.t('keymap.resetAll')}</button>
    </>
  ));
  sheet.lifetime.add(bus.watch('options:changed', sheet.redraw));
  sheet.lifetime.add(addPageStyles(document, PRINT_ONLY_US));
  sheet.lifetime.add(
    bus.watch('keymap:changed', () => {
      index = undefined;
      sheet.redraw();
    }),
  );
}
