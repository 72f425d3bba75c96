import type { Context } from '../../../instance/context.js';
import type { Plugin } from '../../../instance/plugin.js';
import { ensure } from '../../../kernel/errors.js';
import { libraryKindsOf } from '../../../services/library-kinds.js';
import { engineOf } from '../engine-of.js';
import {
  argsOf,
  isEdit,
  isMacro,
  isPageStep,
  MACRO_COMMAND,
  MANUAL,
  MAX_STEPS,
  parametersOf,
  playsAsEdit,
  type Macro,
  type MacroStep,
} from '../macro.js';
import { macrosTexts } from '../messages.js';
import { ROW_PARAMETER } from '../run/plan.js';
import { paramFor, wordsFor } from '../step-field.js';
import { tableTexts } from '../table/messages.js';
import { listRowOf } from '../table/slots.js';
import { planOf } from '../table/table-run.js';
import { withoutRecord } from './without-record.js';

declare module '../../../kernel/options.js' {
  interface Options {
    teamMacros: boolean;
  }
}

const texts = /* @__PURE__ */ Object.assign({}, macrosTexts, tableTexts);
const ICON = 'M7 5l12 7-12 7z';

/** A macro with those that it calls, itself first. */
const isBundle = (data: unknown): data is [Macro, ...Macro[]] =>
  Array.isArray(data) &&
  data.length > 0 &&
  data.every((each) => isMacro(each) && each.steps.length <= MAX_STEPS);

/** From what the step does. Its title is the publisher's, and may say anything. */
function describeStep({ commands, i18n }: Context, step: MacroStep): string {
  const { commandId, args } = step;
  if (commandId === MANUAL) return i18n.t('macro.yourTurn', { number: '…', title: step.title });
  if (commandId.startsWith(MACRO_COMMAND))
    return `${i18n.t('category.macros')} › ${commandId.slice(MACRO_COMMAND.length)}`;
  if (!isPageStep(commandId))
    return [commands.titleOf(commandId), ...args.map((each) => JSON.stringify(each))].join(' ');
  const { where, target, path = [], option, edit, value, press: key } = argsOf(step);
  const name = [where ? where.name || where.row?.column : target, ...path, option]
    .filter(Boolean)
    .join(' › ');
  const given = isEdit(step)
    ? playsAsEdit(step)
      ? [edit?.removed ?? [], edit?.added ?? []].flat().join(' → ')
      : wordsFor(step, value)
    : key?.key;
  return [`${commands.titleOf(commandId)}: ${name}`, given]
    .filter((each) => each !== undefined)
    .join(' = ');
}

/** Lets a team share macros through the `library`. */
export const teamMacros: Plugin<'teamMacros', void> = {
  name: 'teamMacros',
  messages: texts,
  start(context, lifetime) {
    const { commands, hooks, i18n } = context;
    const macros = engineOf(context);
    if (!macros || !context.options.macros) return;
    lifetime.add(() => libraryKindsOf(context).delete('macro'));
    libraryKindsOf(context).set('macro', {
      own: () =>
        macros.list().map(({ name }) => ({
          name,
          content: () => planOf(context, macros, name, {}).macros.map(withoutRecord),
        })),
      isValid: isBundle,
      describe: (content) =>
        (content as Macro[]).flatMap(({ name, steps }, at) => [
          ...(at ? [`${name}:`] : []),
          ...steps.map((step) => describeStep(context, step)),
        ]),
      offer({ id, name, owner, content }, life, whenAccepted) {
        const bundle = content as [Macro, ...Macro[]];
        const [{ name: first, steps }] = bundle;
        // It holds no row of its own, so it takes the selected ones.
        const isForRows = steps.some(listRowOf) || parametersOf(steps).includes(ROW_PARAMETER);
        const play = (params?: Record<string, unknown>): unknown => {
          const rows = isForRows ? hooks.run('selection:ids', [], undefined) : undefined;
          ensure(!rows || rows.length, 'no-rows', i18n.t('table.selectFirst'));
          return macros.play(first, params, { rows, macros: bundle });
        };
        life.add(
          commands.register({
            id: `team-macro.${id}`,
            title: name,
            detail: owner,
            icon: ICON,
            category: i18n.t('category.macros'),
            transient: true,
            when: () => !macros.isPlaying() && !macros.isRecording(),
            params: parametersOf(steps)
              .filter((each) => each !== ROW_PARAMETER)
              .map((each) => paramFor(context, each, steps)),
            execute: (params?: Record<string, unknown>) => whenAccepted(() => play(params)),
          }),
        );
      },
    });
  },
};
