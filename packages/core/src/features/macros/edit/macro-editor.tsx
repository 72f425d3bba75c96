import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import { CtrlKError, messageOf } from '../../../kernel/errors.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { holdsSecret } from '../../../page/privacy.js';
import { openSheet, type Sheet } from '../../../ui/sheet.js';
import type { MacroEngine } from '../macro-engine.js';
import {
  argsOf,
  isEdit,
  keepAsText,
  mapStepValues,
  mapValues,
  parameterIn,
  playsAsEdit,
  type Macro,
  type MacroStep,
} from '../macro.js';
import { labelOf, optionsFor, PARTS, wordsFor, yesAndNo } from '../step-field.js';
import { canPoint, pointAnew } from './point-anew.js';

const MODES = {
  start: 'macro.modeStart',
  end: 'macro.modeEnd',
  line: 'macro.modeEnd',
  within: 'macro.modeWithin',
} as const;

/** Renames a macro, reorders and deletes its steps, and edits their values and targets. Nothing changes until Save. */
export function editMacro(
  context: Context,
  lifetime: Lifetime,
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

  const dismiss = (): void => {
    if (JSON.stringify(draft) === JSON.stringify(original)) sheet.close();
    else askToSave(context, save, sheet.close);
  };
  /** A modal dialog makes the page inert, so the editor closes meanwhile, and opens again with its draft. */
  const point = (step: MacroStep): void => {
    sheet.close();
    pointAnew(context, lifetime, step, draft.steps, () => {
      sheet = open();
      const item = sheet.panel.querySelectorAll('li')[draft.steps.indexOf(step)];
      item?.querySelector('button')?.focus();
    });
  };

  function valuesOf(step: MacroStep): ComponentChild[] {
    const rows: ComponentChild[] = [];
    const options = optionsFor(context, step);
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
      const isAsked = Boolean(parameterIn(value, step));
      const ask = (): void => {
        const type = typeof value;
        if (type === 'number' || type === 'boolean')
          step.types = { ...step.types, [parameter.slice(1)]: type };
        step.literals &&= step.literals.filter((text) => text !== parameter);
        set(parameter);
      };
      const words = wordsFor(step, value);
      const offered = typeof value === 'boolean' ? yesAndNo(context) : options;
      // The field may no longer offer the value, which must not then pass for the first option.
      const title = isAsked ? i18n.t('macro.ask') : words || i18n.t('filter.emptyValue');
      const choices = offered.some((each) => each.value === value)
        ? offered
        : [{ value, title }, ...offered];
      const choose = (at: number): void => {
        const choice = choices[at];
        if (!choice || choice.value === value) return;
        set(choice.value);
        keepAsText(step, choice.value);
        // A select that loads its options is searched by their words.
        if (isEdit(step))
          Object.assign(argsOf(step).words ?? {}, { [String(choice.value)]: choice.title });
      };
      rows.push(
        <div class="line">
          {part && <span class="muted">{i18n.t(part)}</span>}
          {offered.length ? (
            <select
              class="grow"
              aria-label={label}
              value={choices.findIndex((each) => each.value === value)}
              onChange={(event) => change(() => choose(event.currentTarget.selectedIndex))()}
            >
              {choices.map((each, at) => (
                <option value={at}>{each.title}</option>
              ))}
            </select>
          ) : (
            <input
              class="grow"
              aria-label={label}
              defaultValue={words}
              key={`${path}${isAsked}`}
              onInput={({ currentTarget: { value: text } }) =>
                set(text === words ? value : typed(text, value))
              }
            />
          )}
          <button
            aria-label={`${i18n.t('macro.ask')}: ${label}`}
            aria-disabled={isAsked}
            onClick={change(() => {
              if (!isAsked) ask();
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
        label: labelOf(step),
      });
      // With a space before it, a parameter would be text. Its answer can bring the space.
      const added = parameterIn(now.value, step) ? now.value : ` ${String(now.value)}`;
      Object.assign(now, {
        replaces,
        edit: now.edit ?? { at: 'end', added },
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
    key: 'macro.point' | 'macro.moveUp' | 'macro.moveDown' | 'macro.deleteStep',
    { title }: MacroStep,
    onClick: () => void,
  ): ComponentChild => (
    <button aria-label={i18n.t(key, { title })} title={i18n.t(key, { title })} onClick={onClick}>
      {sign}
    </button>
  );
  const open = (): Sheet =>
    openSheet(
      context,
      i18n.t('title.macros.edit'),
      () => (
        <>
          <label class="line">
            {i18n.t('macro.name')}
            <input
              class="grow"
              defaultValue={draft.name}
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
                  {/* A recording would take the click for a step. */}
                  {canPoint(step) &&
                    !macros.isRecording() &&
                    button('◎', 'macro.point', step, () => point(step))}
                  {button(
                    '↑',
                    'macro.moveUp',
                    step,
                    change(() => move(at, -1)),
                  )}
                  {button(
                    '↓',
                    'macro.moveDown',
                    step,
                    change(() => move(at, 1)),
                  )}
                  {button(
                    '×',
                    'macro.deleteStep',
                    step,
                    change(() => draft.steps.splice(at, 1)),
                  )}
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
      dismiss,
    );
  let sheet = open();
}

/** Escape and a click outside close only the question, so that no slip drops the edits. */
function askToSave({ i18n, ui }: Context, save: () => void, discard: () => void): void {
  const label = i18n.t('macro.askSave');
  const { draw, close, panel } = ui.openDialog({ label });
  const saveAndClose = (): void => {
    close();
    save();
  };
  draw(
    <>
      <h2 class="sheet-title" part="title">
        {label}
      </h2>
      <div class="footer" part="footer">
        <span />
        <button onClick={discard}>{i18n.t('macro.dropEdits')}</button>
        <button class="primary" onClick={saveAndClose}>
          {i18n.t('dialog.save')}
        </button>
        <button onClick={close}>{i18n.t('dialog.cancel')}</button>
      </div>
    </>,
  );
  panel.querySelector<HTMLElement>('.primary')?.focus();
}

/** What was a number stays one, if the text still reads as one. */
function typed(text: string, before: unknown): unknown {
  return typeof before === 'number' && text.trim() && Number.isFinite(Number(text))
    ? Number(text)
    : text;
}
