import { closestAcross } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import type { Plugin } from '../../../instance/plugin.js';
import type { Command } from '../../../kernel/command.js';
import { keepLast } from '../../../kernel/values.js';
import { shorten } from '../../../page/names/text.js';
import { dataRowOf } from '../../../page/records/rows.js';
import { filtersThisPage } from '../../../page/screens/filter-form.js';
import { addBuiltIns } from '../../../services/built-in.js';
import { offerLines, readLine } from '../../../services/one-line.js';
import { sign } from '../../../signs/table.js';
import type { FieldRegistry } from '../field-registry.js';
import type { Field } from '../field.js';
import { fieldsTexts } from '../messages.js';
import { fieldLineTexts } from './messages.js';
import { watchChoices } from './seen-choices.js';
import { setFieldCommand, wordsIn } from './set-field.js';
import { valuesFor } from './values.js';

declare module '../../../kernel/options.js' {
  interface Options {
    fieldLine: boolean;
  }
}

const texts = /* @__PURE__ */ Object.assign({}, fieldsTexts, fieldLineTexts);
const ICON = 'M4 20h4L19 9l-4-4L4 16z';
const MOST_FIELDS = 4;

/** Has "status held" in the palette set a field of this record. It comes after `fields`. */
export const fieldLine: Plugin<'fieldLine', void> = {
  name: 'fieldLine',
  messages: texts,
  start(context, lifetime) {
    const { commands, hooks, i18n } = context;
    const { fields } = context as Context & { fields?: FieldRegistry };
    if (!fields || !context.options.fields) return;
    addBuiltIns(context, lifetime, 'kind.field', [setFieldCommand(context, lifetime, fields)]);
    const fieldsNow = keepLast((_all: unknown) => fields.all());
    const choicesSeen = watchChoices(context, lifetime);
    const doubtful = new WeakSet<Command>();
    offerLines(context, lifetime, (query) => {
      const named = /\S[\s:：=]/.test(query)
        ? readLine(query, fieldsNow(commands.all()), ({ label }) => label)
        : [];
      const readings = named.filter(({ subject }) => isOfRecord(subject)).slice(0, MOST_FIELDS);
      const [sure, unsure]: [Command[], Command[]] = [[], []];
      for (const { subject: field, value: text, hasColon } of readings)
        for (const { value, words, fits } of text || hasColon
          ? valuesFor(context, field.widget, text, choicesSeen(field.id))
          : []) {
          const now =
            !field.isUnknown && i18n.t('line.now', { value: shorten(wordsIn(context, field)) });
          const command: Command = {
            id: `set:${field.id}:${words}`,
            title: i18n.t('line.set', { label: field.label, value: words }),
            detail: [now, field.section].filter(Boolean).join(' · '),
            icon: ICON,
            element: field.element,
            transient: true,
            // In a task of its own, so that history and a recording get it with its value.
            execute() {
              lifetime.delay(0, () =>
                commands.run('fields.set', 'palette', { field: field.id, value }),
              );
            },
          };
          if (readings.length > 1) doubtful.add(command);
          (fits || hasColon ? sure : unsure).push(command);
        }
      return { sure, unsure };
    });
    lifetime.add(
      hooks.add('palette:caution', (other, { command }) =>
        doubtful.has(command) ? i18n.t('line.whichField') : other,
      ),
    );
  },
};

/** A list's filters, its bulk actions and its cells are no record's fields, and nobody should type a secret into the palette. */
function isOfRecord(field: Field): boolean {
  const { element } = field;
  if (field.isOperator || field.isPrivate()) return false;
  if (!element) return true;
  const form = closestAcross(element, 'form') as HTMLFormElement | undefined;
  const isOfList =
    dataRowOf(element) ??
    closestAcross(element, `:is(${sign('filterBox')}):not(body, html, main, :has(form))`) ??
    (form && filtersThisPage(form));
  return !isOfList && field.isFillable();
}
