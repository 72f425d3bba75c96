import { isRecord } from './values.js';

const MAX_DEPTH = 32;

/** Shallow enough to copy, and with no key that reaches a prototype when an app merges it. */
export function isSafeData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const reachesPrototype = (key: string, inner: unknown): boolean =>
    key === '__proto__' || (key === 'constructor' && isRecord(inner) && 'prototype' in inner);
  return (
    depth < MAX_DEPTH &&
    Object.entries(value).every(
      ([key, inner]) => !reachesPrototype(key, inner) && isSafeData(inner, depth + 1),
    )
  );
}
