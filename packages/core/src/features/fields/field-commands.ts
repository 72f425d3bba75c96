import { isLargePage } from '../../dom/page-size.js';
import { isWithin } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Choice } from '../../kernel/command.js';
import { CtrlKError } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { humanize } from '../../page/names/namer.js';
import { addBuiltIns, bindAltLetter, param } from '../../services/built-in.js';
import { addDestinations } from '../../services/go-to.js';
import { readFields } from '../../services/page-scans.js';
import { listPage, type PickerItem } from '../../ui/picker-page.js';
import { isInForm } from '../../widgets/fields.js';
import { CONTROL } from '../../widgets/widget.js';
import type { FieldRegistry } from './field-registry.js';
import { inWords, isAsked, type Field } from './field.js';

const ICON = 'M3 6h18v12H3zM7 9v6';
const PIN_ICON = 'M9 4h6l-1 6 3 4H7l3-4zM12 14v6';

type OfField = { field: string };

export function addFieldCommands(
  context: Context,
  lifetime: Lifetime,
  fields: FieldRegistry,
): void {
  const { commands, hooks, i18n, ui } = context;
  const hasFields = (): boolean => fields.hasAny();
  const itemFor = ({ id, label, section, element }: Field, detail = section): PickerItem => ({
    id: `field:${id}`,
    title: label,
    keywords: section,
    category: i18n.t('kind.field'),
    icon: ICON,
    detail,
    element,
    run: () => commands.run('fields.jump', 'palette', { field: id }),
  });
  const pick = (title: string, items: PickerItem[]): void => {
    ui.pick(listPage({ title }, () => items));
  };

  /** The field with the focus comes first, so Enter alone means "this one". */
  const choicesAmong = (isWanted: (field: Field) => boolean) => (): Choice[] => {
    const hasFocus = ({ controls }: Field): number =>
      Number(controls.some((control) => isWithin(control, ui.focusedElement())));
    const wanted = fields
      .all()
      .filter(isWanted)
      .sort((a, b) => hasFocus(b) - hasFocus(a));
    return wanted.map(({ id, label, section }) => ({ value: id, title: label, detail: section }));
  };
  const whichField = (choices: () => Choice[]) => [
    param(i18n, 'field', 'field.which', { choices }),
  ];

  const showChanges = (): void => {
    const words = { yes: i18n.t('field.yes'), no: i18n.t('field.no') };
    const changed = fields.all().filter((field) => fields.originals.isDirty(field));
    const describe = (field: Field): string => {
      const [from = '', to = ''] = [fields.originals.shownOf(field), field.shown()].map(
        (value) => inWords(value, words) || i18n.t('filter.emptyValue'),
      );
      if (from === to && field.widget?.markup && !field.isPrivate())
        return i18n.t('field.formatting');
      return field.isPrivate() ? i18n.t('field.private') : i18n.t('field.change', { from, to });
    };
    pick(
      i18n.t('field.changedCount', { count: changed.length }),
      changed.map((field) => itemFor(field, describe(field))),
    );
  };
  const showEmpty = (): void => {
    const empty = fields
      .all()
      .filter((field) => isAsked(field) && field.isEmpty())
      .sort((a, b) => Number(b.required) - Number(a.required));
    const describe = ({ required, section }: Field): string =>
      [required && i18n.t('field.required'), section].filter(Boolean).join(' · ');
    pick(
      i18n.t('field.completeness', { ...fields.getCompleteness() }),
      empty.map((field) => itemFor(field, describe(field))),
    );
  };

  addBuiltIns(context, lifetime, 'kind.field', [
    {
      id: 'fields.jump',
      hidden: true,
      when: hasFields,
      params: whichField(choicesAmong(() => true)),
      execute({ field }: OfField) {
        if (!fields.jumpTo(field)) throw new CtrlKError('element-gone', i18n.t('discovery.gone'));
      },
    },
    {
      id: 'fields.nextEmpty',
      icon: ICON,
      when: hasFields,
      execute() {
        const id = fields.nextEmpty();
        if (id === null) ui.notify(i18n.t('field.noneEmpty'));
        return id ?? undefined;
      },
    },
    {
      id: 'fields.showChanges',
      icon: ICON,
      transient: true,
      when: hasFields,
      execute: showChanges,
    },
    { id: 'fields.showEmpty', icon: ICON, transient: true, when: hasFields, execute: showEmpty },
    {
      id: 'fields.markClean',
      icon: ICON,
      when: () => fields.getDirty().length,
      execute: () => fields.markClean(),
    },
    {
      id: 'fields.pin',
      icon: PIN_ICON,
      when: hasFields,
      params: whichField(
        choicesAmong((field) => !fields.getPinned().includes(field.id) && !field.isPrivate()),
      ),
      execute: ({ field }: OfField) => fields.pin(field),
    },
    {
      id: 'fields.unpin',
      icon: PIN_ICON,
      when: () => fields.getPinned().length,
      params: whichField(() =>
        fields
          .getPinned()
          .map((id) => ({ value: id, title: fields.find(id)?.label ?? humanize(id) })),
      ),
      execute: ({ field }: OfField) => fields.unpin(field),
    },
  ]);
  const hasEmpty = (): boolean =>
    fields.all().some((field) => field.isFillable() && isAsked(field) && field.isEmpty());
  lifetime.add(hooks.add('record:has-empty-field', hasEmpty));
  // Outside a form the key belongs to a review, once its record has been filled in or marked.
  const isReviewing = (): boolean =>
    [commands.get('session.next')].some((next) => next && commands.isEnabled(next));
  bindAltLetter(
    context,
    lifetime,
    'fields.nextEmpty',
    'N',
    () =>
      isInForm(ui.focusedElement()) ||
      !isReviewing() ||
      (hooks.run('record:unreviewed', false, undefined) && hasEmpty()),
  );
  addDestinations(context, lifetime, {
    // Reading a long form would hold up the key, and a large page with a control is likely to have a field.
    exist: () => (isLargePage() ? document.querySelector(CONTROL) || hasFields() : hasFields()),
    prepare: () => readFields(context),
    list: () => fields.destinations().map((field) => itemFor(field)),
  });
}
