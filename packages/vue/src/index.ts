export {
  CtrlKPlugin,
  CtrlKPlugin as default,
  useCtrlk,
  type CtrlKPluginOptions,
} from './plugin.js';
export {
  useCtrlkCommand,
  useCtrlkField,
  useCtrlkShortcut,
  type FieldComposableOptions,
} from './registrations.js';
export {
  Shortcut,
  useCtrlkDensity,
  useCtrlkKeybinding,
  useCtrlkSelection,
  useCtrlkView,
} from './values.js';
