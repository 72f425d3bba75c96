import { allPagesTexts } from '../features/all-pages/messages.js';
import { fieldLineTexts } from '../features/fields/line/messages.js';
import { rowCheckTexts } from '../features/grid-commands/messages.js';
import { libraryTexts } from '../features/library/messages.js';
import { macroLineTexts } from '../features/macros/line/messages.js';
import { tableTexts } from '../features/macros/table/messages.js';
import { reachTexts } from '../features/places/reach/messages.js';
import { teachingTexts } from '../features/teaching/messages.js';
import { savedTextsTexts } from '../features/texts/messages.js';
import { loadTexts } from './en-base.js';

/** The texts of the features that the single file has no room for. */
export const enFurther = {
  ...loadTexts,
  ...allPagesTexts,
  ...rowCheckTexts,
  ...tableTexts,
  ...teachingTexts,
  ...libraryTexts,
  ...reachTexts,
  ...fieldLineTexts,
  ...macroLineTexts,
  ...savedTextsTexts,
};
