import type { Context } from '../../../instance/context.js';
import { isListOf } from '../../../kernel/values.js';
import type { LearntShape } from '../../../page/records/address-shapes.js';
import type { SearchPlace } from '../../../services/profiles/profile.js';
import { sharedService } from '../../../services/shared.js';
import { memoryOf, Recollection, type Dated } from '../memory.js';

export interface SeenSearch extends SearchPlace, Dated {
  /** It is on every screen, and so searches the whole app. */
  isOfApp?: boolean;
  /** How the keys of its list are written, as `keyShapeOf` gives it. */
  keys?: string;
}

const MOST_KEPT = 40;

/** The searches and the addresses of records that have been seen. They join `Memory`, and so are forgotten with it. */
export const waysInOf = /* @__PURE__ */ sharedService('ways-in', (context: Context) => {
  const fits = ({ title, address, pattern = '', box = '' }: Record<string, unknown>): boolean =>
    isListOf([title, address, pattern, box], 'string');
  const own = {
    searches: new Recollection<SeenSearch>(context, 'seen-searches', MOST_KEPT, fits),
    shapes: new Recollection<LearntShape & Dated>(context, 'seen-shapes', MOST_KEPT, fits),
  };
  Object.assign(memoryOf(context), own);
  return own;
});

/** `SO-1047` and `so-3` are written alike. A name has no such shape. */
export function keyShapeOf(text: string): string | undefined {
  return /^[\p{L}#/_-]{0,12}\d[\d/_-]*$/u.test(text)
    ? text.toLowerCase().replace(/\d+/g, '0')
    : undefined;
}
