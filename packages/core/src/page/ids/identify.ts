import { unlessOdd } from '../../dom/odd-elements.js';
import { mapInSteps, type Steps } from '../../kernel/steps.js';
import { groupBy } from '../../kernel/values.js';
import type { Control } from '../controls.js';
import { ownBoxes, Sections } from '../names/sections.js';
import { Owners, type Owner } from '../records/owners.js';
import { briefTitle } from '../records/titles.js';
import { contextOf } from './context.js';
import { baseId, CONTEXT_MARK, leastUnique, numbered, rowMarkOf, slug } from './id.js';
import { markHiddenTwins, markTwins } from './twins.js';

export interface Named extends Control {
  name: string;
  /** The name for the user to read, if that is another. */
  shown?: string;
  /** The word for its kind in its id, if that is another. */
  idKind?: string;
}

export interface Identified extends Named {
  /** Made from what the user sees, so it is the same after a reload or a re-render. */
  id: string;
  /** The name, with the record or section where others share the name. */
  title: string;
  owner?: Owner;
  hasLookAlikes?: boolean;
  /** The control that does the same, and stands for both. They share an id. */
  twinOf?: Identified;
}

export function baseIdOfControl({ kind, idKind = kind, name }: Named): string {
  return baseId({ kind: idKind, name });
}

/** Gives each control an id and a title that no other has, unless that does the same. */
export function* identify<Given extends Named>(
  controls: readonly Given[],
): Steps<(Given & Identified)[]> {
  const [sections, owners] = [new Sections(), new Owners()];
  const all = yield* mapInSteps(controls, (control): Given & Identified => ({
    ...control,
    id: baseIdOfControl(control),
    title: control.shown ?? control.name,
    owner: unlessOdd(control.element, () => owners.of(control.element, control.name)),
  }));
  for (const alike of groupBy(all, ({ id }) => id).values()) {
    if (alike.length > 1) yield* findOwnersAndTwins(alike, owners);
  }
  markHiddenTwins(all);
  const own = all.filter(({ twinOf }) => !twinOf);
  for (const alike of groupBy(own, ({ id }) => id).values()) {
    yield* alike.length > 1 ? tellApart(alike, sections) : mapInSteps(alike, bindToOwner);
  }
  for (const each of all)
    if (each.twinOf) Object.assign(each, { id: each.twinOf.id, title: each.twinOf.title });
  return all;
}

function* findOwnersAndTwins(alike: Identified[], owners: Owners): Steps {
  const elements = alike.map(({ element }) => element);
  const boxes = ownBoxes(elements);
  const [first] = alike as [Identified];
  const found = alike.every(({ owner }) => owner)
    ? []
    : unlessOdd(first.element, () => owners.among(elements, boxes));
  alike.forEach((control, at) => (control.owner ??= found?.[at]));
  yield* markTwins(alike, boxes);
}

/** A lone "Delete" belongs to its record: its id must not press that of whichever is there later. */
function bindToOwner(control: Identified): void {
  const { element, name, owner } = control;
  const key = slug(rowMarkOf(element) ?? owner?.key ?? '');
  if (key && key !== slug(name)) control.id += CONTEXT_MARK + key;
}

function* tellApart(alike: Identified[], sections: Sections): Steps {
  const boxes = ownBoxes(alike.map(({ element }) => element));
  const contexts = yield* mapInSteps(alike, ({ element, name, owner }, at) => {
    const own = owner?.texts.filter((text) => text !== name) ?? [];
    return own.length
      ? own
      : (unlessOdd(element, () => contextOf(element, name, boxes[at] as Element, sections)) ?? []);
  });
  // An id takes the least that is unique, since later cells hold what changes: a status, "2 min ago".
  const inIds = leastUnique(contexts, ([first = ''], at) => {
    const { owner, name } = alike[at] as Identified;
    return owner && owner.key !== name ? owner.key : first;
  });
  const inTitles = leastUnique(contexts, briefTitle);
  const ids = numbered(
    alike.map(
      ({ id, element }, at) => id + CONTEXT_MARK + slug(rowMarkOf(element) ?? inIds[at] ?? ''),
    ),
    (count) => `~${count}`,
  );
  const titles = numbered(
    alike.map(({ title }, at) => [title, inTitles[at]].filter(Boolean).join(' · ')),
    (count) => ` (${count})`,
  );
  alike.forEach((control, at) =>
    Object.assign(control, { id: ids[at], title: titles[at], hasLookAlikes: true }),
  );
}
