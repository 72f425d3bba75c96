import type { Binding, BindingTable } from './binding-table.js';
import { strokeId, type Stroke } from './stroke.js';

export interface Situation {
  /** The strokes of the chord so far, or empty. */
  prefix: string;
  /** Innermost first. */
  scopes: readonly string[];
  applies(binding: Binding, stroke: Stroke): boolean;
}

export type Resolution =
  | { kind: 'none' }
  | { kind: 'matched'; binding: Binding }
  | { kind: 'pending'; prefix: string; next: Binding[]; own: Binding | undefined };

/** More than a hint can show; the bound keeps a key press from growing with the bindings. */
const MOST_NEXT = 12;

/** Decides what one key press does. The first reading of the press that finds anything wins. */
export function resolve(
  table: BindingTable,
  strokes: readonly Stroke[],
  now: Situation,
): Resolution {
  for (const stroke of strokes) {
    const prefix = now.prefix ? `${now.prefix} ${strokeId(stroke)}` : strokeId(stroke);
    const applies = (binding: Binding): boolean => now.applies(binding, stroke);
    let own: Binding | undefined;
    const next: Binding[] = [];
    for (const scope of now.scopes) {
      const matches = table.find(scope, prefix);
      if (!matches) continue;
      own ??= byPrecedence(matches.complete).find(applies);
      for (const binding of matches.started) {
        if (next.length === MOST_NEXT) break;
        if (applies(binding)) next.push(binding);
      }
    }
    if (next.length) return { kind: 'pending', prefix, next, own };
    if (own) return { kind: 'matched', binding: own };
  }
  return { kind: 'none' };
}

/** The user's own, then the app's, then defaults; of each, the latest first. */
export function byPrecedence<T extends Pick<Binding, 'isDefault' | 'isUsers'>>(
  bindings: Iterable<T>,
): T[] {
  const place = ({ isDefault, isUsers }: T): number => (isUsers ? 0 : isDefault ? 2 : 1);
  return [...bindings].reverse().sort((a, b) => place(a) - place(b));
}
