import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import { shorten } from '../../../page/names/text.js';
import type { MacroEngine } from '../macro-engine.js';
import type { Question } from './sheet-plan.js';
import type { TableDraft } from './table-draft.js';

export interface DraftView {
  context: Context;
  draft: TableDraft;
  /** Runs a task, shows its error if it throws, and draws the dialog anew. */
  change(task: () => unknown): void;
}

export function tick(
  { change }: DraftView,
  title: string,
  isTicked: boolean,
  set: (isTicked: boolean) => unknown,
): ComponentChild {
  return (
    <label>
      <input
        type="checkbox"
        checked={isTicked}
        onChange={({ currentTarget }) => change(() => set(currentTarget.checked))}
      />
      {title}
    </label>
  );
}

export function macroChooser(
  { context: { i18n }, draft, change }: DraftView,
  macros: MacroEngine,
  setNewName: (name: string) => unknown,
): ComponentChild {
  return (
    <>
      <label>
        {i18n.t('table.macro')}
        <select
          value={draft.job.macro ?? ''}
          onChange={({ currentTarget }) => change(() => draft.chooseMacro(currentTarget.value))}
        >
          <option value="">{i18n.t('table.newMacro')}</option>
          {macros.list().map(({ name }) => (
            <option value={name}>{name}</option>
          ))}
        </select>
      </label>
      {!draft.sheet && (
        <label>
          {i18n.t('macro.name')}
          <input onInput={({ currentTarget }) => setNewName(currentTarget.value.trim())} />
        </label>
      )}
    </>
  );
}

export function runChoices(view: DraftView): ComponentChild {
  const { context, draft, change } = view;
  const { i18n } = context;
  const groupBy = (at: number): void => draft.changeUse(Math.max(at, 0), { groups: at >= 0 });
  return (
    <>
      {tick(
        view,
        i18n.t('table.skipFailures'),
        draft.skipsFailures,
        (is) => (draft.skipsFailures = is),
      )}
      {draft.sheet
        ?.doubtfulEdits()
        .map((step) =>
          tick(
            view,
            i18n.t('table.savesNothing', { title: step.title }),
            Boolean(step.savesNothing),
            (is) => draft.setSavesNothing(step, is),
          ),
        )}
      {draft.sheet?.details() && (
        <label>
          {i18n.t('table.groupBy')}
          <select
            value={draft.job.uses.findIndex(({ groups }) => groups)}
            onChange={({ currentTarget }) => change(() => groupBy(Number(currentTarget.value)))}
          >
            <option value={-1}>{i18n.t('table.eachLine')}</option>
            {draft.job.columns.map((header, at) => (
              <option value={at}>{header}</option>
            ))}
          </select>
        </label>
      )}
    </>
  );
}

export function ask(
  { context: { i18n }, draft, change }: DraftView,
  { feed, about, example, answers }: Question,
): ComponentChild {
  return (
    <div class="line">
      <label>
        {i18n.t(`table.${about}`, { example, header: feed.header, label: feed.slot.label })}
        <select
          value={draft.job.uses[feed.at]?.[about] ?? ''}
          onChange={({ currentTarget }) =>
            change(() => draft.changeUse(feed.at, { [about]: currentTarget.value }))
          }
        >
          <option value="" />
          {answers.map((answer) => (
            <option value={answer}>{i18n.t(`table.${answer}`)}</option>
          ))}
        </select>
      </label>
    </div>
  );
}

export function constantsNote({ context, draft }: DraftView): ComponentChild {
  const values = draft.sheet
    ?.constants()
    .map(({ label, recorded }) =>
      [...new Set([label, recorded.at(-1) as string])].map((text) => shorten(text)).join(': '),
    )
    .join(' · ');
  return values && <p class="muted">{context.i18n.t('table.constants', { values })}</p>;
}

export function leftOutNote({ context, draft }: DraftView): ComponentChild {
  const headers = draft.sheet?.leftOut().join(' · ');
  return headers && <p class="problem">{context.i18n.t('table.leftOut', { headers })}</p>;
}
