import type { LogLevel } from './logger.js';
import type { StorageOption } from './storage-backend.js';

/** Every option. Each feature adds its own on/off switch by declaration merging. */
export interface Options {
  paletteShortcut: string | false;
  densityCycleShortcut: string | false;
  /** `false` binds none of CtrlK's keys, except those that the two options above name. */
  defaultShortcuts: boolean;
  /** `false` turns off every shortcut that starts with a character and no Ctrl, Alt or Command. */
  singleKeys: boolean;
  /** How long a chord waits for its next key, in milliseconds. */
  chordTimeout: number;
  platform: 'auto' | 'apple' | 'other';
  maxViews: number;
  viewScope: string | (() => string);
  appId: string;
  userId: string | number;
  storage: StorageOption;
  /** Empty follows the page's `lang`. */
  locale: string;
  theme: 'auto' | 'light' | 'dark';
  logLevel: LogLevel;
}
