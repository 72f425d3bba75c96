import type { Kernel } from '../kernel/kernel.js';
import { Lifetime, type Dispose } from '../kernel/lifetime.js';
import type { Floating } from './floating.js';

export interface NoticeAction {
  title: string;
  run(): unknown;
}

export interface NoticeOptions {
  kind?: 'info' | 'error';
  /** Shown as buttons, and offered first in the palette for as long as the notice stays. */
  actions?: NoticeAction[];
  /** It stays until it is dismissed. */
  stays?: boolean;
  /** A notice replaces the one with the same key. Its text, unless given. */
  key?: string;
  /** Called when the user closes it, and chooses none of its actions. */
  onClose?(): void;
}

export const NOTICE_COMMAND = 'notice.';
const BRIEF_MS = 4000;
const LONG_MS = 20_000;
const MOST_SHOWN = 3;

export class Notices {
  private readonly shown = new Map<string, Lifetime>();
  private actionCount = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly floating: Floating,
  ) {}

  show(
    text: string,
    { kind = 'info', actions = [], key = text, stays, onClose }: NoticeOptions = {},
  ): Dispose {
    const { commands, i18n } = this.kernel;
    this.shown.get(key)?.end();
    if (this.shown.size === MOST_SHOWN) this.shown.values().next().value?.end();
    const lifetime = new Lifetime();
    const dismiss = (): void => lifetime.end();
    this.shown.set(key, lifetime);
    lifetime.add(() => this.shown.delete(key));

    const buttons = actions.map(({ title, run }) => {
      const id = NOTICE_COMMAND + ++this.actionCount;
      const execute = (): unknown => {
        dismiss();
        return run();
      };
      lifetime.add(
        commands.register({ id, title, detail: text, builtIn: true, transient: true, execute }),
      );
      return <button onClick={() => commands.run(id, 'notice')}>{title}</button>;
    });
    const docked = this.floating.dock();
    lifetime.add(docked.remove);
    docked.draw(
      <div
        class="bar surface"
        part="notice"
        data-kind={kind}
        onMouseDown={(event) => event.preventDefault()}
      >
        <span class="text" role={kind === 'error' ? 'alert' : undefined}>
          {text}
        </span>
        {buttons}
        <button
          aria-label={i18n.t('notice.dismiss')}
          onClick={() => {
            dismiss();
            onClose?.();
          }}
        >
          ×
        </button>
      </div>,
    );
    if (kind !== 'error') this.floating.announce(text);

    const expire = (): void => {
      // It stays while it is being read, or may be about to be chosen in the palette.
      const isInUse =
        docked.element.querySelector(':hover, :focus') ??
        (actions.length && docked.element.closest('dialog'));
      if (isInUse) lifetime.delay(BRIEF_MS, expire);
      else dismiss();
    };
    if (!stays) lifetime.delay(actions.length || kind === 'error' ? LONG_MS : BRIEF_MS, expire);
    return dismiss;
  }

  /** Returns whether there was one. */
  dismissAll(): boolean {
    const lifetimes = [...this.shown.values()];
    for (const lifetime of lifetimes) lifetime.end();
    return lifetimes.length > 0;
  }
}
