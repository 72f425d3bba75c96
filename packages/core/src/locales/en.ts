import { IS_COMPLETE } from '../build-kind.js';
import { columnsTexts } from '../features/columns/messages.js';
import { densityTexts } from '../features/density/messages.js';
import { discoveryTexts } from '../features/discovery/messages.js';
import { fieldsTexts } from '../features/fields/messages.js';
import { filtersTexts } from '../features/filters/messages.js';
import { focusTexts } from '../features/focus/messages.js';
import { gridCommandsTexts } from '../features/grid-commands/messages.js';
import { helpTexts } from '../features/help/messages.js';
import { hintsTexts } from '../features/hints/messages.js';
import { historyTexts } from '../features/history/messages.js';
import { inspectorTexts } from '../features/inspector/messages.js';
import { keymapTexts } from '../features/keymap/messages.js';
import { macrosTexts } from '../features/macros/messages.js';
import { placesTexts } from '../features/places/messages.js';
import { selectionTexts } from '../features/selection/messages.js';
import { sessionTexts } from '../features/session/messages.js';
import { settingsTexts } from '../features/settings/messages.js';
import { shareTexts } from '../features/share/messages.js';
import { viewsTexts } from '../features/views/messages.js';
import { accountTexts } from './en-account.js';
import { enBase } from './en-base.js';
import { enFurther } from './en-further.js';

/**
 * Every text that users see. `title.<id>` is the title of the built-in command with that id. Code
 * imports only the types from here, so that a bundle holds just the texts of its features.
 */
export const en = {
  ...enBase,
  ...accountTexts,
  ...columnsTexts,
  ...densityTexts,
  ...discoveryTexts,
  ...fieldsTexts,
  ...filtersTexts,
  ...focusTexts,
  ...gridCommandsTexts,
  ...helpTexts,
  ...hintsTexts,
  ...historyTexts,
  ...inspectorTexts,
  ...keymapTexts,
  ...macrosTexts,
  ...placesTexts,
  ...selectionTexts,
  ...sessionTexts,
  ...settingsTexts,
  ...shareTexts,
  ...viewsTexts,
  ...((IS_COMPLETE && enFurther) as typeof enFurther),
};

export type MessageKey = keyof typeof en;

/** A text with `{placeholders}`, or one text for each plural category of `{count}`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** A built-in language, which must be complete. Programs get the lasting `Catalogue`. */
export type Translation = Record<MessageKey, Message>;
