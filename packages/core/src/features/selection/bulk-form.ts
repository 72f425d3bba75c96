import { unshadowed } from '../../dom/unshadowed.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { watchRequests } from '../../page/settling/requests.js';
import { says } from '../../signs/table.js';
import { splitCamelCase } from '../../signs/words.js';
import { GuestRowSet } from './guest-row-set.js';

const REQUEST_MS = 50;

/** What happened to the form within one task. */
interface Attempt {
  submit?: Event;
  hasData?: boolean;
  tookAll?: boolean;
}

/** The form that holds a list's checkboxes. */
export function formOf({ adapter }: GuestRowSet): HTMLFormElement | undefined {
  const [box] = adapter.getSelectionBoxes().values();
  return box?.form ?? undefined;
}

/**
 * The fields that give a form's action the selected rows of other pages. Nothing unless the user
 * asked for that, and each of those rows is known by a value that can mean no other.
 */
export function otherPageFields(set: GuestRowSet): { name: string; values: string[] } | undefined {
  const form = unshadowed(formOf(set));
  if (!set.spansPages || !form?.matches('[action], [method]')) return undefined;
  const boxes = set.adapter.getSelectionBoxes();
  const [name, anotherName] = new Set([...boxes.values()].map((box) => box.name));
  const here = [...boxes.values()].map((box) => box.getAttribute('value') ?? '');
  const values = set
    .unticked()
    .filter((id) => !boxes.has(id))
    .map((id) => set.values.get(id) ?? '');
  const all = [...here, ...values];
  const areKeys = !all.includes('') && !all.includes('0') && new Set(all).size === all.length;
  return name && anotherName === undefined && areKeys ? { name, values } : undefined;
}

/**
 * Adds the rows of other pages to the list's form as it is sent, and calls `onSent` once it has
 * been, with whether it took them.
 */
export function watchForm(
  set: GuestRowSet,
  lifetime: Lifetime,
  onSent: (tookAll: boolean) => void,
): void {
  const root = set.adapter.getElement()?.getRootNode();
  if (!root) return;
  const doubt = new Lifetime();
  let attempt: Attempt | undefined;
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
    const sent = (): void => {
      doubt.end();
      onSent(Boolean(current.tookAll));
    };
    doubt.end();
    doubt.add(() => (attempt = undefined));
    doubt.listen(window, 'pagehide', sent);
    awaitRequest(sent);
    doubt.delay(0, () => {
      attempt = undefined;
      if (current.submit && (current.hasData || !current.submit.defaultPrevented)) sent();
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
    const fields = otherPageFields(set);
    for (const value of fields?.values ?? []) formData.append(fields?.name ?? '', value);
    Object.assign(begin(), { hasData: true, tookAll: Boolean(fields) });
  });
  // Some pages copy the ticks into a form of their own, or into its address.
  lifetime.listen(
    root,
    'formdata',
    ({ target, formData }: FormDataEvent) => {
      if (set.isHeld && target !== formOf(set) && holdsTicks(formData, set))
        Object.assign(begin(), { hasData: true });
    },
    true,
  );
  on('reset', () => onSent(true));
}

function holdsTicks(formData: FormData, { adapter }: GuestRowSet): boolean {
  const sent = new Set<string>();
  formData.forEach((value, name) => {
    if (!says('pagingParam', splitCamelCase(name).replace(/\W/g, '_')))
      for (const part of String(value).split(/[\s,;|"[\]]+/)) sent.add(part);
  });
  const ticked = [...adapter.getSelectionBoxes().values()].filter(({ checked }) => checked);
  return ticked.length > 0 && ticked.every(({ value = '' }) => sent.has(value));
}
