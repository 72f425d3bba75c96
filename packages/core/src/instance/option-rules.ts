import { isText } from '../kernel/errors.js';
import { isLocale } from '../kernel/i18n.js';
import { LOG_LEVELS } from '../kernel/logger.js';
import { isStorageOption } from '../kernel/storage-backend.js';
import { isShortcut } from '../keys/parse.js';

export interface OptionRule {
  fallback: unknown;
  /** Completes "It must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

export const SWITCH: OptionRule = {
  fallback: true,
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

function oneOf(values: readonly string[], fallback: string): OptionRule {
  return {
    fallback,
    expected: `one of ${values.join(', ')}`,
    accepts: (value) => values.includes(value as string),
  };
}

function count(fallback: number): OptionRule {
  return {
    fallback,
    expected: 'a whole number from 1',
    accepts: (value) => Number.isInteger(value) && (value as number) > 0,
  };
}

function shortcut(fallback: string): OptionRule {
  const accepts = (value: unknown): boolean => value === false || isShortcut(value);
  return { fallback, expected: `a shortcut such as "${fallback}", or false`, accepts };
}

export const OPTION_RULES: Record<string, OptionRule> = {
  palette: SWITCH,
  density: SWITCH,
  autoDiscover: SWITCH,
  session: SWITCH,
  macros: SWITCH,
  history: SWITCH,
  defaultShortcuts: SWITCH,
  singleKeys: SWITCH,
  launcher: { ...SWITCH, fallback: false },
  rememberPlaces: SWITCH,
  autoRestore: { ...SWITCH, fallback: false },
  paletteShortcut: shortcut('Ctrl+K'),
  densityCycleShortcut: shortcut('Ctrl+D'),
  macroTimeout: count(4000),
  chordTimeout: count(1000),
  platform: oneOf(['auto', 'apple', 'other'], 'auto'),
  maxViews: count(5),
  csvSeparator: oneOf(['auto', ',', ';', '\t'], 'auto'),
  viewScope: {
    fallback: '',
    expected: 'a string or a function',
    accepts: (value) => typeof value === 'string' || typeof value === 'function',
  },
  appId: { fallback: 'default', expected: 'a non-empty string', accepts: isText },
  userId: {
    fallback: '',
    expected: 'a string or a number',
    accepts: (value) => typeof value === 'string' || Number.isFinite(value),
  },
  storage: {
    fallback: 'local',
    expected: 'local, session, memory, or an object with getItem, setItem and removeItem',
    accepts: isStorageOption,
  },
  locale: {
    fallback: '',
    expected: 'a language tag such as "de-AT"',
    accepts: (value) => value === '' || isLocale(value),
  },
  profile: {
    fallback: undefined,
    expected: 'an object',
    accepts: (value) => typeof value === 'object',
  },
  theme: oneOf(['auto', 'light', 'dark'], 'auto'),
  logLevel: oneOf(LOG_LEVELS, 'warning'),
};
