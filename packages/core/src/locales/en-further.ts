import { allPagesTexts } from '../features/all-pages/messages.js';
import { fieldLineTexts } from '../features/fields/line/messages.js';
import { libraryTexts } from '../features/library/messages.js';
import { macroLineTexts } from '../features/macros/line/messages.js';
import { tableTexts } from '../features/macros/table/messages.js';
import { reachTexts } from '../features/places/reach/messages.js';
import { teachingTexts } from '../features/teaching/messages.js';
import { savedTextsTexts } from '../features/texts/messages.js';

/** The texts of the features that the single file has no room for. Its build leaves this file out. */
export const enFurther = {
  ...allPagesTexts,
  ...tableTexts,
  ...teachingTexts,
  ...libraryTexts,
  ...reachTexts,
  ...fieldLineTexts,
  ...macroLineTexts,
  ...savedTextsTexts,
};
