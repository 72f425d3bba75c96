import { CtrlKError, isText } from '../kernel/errors.js';

/** `Ctrl` is Command on Apple devices; `Control` and `Meta` are those very keys everywhere. */
const MODIFIER_ORDER = ['Ctrl', 'Control', 'Meta', 'Alt', 'Shift'] as const;
export type Modifier = (typeof MODIFIER_ORDER)[number];

/** One step of a shortcut. `key` is a lower-case character or a `KeyboardEvent.key` name. */
export interface Step {
  modifiers: Modifier[];
  key: string;
}

const MAX_LENGTH = 200;

function synonyms<T extends string>(table: Record<T, string>): Map<string, T> {
  return new Map(
    (Object.entries(table) as [T, string][]).flatMap(([name, others]) =>
      `${name.toLowerCase()} ${others}`
        .trim()
        .split(' ')
        .map((spelling) => [spelling, name]),
    ),
  );
}

const MODIFIERS = synonyms<Modifier>({
  Ctrl: 'mod cmd command cmdorctrl commandorcontrol ⌘',
  Control: '⌃',
  Meta: 'win windows super',
  Alt: 'option opt ⌥',
  Shift: '⇧',
});

const NAMED_KEYS = synonyms({
  Escape: 'esc ⎋',
  Enter: 'return ↵ ↩ ⏎',
  Tab: '⇥',
  Space: 'spacebar ␣',
  Backspace: '⌫',
  Delete: 'del ⌦',
  Insert: 'ins',
  Home: '',
  End: '',
  PageUp: 'pgup',
  PageDown: 'pgdn pgdown',
  ArrowUp: 'up ↑',
  ArrowDown: 'down ↓',
  ArrowLeft: 'left ←',
  ArrowRight: 'right →',
  ContextMenu: 'menu',
  Pause: '',
  '+': 'plus',
  '-': 'minus',
  ',': 'comma',
  '.': 'period',
  '/': 'slash',
  '\\': 'backslash',
});

/** Reads `Ctrl+K Ctrl+S`, `ctrl + +` or `⌘⇧K`. Throws `invalid-shortcut` for anything else. */
export function parseShortcut(shortcut: string): Step[] {
  const fail = (problem: string): never => {
    throw new CtrlKError(
      'invalid-shortcut',
      `"${String(shortcut).slice(0, MAX_LENGTH)}" is no shortcut: ${problem}. Write it as "Ctrl+K" or "Ctrl+K Ctrl+S".`,
    );
  };
  if (!isText(shortcut)) fail('it must be a non-empty string');
  if (shortcut.length > MAX_LENGTH) fail(`it is longer than ${MAX_LENGTH} characters`);

  const tokens: string[] = shortcut.match(/[+⌘⌃⌥⇧]|[^\s+⌘⌃⌥⇧]+/g) ?? [];
  const steps: Step[] = [];
  let held = new Set<Modifier>();
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string;
    const modifier = MODIFIERS.get(token.toLowerCase());
    const joinsNext = tokens[index + 1] === '+' && index + 2 < tokens.length;
    if (modifier) {
      const isSymbol = token.length === 1;
      if (joinsNext) index++;
      else if (!isSymbol) fail(`"${token}" needs a + and a key after it`);
      held.add(modifier);
      continue;
    }
    const key = keyNamed(token) ?? fail(`"${token}" is no key`);
    if (tokens[index + 1] === '+') fail(`"${token}" is no modifier`);
    steps.push({ modifiers: MODIFIER_ORDER.filter((name) => held.has(name)), key });
    held = new Set();
  }
  if (held.size) fail('it ends in a modifier');
  return steps;
}

function keyNamed(token: string): string | undefined {
  const name = token.toLowerCase();
  if (/^f([1-9]|1\d|2[0-4])$/.test(name)) return name.toUpperCase();
  return NAMED_KEYS.get(name) ?? ([...name].length === 1 ? name : undefined);
}

/** A key as it is written and drawn: `k` is `K`, but `ß` does not become `SS`. */
export function keyText(key: string): string {
  const upper = key.toUpperCase();
  return key.length === 1 && upper.toLowerCase() === key ? upper : key;
}

/** The one spelling of a shortcut, the same on every platform. */
export function shortcutText(steps: readonly Step[]): string {
  return steps
    .map(({ modifiers, key }, index) => {
      const readsAsJoiner = key === '+' && index > 0 && !modifiers.length;
      return [...modifiers, readsAsJoiner ? 'Plus' : keyText(key)].join('+');
    })
    .join(' ');
}

export function isShortcut(value: unknown): value is string {
  try {
    return parseShortcut(value as string).length > 0;
  } catch {
    return false;
  }
}
