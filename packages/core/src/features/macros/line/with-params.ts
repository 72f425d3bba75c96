import type { Context } from '../../../instance/context.js';
import { describeChoice } from '../../../kernel/answers.js';
import type { Command, CommandParam } from '../../../kernel/command.js';
import { optionsBegunBy, readLine } from '../../../services/one-line.js';
import type { WidgetOption } from '../../../widgets/options.js';

interface Answer {
  value: unknown;
  words: string;
}

/** For "Hold 47, late": the macro of that name with these values. It asks for those that are left. */
export function macrosWithParams({ commands }: Context, query: string): Command[] {
  const macros = commands
    .registered()
    .filter(
      (each) => /^(team-)?macro\./.test(each.id) && each.params?.length && commands.isOffered(each),
    );
  return readLine(query, macros, ({ title }) => title).flatMap(({ subject: macro, value }) => {
    const { params = [] } = macro;
    const answers = partsOf(value, params.length).map((text, at) =>
      answerTo(params[at] as CommandParam, text),
    );
    if (!answers.length || answers.includes(undefined)) return [];
    const given = Object.fromEntries(
      answers.map((answer, at) => [params[at]?.name, answer?.value]),
    );
    return {
      ...macro,
      id: `${macro.id}:${value}`,
      detail: answers
        .map((answer, at) => `${params[at]?.title ?? params[at]?.name}: ${answer?.words}`)
        .join(' · '),
      params: params.slice(answers.length),
      execute: (more?: object) => commands.invoke(macro, 'palette', [{ ...given, ...more }]),
    };
  });
}

/** Semicolons part the values, or else commas, or else spaces. The last takes all that is left. */
function partsOf(text: string, count: number): string[] {
  const mark = [/\s*;\s*/, /,\s+|,(?!\d)/].find((each) => each.test(text)) ?? /\s+/;
  const parts: string[] = [];
  for (
    let cut;
    parts.length < count - 1 && (cut = mark.exec(text));
    text = text.slice(cut.index + cut[0].length)
  )
    parts.push(text.slice(0, cut.index));
  return text ? [...parts, text] : parts;
}

/** A choice must be the only one that the text begins, unless the text is its whole name. */
function answerTo(
  { type, choices = [], isVerbatim }: CommandParam,
  text: string,
): Answer | undefined {
  if (type === 'number')
    return Number.isFinite(Number(text)) ? { value: Number(text), words: text } : undefined;
  const listed = typeof choices === 'function' ? choices({}) : choices;
  const offered = Array.isArray(listed) ? listed.map(describeChoice) : [];
  const [first, another] = optionsBegunBy(
    text,
    offered.map(({ value, title }): WidgetOption => [String(value), title]),
  );
  const isClear = first && (!another || first[1].toLowerCase() === text.toLowerCase());
  if (isClear)
    return {
      value: offered.find(({ value }) => String(value) === first[0])?.value,
      words: first[1],
    };
  return isVerbatim || !offered.length ? { value: text, words: text } : undefined;
}
