import { shortcutText, type Modifier } from './parse.js';
import type { Stroke } from './stroke.js';

/** How to write a key press. Of its readings, the one that still fits after a change of layout is taken. */
export function shortcutOf(strokes: readonly Stroke[], apple: boolean): string | undefined {
  const stroke =
    strokes.find(({ key }) => /^[a-z\d]$/.test(key)) ??
    strokes.find(({ shift }) => !shift) ??
    strokes[0];
  if (!stroke) return undefined;
  const { ctrl, meta, alt, shift, key } = stroke;
  const held: (Modifier | false)[] = [
    (apple ? meta : ctrl) && 'Ctrl',
    apple ? ctrl && 'Control' : meta && 'Meta',
    alt && 'Alt',
    shift && 'Shift',
  ];
  return shortcutText([{ modifiers: held.filter((name) => name !== false), key }]);
}
