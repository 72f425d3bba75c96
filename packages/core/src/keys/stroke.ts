import type { Step } from './parse.js';

export interface Held {
  ctrl: boolean;
  meta: boolean;
  alt: boolean;
  shift: boolean;
}

/** A key with the physical modifiers that are down: what a binding and a key press meet on. */
export interface Stroke extends Held {
  key: string;
}

export function strokeOf({ modifiers, key }: Step, apple: boolean): Stroke {
  const primary = modifiers.includes('Ctrl');
  return {
    key,
    ctrl: modifiers.includes('Control') || (primary && !apple),
    meta: modifiers.includes('Meta') || (primary && apple),
    alt: modifiers.includes('Alt'),
    shift: modifiers.includes('Shift'),
  };
}

export function strokeId({ ctrl, meta, alt, shift, key }: Stroke): string {
  return `${ctrl ? 'c' : ''}${meta ? 'm' : ''}${alt ? 'a' : ''}${shift ? 's' : ''}-${key}`;
}

export function sequenceId(steps: readonly Step[], apple: boolean): string {
  return steps.map((step) => strokeId(strokeOf(step, apple))).join(' ');
}

/** True for what types or moves by itself. Function keys do neither. */
export function isBare({ ctrl, meta, alt, key }: Stroke): boolean {
  return !ctrl && !meta && !alt && !/^F\d/.test(key);
}
