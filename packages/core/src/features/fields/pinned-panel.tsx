import type { ComponentChild } from 'preact';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { textOf } from '../../page/names/text.js';
import { pageWatcherOf } from '../../services/shared.js';
import { tabStore } from '../../services/tab-store.js';
import { dockWhileShown } from '../../ui/status-bar.js';
import type { FieldRegistry } from './field-registry.js';
import { inWords } from './field.js';

interface Visit {
  record: string;
  title: string;
  /** Each pinned field's id and its value as shown. */
  values: [string, string][];
}

const MOST_RECORDS = 4;
const MAX_VALUE_LENGTH = 200;
const REFRESH_MS = 300;
const STYLES = `
.pins { max-height: 40vh; padding: 6px 10px; overflow: auto; font-size: 13px; }
.pins table { border-collapse: collapse; }
.pins :is(th, td) { max-width: 150px; padding: 1px 6px; overflow: hidden; text-align: start; text-overflow: ellipsis; white-space: nowrap; }
.pins th { color: var(--muted); font-weight: 500; }
.pins .differs { font-weight: 700; }
`;

const isVisits = (data: unknown): data is Visit[] =>
  Array.isArray(data) &&
  data.every(
    (visit) => isRecord(visit) && Array.isArray(visit.values) && visit.values.every(Array.isArray),
  );

/** Compares the pinned fields across the records last visited. The values stay in this tab. */
export function showPinnedPanel(context: Context, lifetime: Lifetime, fields: FieldRegistry): void {
  const { bus, hooks, i18n, ui } = context;
  const stored = tabStore(context).collection({
    name: 'pinned-values',
    version: 1,
    background: true,
    isValid: isVisits,
  });
  const show = dockWhileShown(ui, lifetime);

  function view(): ComponentChild {
    const ids = fields.getPinned();
    const pinned = ids.length ? fields.pinned() : [];
    if (!ids.length && stored.get('visits')) stored.delete('visits');
    if (!pinned.length) return null;

    const words = { yes: i18n.t('field.yes'), no: i18n.t('field.no') };
    const values = pinned.map((field): [string, string] => [
      field.id,
      field.isPrivate()
        ? i18n.t('field.private')
        : inWords(field.shown(), words).slice(0, MAX_VALUE_LENGTH),
    ]);
    const record = fields.recordKey();
    const heading = document.querySelector('h1');
    const title = String(
      hooks.run('record:current', null, undefined) ??
        (record.includes('/') ? (heading && textOf(heading)) || document.title : record),
    );
    const earlier = (stored.get('visits') ?? []).filter((visit) => visit.record !== record);
    const visits = [{ record, title, values }, ...earlier].slice(0, MOST_RECORDS);
    if (JSON.stringify(visits) !== JSON.stringify(stored.get('visits')))
      stored.set('visits', visits);

    ui.addStyles(STYLES);
    const valueIn = (visit: Visit | undefined, id: string): string | undefined =>
      visit?.values.find(([other]) => other === id)?.[1];
    return (
      <section class="pins surface" part="pins" aria-label={i18n.t('field.pinnedPanel')}>
        <table>
          <thead>
            <tr>
              <th scope="col">{i18n.t('field.pinnedPanel')}</th>
              {visits.map((visit) => (
                <th scope="col">{visit.title || visit.record}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {pinned.map(({ id, label }) => (
              <tr key={id}>
                <th scope="row">{label}</th>
                {visits.map((visit) => (
                  <td
                    class={
                      [undefined, valueIn(visits[0], id)].includes(valueIn(visit, id))
                        ? undefined
                        : 'differs'
                    }
                    title={valueIn(visit, id)}
                  >
                    {valueIn(visit, id) || '–'}
                  </td>
                ))}
                <td>
                  <button
                    aria-label={i18n.t('field.unpin', { label })}
                    onClick={() => fields.unpin(id)}
                  >
                    ×
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    );
  }

  const draw = (): unknown => show(view());
  const drawSoon = lifetime.throttle(REFRESH_MS, draw);
  const followPage = (): void => {
    if (fields.getPinned().length) drawSoon();
  };
  for (const event of ['field:pinned', 'field:unpinned']) lifetime.add(bus.watch(event, draw));
  for (const event of ['field:edited', 'session:visited', 'locale:changed', 'ctrlk:initialized'])
    lifetime.add(bus.watch(event, followPage));
  lifetime.add(pageWatcherOf(context).onStale(followPage));
  lifetime.listen(window, 'pagehide', draw);
}
