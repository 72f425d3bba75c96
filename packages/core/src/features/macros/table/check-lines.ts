import { readNumbers, pageLocale } from '../../../grid/numbers.js';
import type { Context } from '../../../instance/context.js';
import { isText } from '../../../kernel/errors.js';
import { entryOf, sumOf } from '../../../kernel/values.js';
import { holdsSecret } from '../../../page/privacy.js';
import { isSameText } from '../../../page/records/named-by.js';
import { argsOf } from '../macro.js';
import { valueFor } from './cell-values.js';
import { sumsOfLine } from './jobs.js';
import { filledIn } from './read-table.js';
import type { Feed, SheetPlan } from './sheet-plan.js';
import { privateColumnsOf } from './table-run.js';

/** For each line, what is wrong with it before anything has run. */
export function checkLines(
  context: Context,
  sheet: SheetPlan,
  entered: ReadonlySet<string>,
): (string | undefined)[] {
  const { i18n } = context;
  const {
    feeds,
    table: { lines, columns },
  } = sheet;
  const problems = new Array<string | undefined>(lines.length).fill(undefined);
  const isGrouped = sheet.uses.some(({ groups }) => groups);
  const details = feeds.filter((feed) => sheet.isDetail(feed));
  const hidden = columns.map(
    (header, at) => holdsSecret({ [header]: 'x' }) || privateColumnsOf(sheet).includes(at),
  );
  const firstWith = new Map<string, number>();
  const isUpdate = feeds.some(({ slot }) => slot.finds.length);
  const known = new Map(feeds.map((feed) => [feed, new Map<string, string | undefined>()]));

  const problemIn = (feed: Feed, cell: string): string | undefined => {
    const { step, slot, use } = feed;
    const { label } = slot;
    const isKey = slot.finds.length > 0;
    // In a record that is there, an empty cell leaves the value that it has.
    const isNeeded =
      isKey || (step?.isRequired && (use.clears || (!isUpdate && argsOf(step).wasEmpty)));
    if (!isText(cell))
      return isNeeded && !slot.isPrivate ? i18n.t('table.required', { label }) : undefined;
    const { problem } = step && !slot.picks.length ? valueFor(cell, step, use) : {};
    return problem && i18n.t(`table.${problem}`, { value: cell, label });
  };

  for (const record of sheet.records()) {
    const first = lines[record[0] as number] as string[];
    for (const line of record) {
      const cells = lines[line] as string[];
      const own = cells === first ? feeds : details;
      const differing = feeds.find(
        (feed) =>
          !own.includes(feed) &&
          isText(cells[feed.at]) &&
          !isSameText(cells[feed.at] as string, first[feed.at] ?? ''),
      );
      const sums = sumsOfLine(
        columns,
        cells.map((cell, at) => (hidden[at] || holdsSecret(cell) ? '' : cell)),
      );
      const twin = entryOf(firstWith, cells.join('\t'), () => line);
      problems[line] = [
        ...own.map((feed) =>
          entryOf(known.get(feed) as Map<string, string | undefined>, cells[feed.at] ?? '', () =>
            problemIn(feed, cells[feed.at] ?? ''),
          ),
        ),
        differing && i18n.t('table.differs', { label: differing.header }),
        twin !== line && !isGrouped && i18n.t('table.doubled', { line: twin + 1 }),
        sums.some((sum) => entered.has(sum)) && i18n.t('table.entered'),
      ].find(isText);
    }
  }
  if (endsWithTotal(lines)) problems[lines.length - 1] = i18n.t('table.total');
  return problems;
}

/** A last line with fewer cells than others have, of which one is the sum of its column. */
export function endsWithTotal(lines: string[][]): boolean {
  const [last = [], others] = [lines.at(-1), lines.slice(0, -1)];
  const isSum = (at: number): boolean => {
    const numbers = readNumbers(
      lines.map((cells) => cells[at] ?? ''),
      pageLocale(),
    );
    const total = numbers.pop();
    return (
      Boolean(total) && Math.abs(sumOf(numbers.map((each) => each ?? 0)) - Number(total)) < 0.005
    );
  };
  return (
    others.length > 1 &&
    others.some((cells) => filledIn(cells) > filledIn(last)) &&
    last.some((_, at) => isSum(at))
  );
}
