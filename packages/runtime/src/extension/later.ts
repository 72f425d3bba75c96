import { further } from '../stages/further.js';
import { later as ofSingleFile } from '../stages/later.js';

/** The extension is not downloaded with a page, so it also has what the single file has no room for. */
export const later = [...ofSingleFile, ...further];
