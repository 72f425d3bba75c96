import { isText } from '../../../kernel/errors.js';
import { holdsWords } from '../../../page/ids/id.js';
import { isSameText } from '../../../page/records/named-by.js';
import { argsOf, isPageStep, isPress, type Macro, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';

const GONE = '…';

/** The texts by which the steps know the record that they were recorded on. */
function recordTextsIn(steps: MacroStep[]): string[] {
  const texts = steps
    .filter(({ commandId }) => isPageStep(commandId))
    .flatMap((step) => {
      const { row, owner, name, nameStart, role } = argsOf(step).where ?? {};
      const isData =
        row && isPress(step) && (nameStart !== undefined || role === 'cell' || role === 'text');
      return [row?.text, owner, isData ? name?.slice(nameStart?.length).trim() : ''];
    });
  return [...new Set(texts.filter(isText))].sort((a, b) => b.length - a.length);
}

/** A macro as it can be given to someone else. A value that names its record becomes a parameter. */
export function withoutRecord({ name, steps }: Macro): Macro {
  const texts = recordTextsIn(steps);
  const hide = (text: string): string => {
    for (const each of texts) if (holdsWords(text, each)) text = text.split(each).join(GONE);
    return text;
  };
  const stepFor = (step: MacroStep): MacroStep => {
    const own = { ...step, title: hide(step.title), startsAt: undefined, matching: undefined };
    if (!isPageStep(step.commandId)) return own;
    const { where, target, ...args } = argsOf(step);
    const isOfRecord = where?.row ?? (where?.owner || where?.context);
    const namesRecord =
      typeof args.value === 'string' &&
      texts.some((each) => isSameText(each, args.value as string));
    const shared: PageTarget = {
      ...args,
      target: isOfRecord || hide(where?.name ?? '') !== (where?.name ?? '') ? '' : target,
      value: namesRecord ? '$record' : args.value,
      shown: undefined,
      complaints: undefined,
      options: undefined,
      where: where && {
        ...where,
        name: hide(where.name),
        section:
          where.section && !where.needs?.includes('section')
            ? undefined
            : where.section && hide(where.section),
        context: where.needs?.includes('context') ? hide(where.context ?? '') : undefined,
        testId: where.row ? undefined : where.testId,
        owner: where.owner && GONE,
        row: where.row && { ...where.row, id: undefined, text: '' },
      },
    };
    return { ...own, args: [shared] };
  };
  return JSON.parse(JSON.stringify({ name, steps: steps.map(stepFor) })) as Macro;
}
