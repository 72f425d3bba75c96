import type { Plugin } from '../../instance/plugin.js';
import { userDataOf } from '../../services/user-data.js';
import { continueAcrossPages } from './across-pages.js';
import { addMacroCommands } from './macro-commands.js';
import { MacroEngine } from './macro-engine.js';
import { showMacroStatus } from './macro-status.js';
import { isMacro, MAX_STEPS, type Macro } from './macro.js';
import { macrosTexts } from './messages.js';
import type { Run, RunReport } from './run/progress.js';
import { addPageSteps } from './run/page-steps.js';
import { showReports } from './run/report.js';

export type { RunReport } from './run/progress.js';
export type { ResumeOptions } from './run/resume.js';
export { MacroEngine, type PlayOptions } from './macro-engine.js';
export type { Macro, MacroStep } from './macro.js';
export type { PlayResult } from './run/player.js';
export type { Reading, Table, TableOptions } from './run/tables.js';

declare module '../../kernel/options.js' {
  interface Options {
    macros: boolean;
    /** How long a step waits for its target, in milliseconds. */
    macroTimeout: number;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'macro:recording-started': { name: string };
    'macro:step-recorded': undefined;
    'macro:recording-stopped': { name: string };
    'macro:progress': undefined;
    /** `lasting` names the steps that have no undo. */
    'macro:played': { name: string; steps: number; lasting: string[] };
    'macro:cancelled': { name: string; steps: number; lasting: string[] };
    /** A run over rows has ended, in whatever way. */
    'macro:reported': RunReport;
    /** @internal */
    'macro:ended': { run: Run; error: unknown; isElsewhere: boolean };
    'macro:saved': { name: string };
    'macro:deleted': { name: string; macro: Macro };
  }
}

export const macros: Plugin<'macros', MacroEngine> = {
  name: 'macros',
  messages: macrosTexts,
  install(context, lifetime) {
    const api = new MacroEngine(context, lifetime);
    userDataOf(context).set('macros', {
      read: () => Object.fromEntries(api.list().map(({ name, steps }) => [name, steps])),
      isValid: (steps, name) =>
        isMacro({ name, steps }) && name.trim() !== '' && (steps as unknown[]).length <= MAX_STEPS,
      write: (steps, name) => api.save({ name, steps } as Macro),
    });
    return api;
  },
  start(context, lifetime, api) {
    addPageSteps(context, lifetime);
    addMacroCommands(context, lifetime, api);
    showMacroStatus(context, lifetime, api);
    showReports(context, lifetime, api);
    continueAcrossPages(context, lifetime, api);
  },
};
