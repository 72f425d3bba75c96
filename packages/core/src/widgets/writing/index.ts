export { typeText } from '../../dom/typing.js';
export { chooseAll, pressOptions } from './choose-options.js';
export { stepTo } from './step-slider.js';
export { replaceText, spliceText } from './type-rich-text.js';
export { spliceInput, writeInput } from './type-text.js';
export { typeSegments, writeDate } from './write-date.js';
