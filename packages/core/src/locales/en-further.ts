import { allPagesTexts } from '../features/all-pages/messages.js';
import { tableTexts } from '../features/macros/table/messages.js';

/** The texts of the features that the single file has no room for. Its build leaves this file out. */
export const enFurther = {
  ...allPagesTexts,
  ...tableTexts,
};
