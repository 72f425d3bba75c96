import { detach } from '../dom/tree.js';
import type { Kernel } from '../kernel/kernel.js';
import { Lifetime } from '../kernel/lifetime.js';
import { MANTINE_IGNORES_KEYS } from '../signs/libraries/mantine.js';
import { pickerStyles } from './picker-styles.js';
import { themeStyles } from './theme.js';

/** What would look to the host like a click outside its dialog, lost focus, or its own input. */
const PRIVATE_EVENTS =
  'click dblclick contextmenu mousedown mouseup pointerdown pointerup touchstart touchmove touchend wheel focusin focusout beforeinput input copy cut paste compositionstart compositionupdate compositionend';
const RIGHT_TO_LEFT = /^(ar|fa|he|ur)\b/i;

/** The one `<ctrlk-root>`. It is made at first need, so an idle CtrlK adds no node. */
export class Root {
  private parts?: { host: HTMLElement; shadow: ShadowRoot; theme: HTMLElement };
  private readonly styles = new Map<string, CSSStyleSheet | undefined>([
    [themeStyles, undefined],
    [pickerStyles, undefined],
  ]);
  private readonly lifetime = new Lifetime();

  private readonly attached = new Lifetime();

  /** `onDisplaced` is called when the page has removed or moved the root, as Turbo and htmx do. */
  constructor(
    private readonly kernel: Kernel,
    private readonly onDisplaced: () => void = () => {},
  ) {}

  get host(): HTMLElement | undefined {
    return this.parts?.host;
  }

  /** Adds a feature's styles, once however often it is called. */
  addStyles(css: string): void {
    if (this.styles.has(css)) return;
    this.styles.set(css, undefined);
    this.adoptStyles();
  }

  /** The element that holds every surface, attached and up to date. */
  container(): HTMLElement {
    const { host, theme } = (this.parts ??= this.create());
    if (!host.isConnected) this.attach(host);
    // Modal libraries put these on every sibling of their own dialog.
    host.removeAttribute('aria-hidden');
    host.removeAttribute('inert');
    this.adoptStyles();
    const language = this.kernel.i18n.getLanguage();
    theme.dataset.theme = this.kernel.options.theme;
    theme.lang = language;
    theme.dir = RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';
    return theme;
  }

  remove(): void {
    this.lifetime.end();
    this.attached.end();
    detach(this.parts?.host);
    this.parts = undefined;
  }

  private attach(host: HTMLElement): void {
    // A page that a library restores from its cache holds an empty copy of the root.
    for (const copy of document.querySelectorAll('ctrlk-root')) if (!copy.shadowRoot) detach(copy);
    const { body, documentElement } = document;
    const parent = body?.localName === 'body' ? body : documentElement;
    parent.appendChild(host);
    this.attached.end();
    const observer = new MutationObserver((records) => {
      const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
      if (host.isConnected && !removed.includes(host)) return;
      observer.disconnect();
      // Not at once, so that a page which removes every foreign node cannot loop with us.
      this.lifetime.delay(0, this.onDisplaced);
    });
    for (const node of [parent, documentElement]) observer.observe(node, { childList: true });
    this.attached.add(() => observer.disconnect());
  }

  private create(): NonNullable<Root['parts']> {
    const host = document.createElement('ctrlk-root');
    host.setAttribute(MANTINE_IGNORES_KEYS, 'true');
    const shadow = host.attachShadow({ mode: 'open' });
    const theme = document.createElement('div');
    theme.className = 'theme';
    shadow.append(theme);
    for (const type of PRIVATE_EVENTS.split(' ')) {
      this.lifetime.listen(shadow, type, (event) => event.stopPropagation(), { passive: true });
    }
    return { host, shadow, theme };
  }

  /** Constructed sheets, because a strict CSP refuses `<style>`. */
  private adoptStyles(): void {
    const shadow = this.parts?.shadow;
    if (!shadow || shadow.adoptedStyleSheets.length === this.styles.size) return;
    shadow.adoptedStyleSheets = Array.from(this.styles, ([css, made]) => {
      const sheet = made ?? new CSSStyleSheet();
      if (!made) sheet.replaceSync(css);
      this.styles.set(css, sheet);
      return sheet;
    });
  }
}
