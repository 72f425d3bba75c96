import type { ComponentChild } from 'preact';
import { isText } from '../../../kernel/errors.js';
import { addressToKeep } from '../../../page/screens/revisit.js';
import type { LineNote } from './jobs.js';
import type { DraftView } from './table-choices.js';

export interface LinesView extends DraftView {
  /** The places of the lines that are shown. */
  lines: number[];
  /** The line that is being corrected. */
  editing?: number;
  edit(line?: number): void;
}

/** The lines under the fields that they go to, each with its result. */
export function TableLines(view: LinesView): ComponentChild {
  const {
    context: { i18n },
    draft,
    lines,
  } = view;
  return (
    <div class="cells" tabIndex={0} role="group" aria-label={i18n.t('table.cells')}>
      <table part="table">
        <thead>
          <tr>
            <th scope="col">{i18n.t('table.line')}</th>
            {draft.job.columns.map((_, at) => (
              <ColumnHead {...view} at={at} />
            ))}
            <th scope="col">{i18n.t('table.result')}</th>
          </tr>
        </thead>
        <tbody>
          {lines.map((line) => (
            <Line key={line} {...view} line={line} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function ColumnHead({
  context: { i18n },
  draft,
  change,
  at,
}: LinesView & { at: number }): ComponentChild {
  const { job, sheet } = draft;
  const [header = '', use = {}] = [job.columns[at], job.uses[at]];
  const feed = sheet?.feeds.find((each) => each.at === at);
  const slots = [
    ...new Map(
      [...(sheet?.slots ?? []), ...(feed ? [feed.slot] : [])].map(({ key, label }) => [key, label]),
    ),
  ];
  const mayClear = feed?.step && job.lines.some((cells) => !isText(cells[at]));
  return (
    <th scope="col">
      <div class="clip">{header}</div>
      {sheet && (
        <select
          aria-label={i18n.t('table.goesTo', { header })}
          value={use.slot ?? ''}
          onChange={({ currentTarget }) =>
            change(() => draft.changeUse(at, { slot: currentTarget.value || undefined }))
          }
        >
          <option value="">{i18n.t('table.leaveOut')}</option>
          {slots.map(([key, label]) => (
            <option value={key}>{label}</option>
          ))}
        </select>
      )}
      {mayClear && (
        <label class="muted">
          <input
            type="checkbox"
            checked={Boolean(use.clears)}
            onChange={({ currentTarget }) =>
              change(() => draft.changeUse(at, { clears: currentTarget.checked }))
            }
          />
          {i18n.t('table.clears')}
        </label>
      )}
    </th>
  );
}

function Line(view: LinesView & { line: number }): ComponentChild {
  const {
    context: { i18n },
    draft,
    line,
    editing,
    edit,
    change,
  } = view;
  const { columns, lines, uses } = draft.job;
  const cells = [...(lines[line] ?? [])];
  const keep = (): void => {
    change(() => draft.correct(line, cells));
    edit();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' && (event.key !== 'Enter' || event.shiftKey || event.isComposing))
      return;
    event.preventDefault();
    if (event.key === 'Enter') keep();
    else edit();
  };
  return (
    <tr data-state={draft.stateOf(line)} data-line={line}>
      <th scope="row">{line + 1}</th>
      {columns.map((header, at) =>
        editing === line ? (
          <td>
            <textarea
              rows={1}
              aria-label={header}
              defaultValue={cells[at]}
              onKeyDown={onKeyDown}
              onInput={({ currentTarget }) => (cells[at] = currentTarget.value)}
            />
          </td>
        ) : (
          <td class={draft.sheet && !uses[at]?.slot ? 'muted' : undefined}>
            <div class="clip" dir="auto">
              {draft.wordsFor(line, at)}
            </div>
          </td>
        ),
      )}
      <td>
        {editing === line ? (
          <button onClick={keep}>{i18n.t('dialog.save')}</button>
        ) : (
          <LineResult {...view} />
        )}
      </td>
    </tr>
  );
}

function LineResult({
  context: { i18n },
  draft,
  line,
  edit,
  change,
}: LinesView & { line: number }): ComponentChild {
  const state = draft.stateOf(line);
  const { reason, message, link, replaced = [], isPartlyDone } = draft.notes[line] ?? {};
  const address = typeof link === 'string' && addressToKeep(link);
  const texts = [
    state === 'marked' ? draft.problems[line] : (reason ?? message),
    state === 'failed' && isPartlyDone && i18n.t('table.partlyDone'),
    ...(state === 'done' ? replaced : []).map(([label, value]) =>
      i18n.t('table.replaced', { label, value }),
    ),
  ];
  const settle = (result: LineNote['result']) => () => change(() => draft.settle(line, result));
  return (
    <>
      {state !== 'ready' && state !== 'marked' && <b>{i18n.t(`table.${state}`)} </b>}
      <span>{texts.filter(Boolean).join(' ')} </span>
      {address && state !== 'failed' && (
        <a href={address} target="_blank" rel="noreferrer">
          {i18n.t('table.openRecord')}
        </a>
      )}
      {state === 'unconfirmed' && (
        <>
          <button onClick={settle('done')}>{i18n.t('title.macros.confirm')}</button>
          <button onClick={settle(undefined)}>{i18n.t('table.notSaved')}</button>
        </>
      )}
      {(state === 'marked' || state === 'failed') && (
        <button
          aria-label={i18n.t('table.ofLine', { line: line + 1, text: i18n.t('table.correct') })}
          onClick={() => edit(line)}
        >
          {i18n.t('table.correct')}
        </button>
      )}
    </>
  );
}
