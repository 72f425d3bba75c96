import type { Context } from '../../instance/context.js';
import { chooseFile } from '../../page/files.js';
import { aliasProblems } from './aliases.js';
import { keyProblems } from './key-problems.js';
import type { Keymap } from './keymap.js';
import { MAX_FILE_SIZE, refusal } from './user-file.js';

const MOST_NAMED = 4;

/** Imports a file that the user chooses, and warns of its keys and aliases as the editor would. */
export async function importFile(context: Context, keymap: Keymap): Promise<void> {
  const { commands, i18n, ui } = context;
  const file = await chooseFile('.json,application/json');
  if (!file) return;
  if (file.size > MAX_FILE_SIZE) throw refusal(i18n, 'tooLarge');
  const bytes = await file.arrayBuffer();
  const [keysBefore, aliasesBefore] = [keymap.overrides.all(), keymap.aliases.entries()];
  ui.notify(i18n.t('import.done', { count: keymap.import(bytes) }));

  const changes = [
    ...changed(keymap.overrides.all(), keysBefore).map(([id, key]) => ({
      id,
      problems: () => (key ? keyProblems(context, id, key).messages : []),
    })),
    ...changed(keymap.aliases.entries(), aliasesBefore).map(([id, alias]) => ({
      id,
      problems: () => aliasProblems(context, keymap, id, alias),
    })),
  ];
  const named: string[] = [];
  for (const { id, problems } of changes) {
    const [problem] = problems();
    if (problem) named.push(`${commands.titleOf(id)}: ${problem}`);
    if (named.length > MOST_NAMED) break;
  }
  if (!named.length) return;
  if (named.length > MOST_NAMED) named[MOST_NAMED] = '…';
  const run = (): unknown => commands.run('keymap.show', 'notice');
  ui.notify(named.join(' '), {
    kind: 'error',
    actions: [{ title: i18n.t('title.keymap.show'), run }],
  });
}

function changed<T>(now: Map<string, T>, before: Map<string, T>): [string, T][] {
  return [...now].filter(([id, value]) => before.get(id) !== value);
}
