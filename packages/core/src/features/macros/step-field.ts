import type { Context } from '../../instance/context.js';
import type { CommandParam } from '../../kernel/command.js';
import type { MessageKey } from '../../locales/en.js';
import { optionsOf } from '../../widgets/options.js';
import { findTarget, widgetOf } from './find-target.js';
import { argsOf, isEdit, mapStepValues, parameterIn, type MacroStep } from './macro.js';

// A step's field in the user's words, for the editor and for the prompt of a parameter.

interface Option {
  value: unknown;
  title: string;
}

/** The name in a step's title, between the outermost quotation marks of any of our languages. */
export const QUOTED = /([“„«「]\s?)(.*\S)(\s?[”“»」])/;
export const PARTS: Record<string, MessageKey | undefined> = {
  after: 'macro.partAfter',
  removed: 'macro.partRemoved',
  added: 'macro.partAdded',
};

/** The title comes first, since only it names a cell's column or a field of the first release. */
export function labelOf(step: MacroStep): string {
  const { where } = argsOf(step);
  return QUOTED.exec(step.title)?.[2] ?? (where?.name || step.title);
}

export function yesAndNo({ i18n }: Context): Option[] {
  return [true, false].map((value) => ({ value, title: i18n.t(value ? 'field.yes' : 'field.no') }));
}

/** What a step's field offers now, or else what it offered at the recording. */
export function optionsFor(context: Context, step: MacroStep): Option[] {
  if (!isEdit(step) || step.commandId === 'page.cell') return [];
  const args = argsOf(step);
  const { match } = findTarget(context, args, 'field');
  // A list's filter may have the same label as a field of its records.
  const isOwn = match && (!args.where || match.id === args.target);
  const widget = isOwn ? widgetOf(context, match) : undefined;
  const present = widget && optionsOf(widget);
  const options = present?.length ? present : (args.options ?? []);
  return options.map(([value, title]) => ({ value, title }));
}

/** The words that a code had at the recording. Any other value reads as itself. */
export function wordsFor(step: MacroStep, value: unknown): string {
  const text = String(value ?? '');
  if (!isEdit(step)) return text;
  const { options = [], words = {} } = argsOf(step);
  return [...options, ...Object.entries(words)].find(([code]) => code === text)?.[1] ?? text;
}

/** How the palette asks for a parameter: as the first field that takes it. */
export function paramFor(context: Context, name: string, steps: MacroStep[]): CommandParam {
  const { i18n } = context;
  const uses: { step: MacroStep; part?: MessageKey }[] = [];
  for (const step of steps.filter(isEdit))
    mapStepValues(step, (value, [, , key = '']) => {
      if (parameterIn(value, step) === name) uses.push({ step, part: PARTS[key] });
    });
  const [{ step, part } = {}] = uses;
  const label = step && labelOf(step);
  const title =
    label && part ? i18n.t('macro.valueOf', { title: label, key: i18n.t(part) }) : label;
  const type = steps.find(({ types }) => types?.[name])?.types?.[name];
  if (type === 'boolean') return { name, title, choices: yesAndNo(context) };
  if (type === 'number') return { name, title, type };
  // A select's options may depend on an earlier step, or load as it is searched, so any text will do too.
  const choices = step && (() => optionsFor(context, step));
  return { name, title, type: 'text', isVerbatim: true, choices };
}
