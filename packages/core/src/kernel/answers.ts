import type { Choice } from './command.js';
import type { I18n } from './i18n.js';

// What a command's params and settings have in common.

export function describeChoice(choice: Choice): Exclude<Choice, string | number> {
  return typeof choice === 'object' ? choice : { value: choice, title: String(choice) };
}

export function numberProblem(
  value: unknown,
  { min = -Infinity, max = Infinity }: { min?: number; max?: number },
  i18n: I18n,
): string | undefined {
  if (typeof value !== 'number') return undefined;
  if (!Number.isFinite(value)) return i18n.t('param.notNumber');
  if (value < min) return i18n.t('param.tooLow', { min });
  return value > max ? i18n.t('param.tooHigh', { max }) : undefined;
}
