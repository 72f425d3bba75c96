import type { VNode } from 'preact';
import type { ShortcutEngine } from '../keys/shortcut-engine.js';

export function KeyCaps({ keys, shortcut }: { keys: ShortcutEngine; shortcut: string }): VNode {
  return (
    <span class="keys">
      {keys.caps(shortcut).map((caps) => (
        <span>
          {caps.map((cap) => (
            <kbd part="key">{cap}</kbd>
          ))}
        </span>
      ))}
    </span>
  );
}
