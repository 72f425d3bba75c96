import { unshadowed } from '../../dom/unshadowed.js';
import { I18n } from '../../kernel/i18n.js';
import { given } from '../../signs/table.js';
import { kindOf, type ControlKind } from '../controls.js';
import { ariaName, humanize, Namer } from './namer.js';
import { HEADING } from './sections.js';
import { shownName } from './shown-name.js';
import { isReadable, textOf, tidy } from './text.js';

export interface Naming {
  i18n: I18n;
  namer: Namer;
  /** A widget's label for its main control, and null for its other parts. */
  fieldName?(element: Element): string | null | undefined;
}

export interface Name {
  /** As it is read from the page. Ids and macros hold this one. */
  name: string;
  shown: string;
}

/** What a person calls a control, a field, a section, a column or a row. Null for a mere part of a field. */
export function nameOf(element: Element, naming: Naming, kind = kindOf(element)): Name | null {
  const marked = tidy(unshadowed(element).getAttribute('data-ctrlk'));
  if (marked) return { name: marked, shown: marked };
  const label = unshadowed(element).hasAttribute('data-ctrlk')
    ? undefined
    : naming.fieldName?.(element);
  if (label === null) return null;
  const name = label ?? readName(element, kind, naming);
  // A control keeps its id, and with that its keys, when a profile renames it.
  const shown = given('names', element);
  return {
    name: name || (shown ?? ''),
    shown: shown ?? shownName(element, name, kind, naming.i18n),
  };
}

function readName(element: Element, kind: ControlKind, { i18n, namer }: Naming): string {
  if (kind === 'heading') return [textOf(element)].find(isReadable) ?? '';
  if (kind !== 'region') return namer.nameOf(element);
  const role = unshadowed(element).getAttribute('role') ?? unshadowed(element).localName;
  if (role === 'main') return ariaName(element) || i18n.t('landmark.main');
  return (
    ariaName(element) ||
    (role.startsWith('nav') ? i18n.t('landmark.navigation') : nameById(element))
  );
}

/** A section with no caption to go to, whose id is made of words. */
function nameById(section: Element): string {
  const own = unshadowed(section);
  const id = own.matches('section, article, fieldset') ? (own.getAttribute('id') ?? '') : '';
  if (!/^\p{L}[\p{L}_-]{2,}$/u.test(id) || /^(app|root)$/.test(id) || own.querySelector(HEADING))
    return '';
  const legend = own.querySelector('legend');
  return legend ? textOf(legend) : humanize(id);
}
