import { render } from 'preact';
import { unlessOdd } from '../../dom/odd-elements.js';
import { detach } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { scaleOf } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { finish } from '../../kernel/steps.js';
import { readKey } from '../../keys/match.js';
import { findControls, kindOf } from '../../page/controls.js';
import { findGuesses } from '../../page/guesses.js';
import { placeInSight } from '../../page/in-sight.js';
import { nameOf } from '../../page/names/name-of.js';
import { Namer } from '../../page/names/namer.js';
import { pageWatcherOf } from '../../services/shared.js';
import { activateControl } from '../../services/use-widgets.js';
import { assignLabels } from './labels.js';
import { placeHints, type Hinted } from './placing.js';

const REDRAW_MS = 16;
const RESCAN_MS = 150;
const STYLES = `
.hint {
  position: fixed; border: 1px solid #0008; border-radius: 4px; text-align: center; white-space: nowrap; direction: ltr;
  background: var(--ctrlk-hint-background, #ffe36e); color: var(--ctrlk-hint-text, #1a1c23); font-size: 11px; font-weight: 700; line-height: 13px; text-transform: uppercase;
}
.hint.small { border-radius: 2px; font: 700 9.9px/10px monospace; }
.hint > span { font-weight: 400; }
`;

export class LetterHints {
  private readonly shown = new Lifetime();
  private labels = new Map<HTMLElement, string>();
  private typed = '';
  private isOpen = false;

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
  ) {}

  /** Puts a label on every control in sight. Typing one uses its control. */
  show(): void {
    const { context, shown } = this;
    const { i18n, keys, ui, windows } = context;
    if (this.isOpen) return;
    const holder = document.createElement('div');
    holder.setAttribute('aria-hidden', 'true');
    ui.addStyles(STYLES);
    ui.layer().append(holder);
    this.isOpen = true;
    shown.add(() => {
      render(null, holder);
      detach(holder);
      this.isOpen = false;
      this.labels = new Map();
      this.typed = '';
    });

    const watcher = pageWatcherOf(context);
    watcher.invalidate();
    const controls = watcher.cached((roots) => [
      ...finish(findControls(roots)).filter(
        ({ kind, isCollapsed }) => !isCollapsed && kind !== 'heading' && kind !== 'region',
      ),
      ...finish(findGuesses(roots)),
    ]);
    const draw = (): void =>
      this.draw(
        holder,
        controls().map(({ element }) => element),
      );
    draw();
    if (!this.labels.size) {
      this.hide();
      ui.notify(i18n.t('hints.none'));
      return;
    }
    ui.announce(i18n.t('hints.help'));
    const drawSoon = shown.throttle(REDRAW_MS, draw);
    shown.add(watcher.onStale(shown.throttle(RESCAN_MS, draw)));
    shown.add(keys.dispatcher.grabbers.add((event) => this.onKey(event, draw)));
    shown.add(
      context.bus.watch('shortcut:fired', ({ commandId }) => {
        if (commandId !== 'hints.toggle') this.hide();
      }),
    );
    shown.add(context.bus.watch('ui:displaced', () => this.hide()));
    // Scrolling inside a shadow root is not heard outside it.
    for (const root of watcher.roots())
      shown.listen(root, 'scroll', drawSoon, { capture: true, passive: true });
    shown.add(
      windows.each((view, life) => {
        life.listen(view, 'resize', drawSoon);
        life.listen(view, 'pointerdown', () => this.hide(), true);
      }),
    );
  }

  hide(): void {
    this.shown.end();
  }

  isShown(): boolean {
    return this.isOpen;
  }

  private draw(holder: HTMLElement, elements: HTMLElement[]): void {
    const places = new Map(
      elements.map((element) => [element, unlessOdd(element, () => placeInSight(element))]),
    );
    this.labels = assignLabels(
      elements.filter((element) => places.get(element)),
      this.labels,
    );
    const { typed } = this;
    const scale = scaleOf(holder.parentElement as HTMLElement);
    const hinted = Array.from(this.labels, ([element, label]) => ({
      element,
      label,
      box: places.get(element) as DOMRect,
    }));
    const hints = placeHints(hinted).map(({ box: { left, top, width }, isSmall }, at) => {
      const { label } = hinted[at] as Hinted;
      return (
        label.startsWith(typed) && (
          <span
            key={label}
            class={isSmall ? 'hint small' : 'hint'}
            part="hint"
            style={{ left: `${left / scale}px`, top: `${top / scale}px`, minWidth: `${width}px` }}
          >
            <span>{typed}</span>
            {label.slice(typed.length)}
          </span>
        )
      );
    });
    render(hints, holder);
  }

  /** As a command, so that hooks, history and macros see it. */
  private use(element: HTMLElement): void {
    const { commands, i18n } = this.context;
    const known = commands.all().find((command) => command.element === element && !command.hidden);
    const execute = (): boolean =>
      activateControl(this.context, this.lifetime, element, kindOf(element));
    commands.run(
      known ?? {
        id: 'page:hint',
        title:
          nameOf(element, { i18n, namer: new Namer([]) })?.shown || unshadowed(element).localName,
        element,
        execute,
      },
      'hint',
    );
  }

  /** Takes every character. Keys that scroll, and shortcuts, pass. */
  private onKey(event: KeyboardEvent, draw: () => void): boolean {
    if (event.key === 'Escape') {
      this.hide();
      return true;
    }
    const isCharacter = [...(event.key ?? '')].length === 1 || event.key === 'Process';
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      !(isCharacter || event.key === 'Backspace')
    )
      return false;
    // With an input method on, only the position says which key it was.
    const readings = readKey(event, this.context.keys.isApple, false).map(({ key }) => key);
    const letter =
      readings.find((key) => /^[a-z]$/.test(key)) ??
      /^Key(\w)$/.exec(readings.length ? '' : event.code)?.[1]?.toLowerCase() ??
      '?';
    const typed = event.key === 'Backspace' ? this.typed.slice(0, -1) : this.typed + letter;
    const [element, label] = [...this.labels].find(([, each]) => each.startsWith(typed)) ?? [];
    if (!element || event.repeat) return true;
    this.typed = typed;
    if (label === typed) {
      this.hide();
      this.use(element);
    } else draw();
    return true;
  }
}
