import type { Message } from './en.js';
import type { FirstKey } from './first-keys.js';

/** Keys come and go with releases, so any text is one. The first are named for completion. */
export type MessageKey = FirstKey | (string & {});

export type Texts = Record<string, Message>;

/**
 * A later key may be left out, and yet must read as a `Message`, also under
 * `noUncheckedIndexedAccess`. Only `any` does both. `Texts` still checks what is written.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type LaterTexts = Record<string, any>;

/** A language. It asks only for the first keys, so one that compiled once compiles in every later release. */
export type Catalogue = Record<FirstKey, Message> & Texts & LaterTexts;
