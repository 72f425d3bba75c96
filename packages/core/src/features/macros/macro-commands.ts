import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { addBuiltIns, param } from '../../services/built-in.js';
import { withPart } from '../../services/load-part.js';
import { offerBack } from '../../services/offer-back.js';
import type { MacroEngine } from './macro-engine.js';
import { MACRO_COMMAND, parametersOf, type Macro } from './macro.js';
import { ROW_PARAMETER } from './run/plan.js';
import { paramFor } from './step-field.js';

const PLAY_ICON = 'M7 5l12 7-12 7z';
const RECORD_ICON = 'M12 6a6 6 0 100 12 6 6 0 000-12';

type OfMacro = { name: string };

export function addMacroCommands(context: Context, lifetime: Lifetime, macros: MacroEngine): void {
  const { bus, commands, hooks, i18n, ui } = context;
  const selected = (): (string | number)[] => hooks.run('selection:ids', [], undefined);
  const offerMacroBack = (text: string, macro: Macro | undefined): void =>
    offerBack(context, text, macro?.name ?? '', macro && (() => macros.save(macro)));

  /** The engine records the playback itself, as one step, so the command is transient. */
  const commandFor = ({ name, steps }: Macro, forRows: boolean, stepByStep = false): Command => ({
    id: MACRO_COMMAND + name,
    title: name,
    icon: PLAY_ICON,
    transient: true,
    get category() {
      return i18n.t('category.macros');
    },
    when: () => !macros.isPlaying(),
    params: parametersOf(steps)
      .filter((parameter) => !forRows || parameter !== ROW_PARAMETER)
      .map((parameter) => paramFor(context, parameter, steps)),
    execute: (params?: Record<string, unknown>) =>
      macros.play(name, params, { rows: forRows ? selected() : undefined, stepByStep }),
  });
  const registered = new Lifetime();
  const registerAll = (): void => {
    registered.end();
    for (const macro of macros.list()) registered.add(commands.register(commandFor(macro, false)));
  };
  registerAll();
  lifetime.add(() => registered.end());
  macros.stored.watch(lifetime, registerAll);
  for (const event of ['macro:saved', 'macro:deleted']) lifetime.add(bus.watch(event, registerAll));
  lifetime.add(
    bus.watch('macro:deleted', ({ name, macro }) =>
      offerMacroBack(i18n.t('view.deleted', { name }), macro),
    ),
  );

  const stop = (): void => {
    const replaced = macros.get(macros.recorder?.macro.name ?? '');
    const macro = macros.stopRecording();
    if (macro)
      offerMacroBack(
        i18n.t('macro.saved', { name: macro.name, count: macro.steps.length }),
        replaced,
      );
    else ui.notify(i18n.t('macro.nothingRecorded'));
  };
  const hasMacros = (): number => macros.stored.entries().size;
  const whichMacro = [
    param(i18n, 'name', 'macro.which', { choices: () => macros.list().map(({ name }) => name) }),
  ];
  const recording = { icon: RECORD_ICON, transient: true };
  const managing = { icon: PLAY_ICON, transient: true, when: hasMacros, params: whichMacro };
  addBuiltIns(context, lifetime, 'category.macros', [
    {
      id: 'macros.record',
      ...recording,
      when: () => !macros.isRecording(),
      params: [param(i18n, 'name', 'macro.name')],
      execute: ({ name }: OfMacro) => macros.startRecording(name),
    },
    { id: 'macros.stop', ...recording, when: () => macros.isRecording(), execute: stop },
    {
      id: 'macros.discard',
      ...recording,
      when: () => macros.isRecording(),
      execute: () => macros.stopRecording({ discard: true }),
    },
    {
      id: 'macros.continue',
      icon: PLAY_ICON,
      transient: true,
      when: () => macros.isPaused(),
      execute: () => macros.proceed(),
    },
    {
      id: 'macros.playForRows',
      icon: PLAY_ICON,
      when: () => hasMacros() && selected().length,
      children: () => macros.list().map((macro) => commandFor(macro, true)),
    },
    {
      id: 'macros.edit',
      ...managing,
      execute: ({ name }: OfMacro) =>
        withPart(
          context,
          () => import('./edit/macro-editor.js'),
          ({ editMacro }) =>
            editMacro(context, lifetime, macros, macros.get(name) as Macro, (macro) =>
              commands.run(commandFor(macro, false, true), 'palette'),
            ),
        ),
    },
    { id: 'macros.delete', ...managing, execute: ({ name }: OfMacro) => macros.delete(name) },
  ]);
}
