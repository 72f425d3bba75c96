import { entryOf } from '../kernel/values.js';
import type { PageRoot } from './roots.js';
import { parentOf } from './tree.js';
import { unshadowed } from './unshadowed.js';

const HIDING = { display: 'none', visibility: 'hidden', opacity: '0' };
type Property = keyof typeof HIDING;
type Selectors = Record<Property, string[]>;

const PROPERTIES = /* @__PURE__ */ Object.keys(HIDING) as Property[];
/** The pointer is on something around the subject, or before it. */
const ON_ANOTHER = /:hover\)*[^\s,]*\s+\S/;
const read = new WeakMap<CSSStyleSheet, { count: number; selectors: Selectors }>();

/** Knows what the page's style sheets show under the pointer. No script can make them do so. */
export class HoverRules {
  private readonly selectors = new Map<Node, Selectors>();
  private readonly known = new Map<Element, boolean | undefined>();

  /** Whether an element is hidden, and only until the pointer comes near. */
  shows(element: Element): boolean {
    return this.verdictOn(element) === true;
  }

  /** Nothing for an element that nothing hides. */
  private verdictOn(element: Element | null): boolean | undefined {
    if (!element) return undefined;
    return entryOf(this.known, element, () => {
      const parent = parentOf(element);
      const outer = this.verdictOn(parent);
      if (outer === false) return false;
      const hiding = hidingProperties(element, parent);
      return hiding.length ? hiding.every((property) => this.undoes(element, property)) : outer;
    });
  }

  private undoes(element: Element, property: Property): boolean {
    const own = unshadowed(element as HTMLElement);
    if (own.hasAttribute('hidden') || own.style?.[property]) return false;
    const root = own.getRootNode() as PageRoot;
    return entryOf(this.selectors, root, () => selectorsIn(root))[property].some((selector) => {
      try {
        return own.matches(selector);
      } catch {
        // It was cut at a comma within brackets.
        return false;
      }
    });
  }
}

function hidingProperties(element: Element, parent: Element | null): Property[] {
  const style = getComputedStyle(element);
  const isOwn = {
    display: () => true,
    visibility: () => !parent || getComputedStyle(parent).visibility !== 'hidden',
    opacity: () => style.pointerEvents === 'none',
  };
  return PROPERTIES.filter((name) => style[name] === HIDING[name] && isOwn[name]());
}

function selectorsIn(root: PageRoot): Selectors {
  const all = [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])].map(
    selectorsOfSheet,
  );
  return Object.fromEntries(
    PROPERTIES.map((name) => [name, all.flatMap((each) => each[name])]),
  ) as Selectors;
}

function selectorsOfSheet(sheet: CSSStyleSheet): Selectors {
  const [rules, known] = [rulesOf(sheet), read.get(sheet)];
  if (known?.count === rules.length) return known.selectors;
  const selectors: Selectors = { display: [], visibility: [], opacity: [] };
  collect(rules, '', selectors);
  read.set(sheet, { count: rules.length, selectors });
  return selectors;
}

function rulesOf(sheet: CSSStyleSheet | null): ArrayLike<CSSRule> {
  try {
    return sheet?.cssRules ?? [];
  } catch {
    // Another origin's sheet cannot be read.
    return [];
  }
}

function collect(rules: ArrayLike<CSSRule>, around: string, found: Selectors): void {
  for (let at = 0; at < rules.length; at++) {
    const rule = rules[at] as Partial<CSSStyleRule & CSSImportRule>;
    const { selectorText: own, media, styleSheet, cssRules } = rule;
    if (media?.length && !matchMedia(media.mediaText).matches) continue;
    const selector =
      own === undefined ? around : around ? own.replace(/&/g, `:is(${around})`) : own;
    if (selector.includes(':hover') && rule.style) note(selector, rule.style, found);
    collect(styleSheet ? rulesOf(styleSheet) : (cssRules ?? []), selector, found);
  }
}

function note(selectorList: string, style: CSSStyleDeclaration, found: Selectors): void {
  for (const selector of selectorList
    .split(/,(?![^(]*\))/)
    .filter((each) => ON_ANOTHER.test(each))) {
    const isUnlessHovered = selector.includes(':not(:hover)');
    for (const name of PROPERTIES) {
      if (style[name] && (style[name] === HIDING[name]) === isUnlessHovered)
        found[name].push(selector.replace(/:not\(:hover\)|:hover/g, ':where(*)'));
    }
  }
}
