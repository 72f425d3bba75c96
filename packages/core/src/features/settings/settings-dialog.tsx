import type { ComponentChild } from 'preact';
import type { Context } from '../../instance/context.js';
import { groupBy } from '../../kernel/values.js';
import { openSheet } from '../../ui/sheet.js';
import { choicesOf, problemWith, type SettingDefinition, type SettingValue } from './definition.js';
import { OWN_PREFIX } from './own-settings.js';
import type { Settings } from './settings.js';

/** One dialog for every defined setting. A valid value applies when its field is left. */
export function showSettings(context: Context, settings: Settings): void {
  const { bus, i18n } = context;
  /** What is typed and not yet saved. */
  const drafts = new Map<string, { value: unknown; text: string; problem?: string }>();

  function control(key: string, definition: SettingDefinition, id: string): ComponentChild {
    const value = settings.get(key);
    const common = { id, 'aria-describedby': `${id}-note` };
    if (definition.type === 'boolean') {
      return (
        <input
          {...common}
          type="checkbox"
          checked={value as boolean}
          onChange={(event) => change(key, event.currentTarget.checked)}
        />
      );
    }
    if (definition.type === 'choice') {
      const choices = choicesOf(definition);
      return (
        <select
          {...common}
          value={choices.findIndex((choice) => choice.value === value)}
          onChange={(event) => change(key, choices[event.currentTarget.selectedIndex]?.value)}
        >
          {choices.map(({ title }, at) => (
            <option value={at}>{i18n.t(title)}</option>
          ))}
        </select>
      );
    }
    const isNumber = definition.type === 'number';
    const read = (input: HTMLInputElement): unknown =>
      isNumber ? input.valueAsNumber : input.value;
    // On the way to 250, 25 is valid too, so typing only checks.
    const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
      check(key, read(currentTarget), currentTarget.value);
    const draft = drafts.get(key);
    const entry = {
      ...common,
      'aria-invalid': Boolean(draft?.problem),
      value: draft?.text ?? String(value),
      onInput,
      onChange: () => commit(key),
    };
    return isNumber ? (
      <input {...entry} type="number" step="any" />
    ) : (
      <input {...entry} type="text" />
    );
  }

  function check(key: string, value: unknown, text = ''): void {
    drafts.set(key, {
      value,
      text,
      problem: problemWith(value, settings.definitions.get(key) as SettingDefinition, i18n),
    });
    sheet.redraw();
  }

  function commit(key: string): void {
    const draft = drafts.get(key);
    if (!draft || draft.problem || !settings.definitions.has(key)) return;
    drafts.delete(key);
    settings.set(key, draft.value as SettingValue);
  }

  function change(key: string, value: unknown): void {
    check(key, value);
    commit(key);
  }

  function row([key, definition]: [string, SettingDefinition]): ComponentChild {
    const id = `setting-${encodeURIComponent(key)}`;
    const title = i18n.t(definition.title ?? key);
    const problem = drafts.get(key)?.problem;
    const reset = (): void => {
      drafts.delete(key);
      settings.reset(key);
    };
    return (
      <li key={key} part="setting">
        <div class="line">
          <label class="grow" for={id}>
            {title}
          </label>
          {control(key, definition, id)}
          <button
            aria-label={i18n.t('settings.reset', { title })}
            aria-disabled={settings.getOwn(key) === undefined && !problem}
            onClick={reset}
          >
            {i18n.t('keymap.reset')}
          </button>
        </div>
        <div id={`${id}-note`} class={problem ? 'problem' : 'muted'} aria-live="polite">
          {problem ?? (definition.description && i18n.t(definition.description))}
        </div>
      </li>
    );
  }

  const sheet = openSheet(
    context,
    () => i18n.t('title.settings.show'),
    () => {
      const groups = groupBy(settings.definitions, ([key]) =>
        key.startsWith(OWN_PREFIX) ? 'settings.ofCtrlK' : 'settings.ofApp',
      );
      return [...groups].reverse().map(([heading, members]) => (
        <div key={heading}>
          <h3>{i18n.t(heading)}</h3>
          <ul>{members.map(row)}</ul>
        </div>
      ));
    },
  );
  sheet.lifetime.add(() => [...drafts.keys()].forEach(commit));
  sheet.lifetime.add(bus.watch('settings:stored', sheet.redraw));
}
