import type { Context } from '../instance/context.js';
import { Registrations } from '../kernel/registrations.js';
import type { Steps } from '../kernel/steps.js';
import { keepLast } from '../kernel/values.js';
import type { Identified } from '../page/ids/identify.js';
import { findByReleasedId } from '../page/ids/migrate-ids.js';
import { scanControls, scanGuesses } from '../page/scan.js';
import { findFields, type PageField } from '../widgets/fields.js';
import { CONTROL, type WidgetDriver } from '../widgets/widget.js';
import { pageWatcherOf, sharedService, slowReadsOf } from './shared.js';

/** The app's own drivers, which choose before the built-in ones. */
export const appDriversOf = /* @__PURE__ */ sharedService(
  'drivers',
  () => new Registrations<WidgetDriver>(),
);

/** Each returns a function that reads the page, or gives what it read if nothing has changed. */
export const pageFieldsOf = /* @__PURE__ */ sharedService('page-fields', (context) =>
  slowReadsOf(context).add(pageWatcherOf(context), (roots) =>
    findFields(roots, appDriversOf(context).values().reverse()),
  ),
);

export const controlsOf = /* @__PURE__ */ sharedService('controls', (context) => {
  // Made first, so that it has been read by the time that the controls are.
  const fieldAt = fieldAtOf(context);
  const fieldName = (element: Element): string | null | undefined => {
    const field = fieldAt(element);
    if (
      !field ||
      (element.matches('[type=radio], [type=checkbox], [role=radio]') &&
        (field.widget.parts?.length ?? 0) > 1)
    )
      return undefined;
    // A row's checkbox is named by its row, and is told from the others by `identify`.
    if (element === field.widget.element) return field.isOfRecord ? field.label : undefined;
    return element.matches(`${CONTROL}, iframe`) ? null : undefined;
  };
  return slowReadsOf(context).add(pageWatcherOf(context), (roots) =>
    scanControls(roots, context.i18n, fieldName),
  );
});

/** Returns a function that gives the field of which an element is a control. */
export const fieldAtOf = /* @__PURE__ */ sharedService('field-at', (context) => {
  const fields = pageFieldsOf(context);
  const index = keepLast(
    (all: PageField[]) =>
      new Map(
        all.flatMap((field) =>
          field.controls.map((control): [Element, PageField] => [control, field]),
        ),
      ),
  );
  return (element: Element): PageField | undefined => index(fields()).get(element);
});

/** Reads the fields in steps, after which `pageFieldsOf` gives them at once. */
export function readFields(context: Context): Steps {
  pageFieldsOf(context);
  // They are the first of the slow reads, since the controls need them.
  return slowReadsOf(context).update(1);
}

/** What has no role, and only seems to be a control. */
export const guessesOf = /* @__PURE__ */ sharedService('guesses', (context) =>
  slowReadsOf(context).add(pageWatcherOf(context), (roots) => scanGuesses(roots, context.i18n)),
);

/** A control or a guess, by its id or by one that an earlier release gave it. */
export function findControl(context: Context, id: string): Identified | undefined {
  if (!/^page:(item|row):/.test(id)) return controlsOf(context)().get(id);
  const guesses = guessesOf(context)();
  return guesses.find((each) => each.id === id) ?? findByReleasedId(id, guesses);
}
