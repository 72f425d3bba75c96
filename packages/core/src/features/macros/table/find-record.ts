import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { isSameText } from '../../../page/records/named-by.js';
import { addressOf } from '../../../page/screens/links.js';
import { controlsOf } from '../../../services/page-scans.js';
import { numberIn } from '../../../services/profiles/record-offers.js';
import { candidatesFor, type Candidate } from '../../../services/targets/candidates.js';
import { describeTarget } from '../../../services/targets/describe.js';
import { says } from '../../../signs/table.js';
import { argsOf, type MacroStep } from '../macro.js';
import { openingOf } from '../open-step.js';
import { Stopped } from '../run/stops.js';
import { aimAtRow } from './find-row.js';
import type { LineStep } from './line-steps.js';
import { onlyMatch } from './only-match.js';
import { choiceOf, listRowOf } from './slots.js';

/** Points a step at the one record that its cell names, and gives what that record is called. */
export async function aimAtRecord(
  context: Context,
  lifetime: Lifetime,
  step: LineStep,
  recorded: MacroStep,
): Promise<string> {
  if (listRowOf(recorded)) return aimAtRow(context, lifetime, step, recorded);
  const key = step.finds?.cell.trim() ?? '';
  const { shape } = openingOf(recorded) ?? {};
  if (!shape) return aimAtResult(context, lifetime, step, recorded);
  const number = numberIn(key, shape);
  if (!number) throw new Stopped('failed', context.i18n.t('table.noRecord', { value: key }));
  step.args = [{ shape, number }];
  return (step.title = context.i18n.t('record.open', { title: shape.title, number }));
}

/**
 * Whether a result's name has the key where the recorded one had what was typed. In "Bug #2 (New): Chair",
 * that is between ": " and the end, so that neither "Old chair" nor "Chair leg" is taken for it.
 */
export function namesResult(name: string, key: string, model: string, typed: string): boolean {
  const from = model.toLowerCase().lastIndexOf(typed.toLowerCase());
  const before = /[^\p{L}\d]*$/u.exec(model.slice(0, from))?.[0] ?? '';
  const after = /^[^\p{L}\d]*/u.exec(model.slice(from + typed.length))?.[0] ?? '';
  // A space alone may as well stand within a longer name.
  if ([before, after].some((mark) => mark && !mark.trim()))
    return isSameText(name, model.slice(0, from) + key + model.slice(from + typed.length));
  return `\n${name}\n`
    .toLowerCase()
    .includes(`${before || '\n'}${key}${after || '\n'}`.toLowerCase());
}

async function aimAtResult(
  context: Context,
  lifetime: Lifetime,
  step: LineStep,
  recorded: MacroStep,
): Promise<string> {
  const { feed, cell } = step.finds as NonNullable<LineStep['finds']>;
  const [typed = '', key] = [feed.slot.recorded[0], cell.trim()];
  const matches = (): Candidate[] => {
    const links = candidatesFor(context, { role: 'link', name: '' }).filter(({ name }) =>
      namesResult(name, key, choiceOf(recorded), typed),
    );
    const address = links[0] && addressOf(links[0].element);
    return links.filter(({ element }, at) => !at || !address || addressOf(element) !== address);
  };
  const link = await onlyMatch(context, lifetime, key, {
    matches,
    look: () => String(matches().length),
    hasMorePages: () => controlsOf(context)().controls.some(({ name }) => says('nextPage', name)),
  });
  step.args = [{ ...argsOf(step), target: link.id, where: describeTarget(context, 'link', link) }];
  return key;
}
