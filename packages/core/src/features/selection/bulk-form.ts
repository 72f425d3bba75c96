import { closestAcross, targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isText } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { watchRequests } from '../../page/settling/requests.js';
import { says } from '../../signs/table.js';
import { splitCamelCase } from '../../signs/words.js';
import { GuestRowSet } from './guest-row-set.js';
import { OWN_VALUE, otherPageFields, valuesOf, formOf, lendFields } from './other-page-fields.js';

const REQUEST_MS = 50;

/** What happened to the form within one task. */
interface Attempt {
  submit?: Event;
  /** The values that were seen to go. */
  values?: Set<string>;
  tookAll?: boolean;
}

export interface Sending {
  /** The ids of the rows that went, and whether the others were seen not to. */
  taken: string[];
  isSure: boolean;
  /** Another page will come in answer. */
  leavesPage: boolean;
}

/** Adds the rows of other pages to the list's form as it is sent, and calls `onSent` once it has been. */
export function watchForm(
  set: GuestRowSet,
  lifetime: Lifetime,
  onSent: (sending: Sending) => void,
): void {
  const root = set.adapter.getElement()?.getRootNode();
  if (!root) return;
  const doubt = new Lifetime();
  let attempt: Attempt | undefined;
  let wasRead = false;
  lifetime.add(() => doubt.end());

  /** A script may send a form in any way, or not at all. A request that follows says that it did. */
  const awaitRequest = (sent: () => void): void => {
    const since = performance.now();
    // Later ones are the page's polling, after a user who was asked to confirm has declined.
    let until = Infinity;
    doubt.delay(REQUEST_MS, () => (until = performance.now()));
    watchRequests(doubt, ({ startedAt }) => {
      if (startedAt >= since && startedAt <= until) sent();
    });
    for (const type of ['pointerdown', 'keydown'])
      doubt.listen(window, type, () => doubt.end(), true);
  };
  const begin = (): Attempt => {
    if (attempt) return attempt;
    const current: Attempt = (attempt = {});
    const ticked = set.ticked();
    const sent = (leavesPage: boolean): void => {
      const { values, tookAll } = current;
      const areKeys = otherPageFields(set);
      let isSure = Boolean(values ?? formOf(set));
      const taken = [...valuesOf(set)].flatMap(([id, value]) => {
        if (tookAll || ticked.has(id) || (areKeys && values?.has(value))) return id;
        // The app may have kept the row by itself, and sent it under another name.
        if (isText(value) && value !== 'on' && values?.has(value)) isSure = false;
        return [];
      });
      doubt.end();
      if (set.isHeld) onSent({ taken, isSure, leavesPage });
    };
    doubt.end();
    doubt.add(() => (attempt = undefined));
    doubt.listen(window, 'pagehide', () => sent(true));
    awaitRequest(() => sent(false));
    doubt.delay(0, () => {
      const { submit, values } = current;
      attempt = undefined;
      current.tookAll ||= wasRead;
      if (submit && (values || !submit.defaultPrevented)) sent(!submit.defaultPrevented);
    });
    return current;
  };
  const on = <E extends Event>(type: string, handle: (event: E) => void): void => {
    const isOurs = (event: Event): boolean => set.isHeld && event.target === formOf(set);
    lifetime.listen<E>(
      root,
      type,
      (event) => {
        if (isOurs(event)) handle(event);
      },
      true,
    );
  };

  on('submit', (event) => (begin().submit = event));
  on<FormDataEvent>('formdata', ({ formData }) => {
    set.pull('selection');
    const { name = '', values = [] } = otherPageFields(set) ?? {};
    const there = new Set(formData.getAll(name));
    for (const value of values)
      if (!there.has(value)) formData.append(name.replace(OWN_VALUE, value), value);
    begin().values = valuesIn(formData);
  });
  lendFields(set, lifetime, root, () => {
    if (!wasRead) lifetime.delay(REQUEST_MS, () => (wasRead = false));
    wasRead = true;
  });
  /** Some pages copy the ticks into a form of their own, or into an address. */
  const hear = (...sources: (FormData | URLSearchParams)[]): void => {
    const values = valuesIn(...sources);
    const ticks = [...valuesOf(set)].filter(([id]) => set.ticked().has(id));
    if (ticks.length && ticks.every(([, value]) => values.has(value))) begin().values = values;
  };
  const hearForm = ({ target, formData }: FormDataEvent): void => {
    if (set.isHeld && target !== formOf(set))
      hear(formData, queryOf(unshadowed(target as Element).getAttribute('action')));
  };
  const hearLink = (event: Event): void => {
    const link = set.isHeld && closestAcross(targetOf(event), 'a[href]:not(td *)');
    const query = queryOf(link ? link.getAttribute('href') : null);
    const [box] = link ? set.adapter.getSelectionBoxes().values() : [];
    if (box?.name && query.has(box.name)) hear(query);
  };
  lifetime.listen(root, 'formdata', hearForm, true);
  lifetime.listen(root, 'click', hearLink, true);
  on('reset', () => onSent({ taken: [...set.ids.keys()], isSure: true, leavesPage: false }));
}

const queryOf = (address: string | null): URLSearchParams =>
  new URLSearchParams(/\?[^#]*/.exec(address ?? '')?.[0]);

function valuesIn(...sources: (FormData | URLSearchParams)[]): Set<string> {
  const values = new Set<string>();
  for (const source of sources)
    source.forEach((value, name) => {
      if (!says('pagingParam', splitCamelCase(name).replace(/\W/g, '_')))
        for (const part of [value, ...String(value).split(/[\s,;|"[\]]+/)])
          values.add(String(part));
    });
  return values;
}
