import { isWithin, targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import type { GuestRowSet } from './guest-row-set.js';

/** The form that holds a list's checkboxes. */
export function formOf({ adapter }: GuestRowSet): HTMLFormElement | undefined {
  const [box] = adapter.getSelectionBoxes().values();
  return box?.form ?? undefined;
}

/** The value that each selected row's checkbox has. Empty where that is not known. */
export function valuesOf({ adapter, ids, known }: GuestRowSet): Map<string, string> {
  const boxes = adapter.getSelectionBoxes();
  // A set that an earlier release saved has only ids.
  const areIds = [...boxes].every(([id, { value }]) => id === value);
  const valueOf = (id: string): string =>
    boxes.get(id)?.value ?? known.get(id)?.[1] ?? (areIds ? id : '');
  return new Map(Array.from(ids.keys(), (id) => [id, valueOf(id)]));
}

/** Stands for a box's own value in its name, as in `ids[47]`. */
export const OWN_VALUE = '\n';

/**
 * The fields that give a form's action the selected rows of other pages. Nothing unless the user
 * asked for that, and each of those rows is known by a value that can mean no other.
 */
export function otherPageFields(set: GuestRowSet): { name: string; values: string[] } | undefined {
  const form = unshadowed(formOf(set));
  if (!set.spansPages || !form?.matches('[action], [method]')) return undefined;
  const boxes = set.adapter.getSelectionBoxes();
  const [name, anotherName] = new Set(
    [...boxes.values()].map((box) => box.name?.replace(`[${box.value}]`, `[${OWN_VALUE}]`)),
  );
  const here = [...boxes.values()].map((box) => box.getAttribute('value') ?? '');
  const values = [...valuesOf(set)].flatMap(([id, value]) => (boxes.has(id) ? [] : value));
  const unselected = [...set.known.values()].flatMap(([id, value]) =>
    boxes.has(id) || set.ids.has(id) ? [] : value,
  );
  const all = [...here, ...values, ...unselected];
  const areKeys = !all.includes('') && !all.includes('0') && new Set(all).size === all.length;
  return name && anotherName === undefined && areKeys ? { name, values } : undefined;
}

/**
 * A script that reads the form itself finds the rows of other pages in it, for the length of a press.
 * A press in a row that is not ticked is about that row alone. `onRead` says that a script has read them.
 */
export function lendFields(
  set: GuestRowSet,
  lifetime: Lifetime,
  root: Node,
  onRead: () => void,
): void {
  const lend = (event: Event): void => {
    const [target, form, { adapter }] = [targetOf(event), formOf(set), set];
    const fields = set.isHeld && !target?.matches('[type=checkbox]') && otherPageFields(set);
    if (!fields || !target || !form || form.querySelector('[data-ctrlk-lent]')) return;
    const isInTickedRow = [...set.ticked()].some((id) =>
      adapter.getRowElements(id).some((row) => isWithin(row, target)),
    );
    if (!isInTickedRow && isWithin(adapter.getElement() ?? target, target)) return;
    const box = document.createElement('span');
    box.dataset.ctrlkLent = '';
    for (const value of fields.values) {
      const input = Object.assign(document.createElement('input'), {
        type: 'hidden',
        name: fields.name.replace(OWN_VALUE, value),
        value,
      });
      const get = (): string => {
        onRead();
        return value;
      };
      box.append(Object.defineProperty(input, 'value', { get }));
    }
    unshadowed(form).append(box);
    const takeBack = lifetime.add(() => box.remove());
    lifetime.delay(0, takeBack);
  };
  for (const type of ['click', 'contextmenu']) lifetime.listen(root, type, lend, true);
}
