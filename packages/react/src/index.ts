'use client';

export {
  useCtrlkCommand,
  useCtrlkField,
  useCtrlkShortcut,
  type FieldHookOptions,
} from './registrations.js';
export { CtrlKProvider, useCtrlk, type CtrlKProviderProps } from './provider.js';
export {
  Shortcut,
  useCtrlkDensity,
  useCtrlkKeybinding,
  useCtrlkSelection,
  useCtrlkView,
  type ShortcutProps,
} from './values.js';
