import type { Kernel } from '../kernel/kernel.js';
import { Lifetime } from '../kernel/lifetime.js';
import type { ShortcutEngine } from '../keys/shortcut-engine.js';
import type { Floating } from './floating.js';
import { KeyCaps } from './key-caps.js';

/** While a chord waits, shows the keys that may follow. */
export function showChordHints(
  kernel: Kernel,
  keys: ShortcutEngine,
  floating: Floating,
  lifetime: Lifetime,
): void {
  const { bus, commands, i18n } = kernel;
  const hint = new Lifetime();
  lifetime.add(() => hint.end());
  lifetime.add(bus.watch('shortcut:chord-ended', () => hint.end()));
  lifetime.add(
    bus.watch('shortcut:chord-started', ({ shortcut, next }) => {
      hint.end();
      const docked = floating.dock();
      hint.add(docked.remove);
      docked.draw(
        <div class="chord surface" part="chord-hint">
          <KeyCaps keys={keys} shortcut={shortcut} />
          <span class="muted">{i18n.t('chord.then')}</span>
          {next.map((step) => (
            <>
              <KeyCaps keys={keys} shortcut={step.shortcut} />
              <span class="clip">{commands.get(step.commandId)?.title}</span>
            </>
          ))}
        </div>,
      );
      floating.announce(i18n.t('chord.waiting', { keys: keys.format(shortcut) }));
    }),
  );
}
