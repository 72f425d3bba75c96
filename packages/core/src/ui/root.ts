import type { Kernel } from '../kernel/kernel.js';
import { Lifetime } from '../kernel/lifetime.js';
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

  constructor(private readonly kernel: Kernel) {}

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
    if (!host.isConnected) (document.body ?? document.documentElement).append(host);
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
    this.parts?.host.remove();
    this.parts = undefined;
  }

  private create(): NonNullable<Root['parts']> {
    const host = document.createElement('ctrlk-root');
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
