import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { shortcutOf } from '../../keys/describe-press.js';
import { readKey } from '../../keys/match.js';
import { isShortcut } from '../../keys/parse.js';
import { openSheet } from '../../ui/sheet.js';
import { aliasProblems } from './aliases.js';
import { keyProblems, type KeyProblems } from './key-problems.js';
import type { Keymap } from './keymap.js';

const MOST_STEPS = 2;

/** Takes a key or chord for one command, and names what stands in its way before it is saved. */
export function editKey(
  context: Context,
  keymap: Keymap,
  { id, title }: Pick<Command, 'id' | 'title'>,
): void {
  const { i18n, keys } = context;
  const current = keymap.get(id);
  let steps: string[] = [];
  let alias = keymap.getAlias(id) ?? '';
  const problems = (): KeyProblems =>
    steps.length
      ? keyProblems(context, id, steps.join(' '))
      : { rivals: [], isTaken: false, messages: [] };
  let wantsChord = false;
  /** After a key that is taken, the next one is another try, unless the user asks for a chord. */
  const awaitsAnotherTry = (): boolean => steps.length === 1 && !wantsChord && problems().isTaken;
  const startChord = (): void => {
    wantsChord = true;
    sheet.panel.querySelector('input')?.focus();
    sheet.redraw();
  };

  const finish = (change: () => unknown) => (): void => {
    change();
    keymap.setAlias(id, alias);
    sheet.close();
  };
  const take = (): void => {
    if (steps.length) keymap.set(id, steps.join(' '));
  };
  /** A rival gets this command's old key, or keeps another key of its own if it has one. */
  const takeFromRivals = (swap: boolean): void => {
    for (const { commandId, shortcut } of problems().rivals) {
      const other = keys.bindings.of(commandId).find((binding) => binding.shortcut !== shortcut);
      void keymap.set(commandId, swap ? current : (other?.shortcut ?? null));
    }
    take();
  };
  /** A rival with a second key would lose that too. */
  const canSwap = (): boolean =>
    problems().rivals.every(({ commandId, shortcut }) =>
      keys.bindings.of(commandId).every((binding) => binding.shortcut === shortcut),
    );
  const submit = (): void =>
    problems().rivals.length
      ? sheet.panel.querySelector<HTMLElement>('.primary')?.focus()
      : finish(take)();

  // Tab, Escape, Enter and Backspace alone work the dialog, so that nobody is trapped in it.
  const onKey = (event: KeyboardEvent): void => {
    const pressed = shortcutOf(readKey(event, keys.isApple, false), keys.isApple);
    if (!isShortcut(pressed) || /^(Shift\+)?Tab$|^Escape$/.test(pressed)) return;
    event.preventDefault();
    if (event.repeat) return;
    if (pressed === 'Enter') return submit();
    steps =
      pressed === 'Backspace'
        ? steps.slice(0, -1)
        : steps.length < MOST_STEPS && !awaitsAnotherTry()
          ? [...steps, pressed]
          : [pressed];
    wantsChord = false;
    sheet.redraw();
  };
  const onAliasKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    submit();
  };

  const sheet = openSheet(
    context,
    title,
    () => (
      <>
        <label class="line">
          <span class="grow">{i18n.t('keymap.key')}</span>
          <input
            readOnly
            dir="ltr"
            aria-describedby="key-help"
            placeholder={current ? keys.format(current) : i18n.t('keymap.noKey')}
            value={steps.length ? keys.format(steps.join(' ')) : ''}
            onKeyDown={onKey}
          />
        </label>
        <div id="key-help" role="status">
          <p class="muted">
            {i18n.t(
              awaitsAnotherTry()
                ? 'keymap.pressAnother'
                : wantsChord
                  ? 'keymap.pressSecond'
                  : 'keymap.press',
            )}
          </p>
          {problems().messages.map((message) => (
            <p class="problem">{message}</p>
          ))}
        </div>
        {awaitsAnotherTry() && <button onClick={startChord}>{i18n.t('keymap.startChord')}</button>}
        <label class="line">
          <span class="grow">{i18n.t('keymap.alias')}</span>
          <input
            maxLength={60}
            value={alias}
            aria-describedby="alias-help"
            onInput={(event) => {
              alias = event.currentTarget.value;
              sheet.redraw();
            }}
            onKeyDown={onAliasKey}
          />
        </label>
        <div id="alias-help" role="status">
          {aliasProblems(context, keymap, id, alias).map((message) => (
            <p class="problem">{message}</p>
          ))}
        </div>
      </>
    ),
    () => {
      const hasRivals = problems().rivals.length > 0;
      return (
        <>
          <button class="primary" onClick={finish(hasRivals ? () => takeFromRivals(false) : take)}>
            {i18n.t(hasRivals ? 'keymap.replace' : 'dialog.save')}
          </button>
          {hasRivals && current && canSwap() && (
            <button onClick={finish(() => takeFromRivals(true))}>{i18n.t('keymap.swap')}</button>
          )}
          {current && (
            <button onClick={finish(() => keymap.set(id, null))}>{i18n.t('keymap.remove')}</button>
          )}
          {keymap.isChanged(id) && (
            <button onClick={finish(() => keymap.reset(id))}>{i18n.t('keymap.reset')}</button>
          )}
        </>
      );
    },
  );
}
