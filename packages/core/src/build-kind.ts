/**
 * @internal False in `ctrlk.runtime.min.js` alone, which has a size limit. Its build drops the code
 * that only a true value reaches.
 */
export const IS_COMPLETE: boolean = true;
