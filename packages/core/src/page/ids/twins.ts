import { unlessOdd } from '../../dom/odd-elements.js';
import { ancestorsOf, closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { mapInSteps, type Steps } from '../../kernel/steps.js';
import { entryOf, groupBy } from '../../kernel/values.js';
import { says } from '../../signs/table.js';
import type { Control } from '../controls.js';
import { FIELD } from '../names/namer.js';
import type { Owner } from '../records/owners.js';
import { addressOf, hrefOf, mayAct, namesAction } from '../screens/links.js';
import { nameKey } from './id.js';

interface Twin extends Control {
  name: string;
  owner?: Owner;
  twinOf?: Twin;
}

/** Of look-alikes that are known to do the same, the first that is drawn stands for the others. */
export function* markTwins(alike: Twin[], boxes: readonly Element[]): Steps {
  const forms = new Map<Element, number>();
  const effects = yield* mapInSteps(alike, (control, at) =>
    unlessOdd(control.element, () => effectOf(control, boxes[at] as Element, forms)),
  );
  for (const [effect, places] of groupBy(alike.keys(), (at) => effects[at])) {
    const twins = effect ? places.map((at) => alike[at] as Twin) : [];
    const first = twins.find(({ isCollapsed }) => !isCollapsed) ?? twins[0];
    for (const twin of twins) if (twin !== first) twin.twinOf = first;
  }
}

/** A toolbar often repeats its buttons in a menu, for narrow screens. */
export function markHiddenTwins(all: readonly Twin[]): void {
  const inToolbars = all.filter(
    ({ element, kind, twinOf }) =>
      (kind === 'menu' || kind === 'button') && !twinOf && closestAcross(element, '[role=toolbar]'),
  );
  for (const members of groupBy(inToolbars, ({ element }) =>
    [...ancestorsOf(element)].findLast((box) => unshadowed(box).matches('[role=toolbar]')),
  ).values()) {
    for (const alike of groupBy(members, ({ name }) => nameKey(name)).values()) {
      const [shown, another] = alike.filter(({ isCollapsed }) => !isCollapsed);
      for (const each of shown && !another ? alike : []) if (each !== shown) each.twinOf = shown;
    }
  }
}

/** A text that is equal for controls that do the same. Nothing where the markup does not show what a control does. */
function effectOf(
  { element, kind, name, owner }: Twin,
  box: Element,
  forms: Map<Element, number>,
): string | undefined {
  const own = unshadowed(element);
  if (
    !['link', 'button', 'menu'].includes(kind) ||
    own.matches('[data-ctrlk-id], [data-ctrlk-shortcut]')
  )
    return undefined;
  const script = own.getAttribute('onclick') ?? '';
  const href = hrefOf(element);
  const acts = namesAction(name) || Boolean(href && !addressOf(element));
  // Each record's action is its own, whatever its markup says, since a script may read the record.
  if ((owner && (acts || !href)) || /\b(this|event)\b/.test(script)) return undefined;
  const data = acts || owner ? JSON.stringify({ ...own.dataset }) : '';
  if (href || script) return [href, script, data].join('\n');
  const { type, form, name: key, value } = element as HTMLButtonElement;
  if (type === 'submit' && form && (says('saves', name) || says('confirms', name)))
    return [
      entryOf(forms, form, () => forms.size),
      key,
      value,
      own.getAttribute('formaction'),
      data,
    ].join('\n');
  // A bar that is drawn twice has the same links each time.
  const links = [...unshadowed(box).querySelectorAll('a[href]')].flatMap(
    (link) => hrefOf(link) ?? [],
  );
  const isRepeated = links.length > 1 && !mayAct(name) && !unshadowed(box).querySelector(FIELD);
  return isRepeated ? [box.textContent, ...links].join('\n') : undefined;
}
