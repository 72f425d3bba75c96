import { inDocumentOrder } from '../dom/document-order.js';
import { unlessOdd } from '../dom/odd-elements.js';
import { queryInSteps, type PageRoot } from '../dom/roots.js';
import { closestAcross, drawnWithin, isWithin, matchesFrom, namedFrom } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { filterInSteps, mapInSteps, type Steps } from '../kernel/steps.js';
import { FIELD, humanize } from '../page/names/namer.js';
import { Sections } from '../page/names/sections.js';
import { textOf, tidy } from '../page/names/text.js';
import { recordRowOf } from '../page/records/rows.js';
import { isDisabled } from '../page/states.js';
import { fromSigns, given, sign } from '../signs/table.js';
import { CHIP } from './chips.js';
import { attachWidgets, FIELD_DRIVERS, selectorOf, type FoundWidget } from './drivers.js';
import { baseIdOf, firstReleaseIdOf } from './field-ids.js';
import { isUndrawn, partOfWidgetSelector } from './frame.js';
import { Labels } from './labels.js';
import { rowLabelOf } from './operators.js';
import { isEditLink } from './scripted-openers.js';
import { Openers, tabAround } from './sections.js';
import { textAt } from './text.js';
import { COMPONENT, CONTROL, type WidgetDriver } from './widget.js';

export interface PageField extends FoundWidget {
  id: string;
  label: string;
  section: string;
  required: boolean;
  /** False for a search box, a row's checkbox and the like, which are no part of a record. */
  isOfRecord: boolean;
  /** It is hidden until the user asks to edit, so it is waiting for no answer. */
  isBehindEdit: boolean;
  /** It only says how the value after it is meant. */
  isOperator: boolean;
  /** Its label before its row's was given to the value, which stored macros hold. */
  ownLabel?: string;
  /** The control that the first release knew by this id, before any count. */
  onceKnownAs(id: string): HTMLElement | undefined;
}

const gridSelector = /* @__PURE__ */ fromSigns(
  () => `[role=grid], [role=treegrid], ${sign('grid')}`,
);
const ignoredSelector = /* @__PURE__ */ fromSigns(() => `${sign('ignore')}, ${sign('grid')}`);

/** Whether an element is part of a form being filled in. */
export function isInForm(element: Element | null): boolean {
  if (!element || closestAcross(element, `${gridSelector()}, ${sign('notAField')}`)) return false;
  return recordRowOf(element)
    ? unshadowed(element).matches(`:is(${FIELD}):not([type=checkbox])`)
    : Boolean(
        closestAcross(
          element,
          `${CONTROL}, ${COMPONENT}, ${CHIP}, form, [data-ctrlk-field], [aria-haspopup]`,
        ),
      );
}

/** What an app has marked as a field, and no driver knows. */
const marked: WidgetDriver = {
  name: 'marked',
  get selector() {
    return sign('field');
  },
  attach: (element) => (drawnWithin(element, CONTROL).length ? undefined : textAt(element)),
};

/** Whether any part of a box may belong to a field. */
export function mayHoldField(box: HTMLElement, appDrivers: readonly WidgetDriver[]): boolean {
  // An app's widget may be a whole row, with any element in it for its control.
  const isAppsOwn = appDrivers.some(({ selector }) => closestAcross(box, selector));
  const selector = `${selectorOf([...appDrivers, ...FIELD_DRIVERS, marked])}, ${CONTROL}`;
  return isAppsOwn || matchesFrom(box, selector).length > 0;
}

/** The page's labelled fields in order, those in closed sections too. */
export function* findFields(
  roots: readonly PageRoot[],
  appDrivers: readonly WidgetDriver[] = [],
): Steps<PageField[]> {
  const drivers = [...appDrivers, ...FIELD_DRIVERS, marked];
  const [labels, sections, openers] = [new Labels(roots), new Sections(), new Openers()];
  const candidates = yield* filterInSteps(yield* queryInSteps(roots, selectorOf(drivers)), (each) =>
    unlessOdd(each, () => !closestAcross(each, ignoredSelector())),
  );
  const all = yield* attachWidgets(candidates, drivers);
  if (roots.length > 1) all.sort((a, b) => inDocumentOrder(a.controls[0], b.controls[0]));
  const popups = all.flatMap(({ widget }) => openPopupOf(widget.element) ?? []);

  /** Nothing for one that cannot be used. */
  const openersOf = ({ widget: { element, box } }: FoundWidget): HTMLElement[] | undefined => {
    const isPart =
      closestAcross(element, partOfWidgetSelector()) ||
      popups.some((popup) => popup !== element && isWithin(popup, element));
    // A styled checkbox may be hidden behind its label, and an input behind its widget's frame.
    const drawn = element.matches('[type=checkbox], [type=radio]')
      ? element.parentElement
      : (box ?? element);
    const all = isPart || isDisabled(element) ? undefined : openers.of(drawn);
    // In a form that is itself hidden, nothing shows whether a box with no label has a skin.
    const isCarrier =
      all?.some(isEditLink) &&
      element.matches('[type=checkbox]') &&
      isUndrawn(element) &&
      !(element as HTMLInputElement).labels?.length;
    return isCarrier ? undefined : all;
  };
  const usable = yield* filterInSteps(all, (found) =>
    unlessOdd(found.controls[0], () => openersOf(found)),
  );
  const following = new Map(usable.map((found, at) => [found, usable[at + 1]]));
  const rowLabels = new Map<FoundWidget, string>();
  const describe = (found: FoundWidget): PageField[] => {
    const { widget, controls } = found;
    const [first] = controls;
    const mark = unshadowed(first.closest<HTMLElement>('[data-ctrlk-field]'))?.dataset;
    const own = tidy(mark?.ctrlkLabel) || widget.label || labels.of(found) || mark?.ctrlkField;
    const next = mark ? undefined : following.get(found);
    const rowLabel = next ? rowLabelOf(found, next, labels) : '';
    if (next && rowLabel) rowLabels.set(next, rowLabel);
    const label =
      given('names', first) ??
      (rowLabel
        ? humanize(first.getAttribute('name') ?? first.id) || `${rowLabel} …`
        : (!mark && rowLabels.get(found)) || own);
    if (!label) return [];
    widget.label = label;
    const field: PageField = {
      ...found,
      id: mark?.ctrlkField || baseIdOf(found, own || label),
      label,
      isOperator: Boolean(rowLabel),
      ownLabel: own,
      isBehindEdit: Boolean(openersOf(found)?.some(isEditLink)),
      section: tidy(mark?.ctrlkSection) || sectionOf(widget.box ?? first, label, sections),
      required: [...controls, widget.box].some((each) =>
        each?.matches('[required], [aria-required=true]'),
      ),
      isOfRecord:
        Boolean(first.closest(sign('field'))) ||
        isInForm(first) ||
        (!FIELD_DRIVERS.some((each) => each.name === found.pattern) &&
          !closestAcross(first, gridSelector())),
      onceKnownAs: (id) =>
        controls.find((control) => firstReleaseIdOf(control, labels.namer) === id),
    };
    return [field];
  };
  const described = yield* mapInSteps(
    usable,
    (found) => unlessOdd(found.controls[0], () => describe(found)) ?? [],
  );
  const fields = described.flat();
  const counts = new Map<string, number>();
  // What an Edit link hides is counted last, and so moves the id of no field in sight.
  for (const field of [...fields].sort((a, b) => Number(a.isBehindEdit) - Number(b.isBehindEdit))) {
    const count = (counts.get(field.id) ?? 0) + 1;
    counts.set(field.id, count);
    if (count > 1) field.id += `~${count}`;
  }
  return fields;
}

function openPopupOf(control: HTMLElement): Element | undefined {
  const id = control.matches('[aria-expanded=true]') && control.getAttribute('aria-controls');
  return (id && namedFrom(control, id)) || undefined;
}

function sectionOf(element: HTMLElement, label: string, sections: Sections): string {
  const heading = sections.around(element);
  const group = element.closest('fieldset, [role=radiogroup], [role=group]') ?? element;
  const tab = tabAround(element);
  const names = [tab && textOf(tab), heading === label ? sections.around(group) : heading];
  return [...new Set(names)].filter(Boolean).join(' › ');
}

/** By its id, or by one that the first release gave it or a part of it. */
export function findField(fields: readonly PageField[], id: string): PageField | undefined {
  const [, name = id, count = 1] = /^(.*)~(\d+)$/.exec(id) ?? [];
  return (
    fields.find((field) => field.id === id) ??
    fields.filter((field) => field.onceKnownAs(name))[Number(count) - 1]
  );
}
