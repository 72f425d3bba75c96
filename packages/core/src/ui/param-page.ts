import { describeChoice, numberProblem } from '../kernel/answers.js';
import type { Command, CommandParam } from '../kernel/command.js';
import type { I18n } from '../kernel/i18n.js';
import { andThen } from '../kernel/values.js';
import { listPage, type PickerItem, type PickerPage } from './picker-page.js';

type Answers = Record<string, unknown>;

/** Asks for a command's params, one page each, and hands all the answers to `finish`. */
export function paramPage(
  command: Command,
  i18n: I18n,
  finish: (answers: Answers) => void,
  answers: Answers = {},
  step = 0,
): PickerPage {
  const params = command.params ?? [];
  const param = params[step] as CommandParam;
  const label = param.title ?? param.name;
  const page = { title: command.title, placeholder: label };
  const accept = (value: unknown): Pick<PickerItem, 'next' | 'run'> => {
    const all = { ...answers, [param.name]: value };
    const isLast = step === params.length - 1;
    return isLast
      ? { run: () => finish(all) }
      : { next: () => paramPage(command, i18n, finish, all, step + 1) };
  };

  const read = (typed: string): { value?: unknown; problem?: string } => {
    const text = param.isVerbatim ? typed : typed.trim();
    if (!text.trim())
      return param.required === false ? {} : { problem: i18n.t('param.required', { label }) };
    const value = param.type === 'number' ? readNumber(text, i18n.getLocale()) : text;
    return {
      value,
      problem: numberProblem(value, param, i18n) ?? param.validate?.(value, answers),
    };
  };
  const typing: PickerPage = {
    ...page,
    initialQuery: String(param.default ?? ''),
    inputMode: param.type === 'number' ? 'decimal' : undefined,
    empty: (query) => read(query).problem,
    list(query) {
      const { value, problem } = read(query);
      const shown =
        typeof value === 'number'
          ? value.toLocaleString(i18n.getLocale(), { maximumFractionDigits: 20 })
          : value;
      const title =
        value === undefined
          ? i18n.t('param.skip', { label })
          : i18n.t('param.answer', { label, value: String(shown) });
      return problem ? [] : [{ id: 'answer', title, icon: 'M5 12l5 5 9-10', ...accept(value) }];
    },
  };

  const { choices } = param;
  if (!choices) return typing;
  const choosing = listPage(page, () =>
    andThen(typeof choices === 'function' ? choices(answers) : choices, (offered) =>
      offered
        .map(describeChoice)
        .sort((a, b) => Number(b.value === param.default) - Number(a.value === param.default))
        .map(({ value, ...shown }, index) => ({ ...shown, id: `#${index}`, ...accept(value) })),
    ),
  );
  if (!param.isVerbatim) return choosing;
  return {
    ...typing,
    ...choosing,
    list(query) {
      const found = choosing.list(query);
      return found.length > (found.weakCount ?? 0) ? found : typing.list(query);
    },
  };
}

/** Takes a point, or the language's own decimal comma. Grouped thousands would be a guess. */
function readNumber(text: string, locale: string): number {
  const plain = text.normalize('NFKC');
  const usesComma = (1.5).toLocaleString(locale).includes(',');
  if (usesComma && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(plain)) return NaN;
  const decimal = usesComma ? plain.replace(',', '.') : plain;
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(decimal) ? Number(decimal) : NaN;
}
