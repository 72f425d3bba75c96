import type { Day } from '../../../widgets/dates.js';
import { dayOf } from '../../../widgets/date-texts.js';
import { isSameText } from '../../../page/records/named-by.js';

/** Reads "today", "tomorrow" and "yesterday" in English or the user's language, and "+3d", "-2w", "+1m" or "+1y". */
export function relativeDay(text: string, locale: string, today = new Date()): Day | undefined {
  const named = [-1, 0, 1].find((days) =>
    ['en', locale].some((tag) =>
      isSameText(
        new Intl.RelativeTimeFormat(tag, { numeric: 'auto' }).format(days, 'day').replace('’', "'"),
        text.replace('’', "'"),
      ),
    ),
  );
  const [, figure, unit = 'd'] = /^([+-]\d{1,4}) ?([dwmy])?$/.exec(text.toLowerCase()) ?? [];
  const count = named ?? Number(figure);
  if (Number.isNaN(count)) return undefined;
  const [year, month, day] = [today.getFullYear(), today.getMonth(), today.getDate()];
  if ('dw'.includes(unit))
    return dayOf(new Date(year, month, day + count * (unit === 'w' ? 7 : 1)));
  // A month after 31 January is the last of February.
  const last = dayOf(new Date(year, month + count * (unit === 'y' ? 12 : 1) + 1, 0));
  return { ...last, day: Math.min(day, last.day) };
}
