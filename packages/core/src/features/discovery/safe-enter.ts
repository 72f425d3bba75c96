import { closestAcross, isWithin } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { screenTitle } from '../../page/screens/heading.js';
import { mayAct } from '../../page/screens/links.js';
import { isTickedBox, rowBoxesNear } from '../../page/stakes.js';
import { says, sign } from '../../signs/table.js';
import { namedAmong, nameFits, namesDestruction } from './named-record.js';

/** Results further down fit too slightly to take the first place. */
const MOST_CONSIDERED = 2000;

/** Keeps Enter from acting on a record that the user has not named, and from sorting where a screen was meant. */
export function keepEnterSafe(context: Context, lifetime: Lifetime): void {
  const { hooks, i18n, ui } = context;
  /** The first result, if it was put there because its record is named or has the focus. */
  let meant: Command | undefined;
  const order = (results: Command[], { query }: { query: string }): Command[] => {
    const considered = results.slice(0, MOST_CONSIDERED);
    meant = query.trim() ? actionMeant(considered, query, ui.focusedElement()) : undefined;
    const first = meant ?? (query.trim() ? betterFirst(considered, query) : undefined);
    return first ? [first, ...results.filter((each) => each !== first)] : results;
  };
  lifetime.add(hooks.add('palette:results', order, { priority: -2 }));
  lifetime.add(
    hooks.add('palette:caution', (other, { command, query }) => {
      if (needsNaming(command) && command !== meant) return i18n.t('discovery.whichRecord');
      const isUnnamed = command.destroys && command.name && !namesDestruction(query, command.name);
      return isUnnamed ? i18n.t('palette.chooseDestroying') : other;
    }),
  );
  lifetime.add(
    hooks.add(
      'command:destroys',
      (other, { command }) =>
        other ||
        (!command.element && !command.builtIn && !command.kind && says('destroys', command.title)),
    ),
  );
}

const nameIn = ({ name, title }: Command): string => name ?? title;

/** A record's action, or one of several that destroy and are told apart by their section. The screen's own record is named by being open. */
function needsNaming({ record, destroys, title, name = title }: Command): boolean {
  if (record) return true;
  return (
    Boolean(destroys) &&
    title.includes(`${name} · `) &&
    !title.endsWith(`${name} · ${screenTitle()}`)
  );
}

function actionMeant(
  results: Command[],
  query: string,
  focused: Element | null,
): Command | undefined {
  const [first] = results;
  const alike =
    first && needsNaming(first)
      ? results.filter((each) => needsNaming(each) && nameIn(each) === nameIn(first))
      : [];
  const actions = alike.map((command) => {
    const { title, keywords = [], record } = command;
    const [own = '', ...places] = title.split(' · ');
    const texts = record?.texts ?? places;
    const words = [own, ...[keywords].flat().filter((each) => !texts.includes(each))].join(' ');
    return { command, words, texts, record: record?.element ?? command };
  });
  const hasFocus = ({ command: { record }, words }: (typeof actions)[number]): unknown =>
    record && isWithin(record.element, focused) && nameFits(query, words);
  return (namedAmong(query, actions) ?? actions.find(hasFocus))?.command;
}

/** What should come before a first result that is probably not what was meant. */
function betterFirst(results: Command[], query: string): Command | undefined {
  const [first] = results;
  if (!first || !(needsNaming(first) || givesWay(first))) return undefined;
  const fitting = results.filter(
    (each) =>
      !each.builtIn &&
      !needsNaming(each) &&
      nameFits(query, nameIn(each)) &&
      !givesWay(each) &&
      (!each.destroys || each.detail),
  );
  return fitting.find(
    ({ kind }) => kind === 'screen' || (needsNaming(first) && (kind ?? 'command') === 'command'),
  );
}

/** A column's sort link, and a bulk action while no row is selected. */
function givesWay({ id, element, href, kind, name = '', destroys }: Command): boolean {
  if (element && closestAcross(element, 'thead, tfoot, th[scope=col], [role=columnheader]'))
    return true;
  if ((!element && !id.startsWith('menu:')) || (kind === 'screen' && href)) return false;
  const boxes = rowBoxesNear(element ?? document.body);
  const { form } = (element ?? {}) as Partial<HTMLButtonElement>;
  const isOfList =
    destroys ||
    mayAct(name) ||
    says('selects', name) ||
    (form && form === boxes[0]?.form) ||
    closestAcross(element ?? null, sign('bulkActions'));
  return Boolean(boxes.length && isOfList) && !boxes.some(isTickedBox);
}
