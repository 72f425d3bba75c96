import { describeChoice, numberProblem } from '../../kernel/answers.js';
import type { Choice } from '../../kernel/command.js';
import { ensure } from '../../kernel/errors.js';
import type { I18n } from '../../kernel/i18n.js';
import { isStorageOption, type StorageOption } from '../../kernel/storage-backend.js';
import { isRecord } from '../../kernel/values.js';

export type SettingValue = boolean | number | string;

export interface SettingDefinition<Value extends SettingValue = SettingValue> {
  type: 'boolean' | 'number' | 'text' | 'choice';
  default: Value;
  /** A text, or the key of a message. So is the title of a choice. */
  title?: string;
  description?: string;
  choices?: readonly Choice[];
  min?: number;
  max?: number;
  /** Returns what is wrong with a value, or nothing. */
  validate?(value: Value): string | undefined;
  /** Where the instance keeps everything else, unless given. */
  storage?: StorageOption;
}

const TYPES = { boolean: 'boolean', number: 'number', text: 'string' };
const MAX_TEXT_LENGTH = 10_000;

export function choicesOf({
  choices = [],
}: SettingDefinition): { value: unknown; title: string }[] {
  return choices.map(describeChoice);
}

export function problemWith(
  value: unknown,
  definition: SettingDefinition,
  i18n: I18n,
): string | undefined {
  const { type } = definition;
  if (type === 'number' && !Number.isFinite(value)) return i18n.t('param.notNumber');
  const fits =
    type === 'choice'
      ? choicesOf(definition).some((choice) => choice.value === value)
      : typeof value === TYPES[type];
  if (!fits) return i18n.t('settings.invalid');
  if (typeof value === 'string' && value.length > MAX_TEXT_LENGTH)
    return i18n.t('param.tooLong', { max: MAX_TEXT_LENGTH });
  return numberProblem(value, definition, i18n) ?? definition.validate?.(value as SettingValue);
}

export function validateDefinition(key: string, definition: SettingDefinition, i18n: I18n): void {
  const check = (condition: unknown, problem: string): void =>
    ensure(condition, 'invalid-setting', `Setting "${key}" ${problem}`);
  check(
    isRecord(definition) && ['choice', ...Object.keys(TYPES)].includes(definition.type),
    'needs a type: boolean, number, text or choice.',
  );
  check(definition.type !== 'choice' || Array.isArray(definition.choices), 'needs choices.');
  check(
    definition.storage === undefined || isStorageOption(definition.storage),
    'needs local, session, memory or an object as its storage.',
  );
  const problem = problemWith(definition.default, definition, i18n);
  check(!problem, `needs a valid default. ${problem}`);
}
