import type { I18n } from '../kernel/i18n.js';
import { findControls, type Control } from './controls.js';
import { findNowUnique, identify, type Identified, type Named } from './identify.js';
import { ariaName, Namer } from './names.js';
import { isReadable, textOf, tidy } from './text.js';
import type { PageRoot } from './watcher.js';

/** The page's controls with their titles and ids, as they were at one moment. */
export class ControlScan {
  readonly controls: Identified[];
  /** Controls for which no title could be found. */
  readonly unnamed: Control[];
  private readonly byId = new Map<string, Identified>();

  constructor(roots: readonly PageRoot[], i18n: I18n) {
    const namer = new Namer(roots);
    const named = findControls(roots).map((control) => ({
      ...control,
      name: nameOf(control, namer, i18n),
    }));
    this.unnamed = named.filter(
      ({ name, kind }) => !name && kind !== 'heading' && kind !== 'region',
    );
    this.controls = identify(withoutHiddenTwins(named.filter(({ name }) => name)));
    for (const control of this.controls) {
      const marked = control.element.dataset.ctrlkId;
      if (marked && !this.byId.has(marked)) control.id = marked;
      this.byId.set(control.id, control);
    }
  }

  get(id: string): Identified | undefined {
    return this.byId.get(id) ?? findNowUnique(id, (base) => this.byId.get(base));
  }
}

function nameOf({ element, kind }: Control, namer: Namer, i18n: I18n): string {
  const marked = tidy(element.dataset.ctrlk);
  if (marked) return marked;
  if (kind === 'heading') return [textOf(element)].find(isReadable) ?? '';
  if (kind !== 'region') return namer.nameOf(element);
  const role = element.getAttribute('role') ?? element.localName;
  if (role === 'main') return ariaName(element) || i18n.t('landmark.main');
  return ariaName(element) || (role.startsWith('nav') ? i18n.t('landmark.navigation') : '');
}

/** Responsive pages hold their navigation twice, once hidden. */
function withoutHiddenTwins(controls: Named[]): Named[] {
  const keyOf = ({ name, element }: Named): string => `${name}\n${element.getAttribute('href')}`;
  const shown = new Set(
    controls
      .filter(({ isCollapsed, element }) => !isCollapsed && element.localName === 'a')
      .map(keyOf),
  );
  return controls.filter((control) => !control.isCollapsed || !shown.has(keyOf(control)));
}
