import { unshadowed } from '../../dom/unshadowed.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { finish } from '../../kernel/steps.js';
import { findControls, kindOf } from '../../page/controls.js';
import { findGuesses } from '../../page/guesses.js';
import { nameOf } from '../../page/names/name-of.js';
import { Namer } from '../../page/names/namer.js';
import { HintMarks } from '../../services/hints/hint-marks.js';
import { pageWatcherOf } from '../../services/shared.js';
import { activateControl } from '../../services/use-widgets.js';

const REDRAW_MS = 16;
const RESCAN_MS = 150;
export class LetterHints {
  private readonly shown = new Lifetime();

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
    const marks = new HintMarks(context, shown);
    this.isOpen = true;
    shown.add(() => (this.isOpen = false));

    const watcher = pageWatcherOf(context);
    watcher.invalidate();
    const controls = watcher.cached((roots) => [
      ...finish(findControls(roots)).filter(
        ({ kind, isCollapsed }) => !isCollapsed && kind !== 'heading' && kind !== 'region',
      ),
      ...finish(findGuesses(roots)),
    ]);
    const draw = (): number => marks.draw(controls().map(({ element }) => element));
    if (!draw()) {
      this.hide();
      ui.notify(i18n.t('hints.none'));
      return;
    }
    ui.announce(i18n.t('hints.help'));
    const drawSoon = shown.throttle(REDRAW_MS, draw);
    shown.add(watcher.onStale(shown.throttle(RESCAN_MS, draw)));
    const onKey = (event: KeyboardEvent): boolean => {
      const heard = event.key === 'Escape' ? undefined : marks.hear(event);
      if (heard === true) draw();
      else if (heard !== false) this.hide();
      if (typeof heard === 'object') this.use(heard);
      return heard !== false;
    };
    shown.add(keys.dispatcher.grabbers.add(onKey));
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
}
