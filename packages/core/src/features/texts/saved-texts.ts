import { isText } from '../../kernel/errors.js';
import { sharedService } from '../../services/shared.js';

export const MAX_TEXT_LENGTH = 20_000;

export const isSavedText = (data: unknown): data is string =>
  isText(data) && data.length <= MAX_TEXT_LENGTH;

/** By name. */
export const savedTextsOf = /* @__PURE__ */ sharedService('texts', ({ storage }) =>
  storage.collection({ name: 'texts', version: 1, isValid: isSavedText }),
);
