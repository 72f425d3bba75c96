export {
  CtrlkCommandDirective,
  CtrlkFieldDirective,
  CtrlkShortcutDirective,
  CtrlkZoneDirective,
} from './directives.js';
export { CtrlkModule, provideCtrlk } from './module.js';
export { CtrlkService, type CtrlkOptions } from './service.js';
