import type { Held, Stroke } from './stroke.js';

/** The fields of a keydown that matter. Autofill sends a bare `Event` with none of them. */
export type KeyPress = Partial<
  Pick<
    KeyboardEvent,
    | 'key'
    | 'code'
    | 'keyCode'
    | 'ctrlKey'
    | 'metaKey'
    | 'altKey'
    | 'shiftKey'
    | 'isComposing'
    | 'getModifierState'
  >
>;

const IME_KEY_CODE = 229;
const MODIFIER_KEY = /^(Shift|Control|Alt|AltGraph|Meta|OS|Super|Hyper|Fn|\w+Lock)$/;
const ASCII = /^[!-~]$/;
const OTHER_SCRIPT = /^(?![\p{sc=Latin}µ])[\p{L}\p{M}]/u;

/** What the punctuation keys give on a US keyboard, without and with Shift. */
const US_SYMBOLS: Record<string, string | undefined> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: '\'"',
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

export function isComposing({ isComposing, keyCode }: KeyPress): boolean {
  return Boolean(isComposing) || keyCode === IME_KEY_CODE;
}

/**
 * What a key press can mean, best reading first. Empty when it is no step of any shortcut:
 * a modifier alone, or something the user is typing.
 */
export function readKey(press: KeyPress, apple: boolean, inText: boolean): Stroke[] {
  const { key, code = '' } = press;
  if (!key || MODIFIER_KEY.test(key)) return [];
  const isDead = key === 'Dead';
  if (isComposing(press) && (inText || !isDead)) return [];

  const held: Held = {
    ctrl: Boolean(press.ctrlKey),
    meta: Boolean(press.metaKey),
    alt: Boolean(press.altKey),
    shift: Boolean(press.shiftKey),
  };
  const altAlone = held.alt && !held.ctrl && !held.meta;
  if (!apple && altAlone && /^Numpad\d$/.test(code)) return [];
  if (key === ' ' || key === '\u00a0')
    return apple && altAlone && inText ? [] : [{ ...held, key: 'Space' }];
  if (!isDead && /^[A-Z]\w+$/.test(key)) return [{ ...held, key }];
  if (apple && altAlone && inText) return [];

  if (!apple && isAltGr(press, held, inText)) {
    if (inText || isDead) return [];
    // Windows reports AltGr as Ctrl and Alt; neither belongs to the symbol that it typed.
    return symbolStrokes(key, held.alt ? { ...held, ctrl: false, alt: false } : held);
  }
  if (/^[a-z]$/i.test(key)) return [{ ...held, key: key.toLowerCase() }];
  if (isDead) return strokesFor([positionOf(code)], held);
  return apple && held.alt ? optionStrokes(press, held) : layoutStrokes(press, held);
}

/** The AltGraph flag can be missing, or set by a real Ctrl+Alt, so the character decides too. */
function isAltGr(press: KeyPress, held: Held, inText: boolean): boolean {
  const { key = '', code = '' } = press;
  if (/^[a-z\d]$/i.test(key)) return false;
  if (press.getModifierState?.('AltGraph')) return true;
  // Spanish and Italian type [ and ] with AltGr on the very keys that have them in the US.
  if (US_SYMBOLS[code]?.[Number(held.shift)] === key && !code.startsWith('Bracket')) return false;
  return held.ctrl && held.alt && inText && (key === 'Dead' || !OTHER_SCRIPT.test(key));
}

/** Option swaps a key for a symbol: Option+R is ®. `keyCode` still carries the layout's letter. */
function optionStrokes(press: KeyPress, held: Held): Stroke[] {
  const { key = '', code = '' } = press;
  const position = ASCII.test(key) && code in US_SYMBOLS ? undefined : positionOf(code);
  return [
    ...strokesFor([letterOf(press) ?? position, key.toLowerCase()], held),
    ...(position === key ? [] : symbolStrokes(key, { ...held, alt: false })),
  ];
}

function layoutStrokes(press: KeyPress, held: Held): Stroke[] {
  const { key = '', code = '' } = press;
  const digit = code.startsWith('Digit') ? positionOf(code) : undefined;
  if (OTHER_SCRIPT.test(key)) return strokesFor([key.toLowerCase(), positionOf(code)], held);
  // Turkish Caps Lock and Shift turn i into İ.
  if (/^\p{L}/u.test(key)) return strokesFor([key === 'İ' ? 'i' : key.toLowerCase(), digit], held);

  const [plain, shifted] = US_SYMBOLS[code] ?? '';
  // With Command down, macOS reports the unshifted symbol although Shift is down.
  if (held.shift && held.meta && key === plain && shifted) {
    return [{ ...held, key }, ...symbolStrokes(shifted, held)];
  }
  // Greek, Hebrew and Arabic put punctuation on some letter keys; `keyCode` names the letter.
  const letter =
    letterOf(press) ?? (ASCII.test(key) || !code.startsWith('Key') ? undefined : positionOf(code));
  const unshifted = held.shift && key === shifted ? plain : undefined;
  return [...symbolStrokes(key, held), ...strokesFor([digit, letter, unshifted], held)];
}

/** Shift may only have produced the symbol, but a binding that names Shift comes first. */
function symbolStrokes(symbol: string, held: Held): Stroke[] {
  const stroke = { ...held, key: symbol.toLowerCase() };
  return held.shift ? [stroke, { ...stroke, shift: false }] : [stroke];
}

function strokesFor(keys: (string | undefined)[], held: Held): Stroke[] {
  return keys.flatMap((key) => (key ? [{ ...held, key }] : []));
}

function letterOf({ keyCode = 0 }: KeyPress): string | undefined {
  return keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode).toLowerCase() : undefined;
}

function positionOf(code: string): string | undefined {
  return /^(?:Key|Digit)(\w)$/.exec(code)?.[1]?.toLowerCase() ?? US_SYMBOLS[code]?.[0];
}
