import { sharedService } from './shared.js';

declare module '../kernel/events.js' {
  interface CtrlKEvents {
    /** The page took the palette's key, and a second press has opened it anyway. */
    'palette:forced': undefined;
  }
}

/** `wasForced` waits for the keymap, which offers a free key and may start only afterwards. */
export const paletteKeyOf = /* @__PURE__ */ sharedService('palette-key', () => ({
  wasForced: false,
}));
