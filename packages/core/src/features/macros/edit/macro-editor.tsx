import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import { CtrlKError, messageOf } from '../../../kernel/errors.js';
import type { MessageKey } from '../../../locales/en.js';
import { holdsSecret } from '../../../page/privacy.js';
import { openSheet } from '../../../ui/sheet.js';
import type { MacroEngine } from '../macro-engine.js';
import {
  argsOf,
  isEdit,
  mapStepValues,
  mapValues,
  parameterIn,
  playsAsEdit,
  type Macro,
  type MacroStep,
} from '../macro.js';

const MODES = {
  start: 'macro.modeStart',
  end: 'macro.modeEnd',
  line: 'macro.modeEnd',
  within: 'macro.modeWithin',
} as const;
const PARTS: Record<string, MessageKey | undefined> = {
  after: 'macro.partAfter',
  removed: 'macro.partRemoved',
  added: 'macro.partAdded',
};

/** The name in a step's title, in the quotation marks of any of our languages. */
const labelIn = (title: string): string => /[“„«「]\s?(.*?)\s?[”“»」]/.exec(title)?.[1] ?? title;

/** Renames a macro, reorders and deletes its steps, and edits their values. Nothing changes until Save. */
export function editMacro(
  context: Context,
  macros: MacroEngine,
  original: Macro,
  stepThrough: (saved: Macro) => void,
): void {
  const { i18n } = context;
  const draft = structuredClone(original);
  const keys = new Map(draft.steps.map((step, at) => [step, at]));
  let problem = '';

  const change = (apply: () => unknown) => (): void => {
    // Moving a node takes the focus from it.
    const focused = sheet.panel.querySelector<HTMLElement>(':focus');
    apply();
    sheet.redraw();
    (focused?.isConnected
      ? focused
      : sheet.panel.querySelector<HTMLElement>('li button, input')
    )?.focus();
  };
  const move = (at: number, by: number): void => {
    if (draft.steps[at + by]) draft.steps.splice(at + by, 0, ...draft.steps.splice(at, 1));
  };
  const save = (then?: (saved: Macro) => void): void => {
    try {
      if (!draft.name.trim()) throw new CtrlKError('invalid-argument', i18n.t('macro.needsName'));
      if (holdsSecret(draft.steps))
        throw new CtrlKError('macro-refused', i18n.t('macro.holdsSecret'));
      const saved = { ...draft, name: draft.name.trim() };
      macros.save(saved, original.name);
      sheet.close();
      then?.(saved);
    } catch (error) {
      problem = messageOf(error);
      sheet.redraw();
    }
  };

  function valuesOf(step: MacroStep): ComponentChild[] {
    const rows: ComponentChild[] = [];
    mapStepValues(step, (value, path) => {
      const key = path.findLast((part) => !/^\d+$/.test(part)) ?? 'value';
      if (key === 'markup' || (key === 'after' && value === '')) return;
      const set = (next: unknown): void => {
        step.args = mapValues(step.args, (old, at) =>
          String(at) === String(path) ? next : old,
        ) as unknown[];
        // The recorded formatting is that of the recorded text.
        if (isEdit(step) && key === 'value') delete argsOf(step).markup;
      };
      const part = isEdit(step) && path[1] === 'edit' ? PARTS[key] : undefined;
      const label = i18n.t('macro.valueOf', { title: step.title, key: part ? i18n.t(part) : key });
      const hint = isEdit(step) ? argsOf(step).target : key;
      const parameter = `$${hint.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/^\P{L}+/u, '') || 'value'}`;
      const ask = (): void => {
        const type = typeof value;
        if (type === 'number' || type === 'boolean')
          step.types = { ...step.types, [parameter.slice(1)]: type };
        set(parameter);
      };
      rows.push(
        <div class="line">
          {part && <span class="muted">{i18n.t(part)}</span>}
          <input
            class="grow"
            aria-label={label}
            defaultValue={String(value ?? '')}
            key={`${path}${Boolean(parameterIn(value))}`}
            onInput={(event) => set(typed(event.currentTarget.value, value))}
          />
          <button
            aria-label={`${i18n.t('macro.ask')}: ${label}`}
            aria-disabled={Boolean(parameterIn(value))}
            onClick={change(() => {
              if (parameterIn(value) === undefined) ask();
            })}
          >
            {i18n.t('macro.ask')}
          </button>
        </div>,
      );
    });
    return rows;
  }

  /** A text that was changed plays as that change or as the whole value. One that was replaced can be added instead. */
  function modeOf(step: MacroStep): ComponentChild {
    const args = isEdit(step) ? argsOf(step) : undefined;
    if (!args || !(args.edit ?? (typeof args.value === 'string' && args.isText))) return null;
    const choose = (mode: string): void => {
      const now = argsOf(step);
      const replaces = mode === 'replace';
      const title = i18n.t(replaces ? 'macro.edit' : 'macro.amend', {
        label: now.where?.row ? labelIn(step.title) : (now.where?.name ?? now.target),
      });
      Object.assign(now, {
        replaces,
        edit: now.edit ?? { at: 'end', added: ` ${String(now.value)}` },
      });
      Object.assign(step, {
        title,
        commandId: step.commandId === 'page.cell' ? step.commandId : 'page.amend',
      });
    };
    return (
      <div class="line">
        <select
          aria-label={i18n.t('macro.modeOf', { title: step.title })}
          value={playsAsEdit(step) ? 'edit' : 'replace'}
          onChange={(event) => change(() => choose(event.currentTarget.value))()}
        >
          <option value="edit">
            {i18n.t(MODES[args.edit?.at ?? (args.edit ? 'within' : 'end')])}
          </option>
          <option value="replace">{i18n.t('macro.modeReplace')}</option>
        </select>
      </div>
    );
  }

  const button = (
    sign: string,
    key: 'macro.moveUp' | 'macro.moveDown' | 'macro.deleteStep',
    { title }: MacroStep,
    apply: () => unknown,
  ): ComponentChild => (
    <button aria-label={i18n.t(key, { title })} onClick={change(apply)}>
      {sign}
    </button>
  );
  const sheet = openSheet(
    context,
    i18n.t('title.macros.edit'),
    () => (
      <>
        <label class="line">
          {i18n.t('macro.name')}
          <input
            class="grow"
            defaultValue={original.name}
            onInput={(event) => (draft.name = event.currentTarget.value)}
          />
        </label>
        <ol>
          {draft.steps.map((step, at) => (
            <li key={keys.get(step)}>
              <div class="line">
                <span class="grow">
                  {at + 1}. {step.title}
                </span>
                {button('↑', 'macro.moveUp', step, () => move(at, -1))}
                {button('↓', 'macro.moveDown', step, () => move(at, 1))}
                {button('×', 'macro.deleteStep', step, () => draft.steps.splice(at, 1))}
              </div>
              {modeOf(step)}
              {valuesOf(step)}
            </li>
          ))}
        </ol>
        <p class="muted">{i18n.t('macro.parameterHelp')}</p>
        <p class="problem" role="alert">
          {problem}
        </p>
      </>
    ),
    () => (
      <>
        <button onClick={() => save(stepThrough)}>{i18n.t('macro.stepThrough')}</button>
        <button class="primary" onClick={() => save()}>
          {i18n.t('dialog.save')}
        </button>
      </>
    ),
  );
}

/** What was a number or a switch stays one, if the text still reads as one. */
function typed(text: string, before: unknown): unknown {
  if (typeof before === 'number' && text.trim() && Number.isFinite(Number(text)))
    return Number(text);
  return typeof before === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
}
