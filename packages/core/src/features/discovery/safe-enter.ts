import { closestAcross, isWithin } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { mayAct } from '../../page/screens/links.js';
import { isTickedBox, rowBoxesNear } from '../../page/stakes.js';
import { says, sign } from '../../signs/table.js';
import { namedAmong, nameFits } from './named-record.js';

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
    hooks.add('palette:caution', (other, { command }) =>
      needsNaming(command) && command !== meant ? i18n.t('discovery.whichRecord') : other,
    ),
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

/** A record's action, or one of several that destroy and are told apart by their section. */
function needsNaming({ record, destroys, title, name = title }: Command): boolean {
  return Boolean(record ?? (destroys && title.includes(`${name} · `)));
}

function actionMeant(
  results: Command[],
  query: string,
  focused: Element | null,
): Command | undefined {
  const [first] = results;
  if (!first) return undefined;
  const alike = needsNaming(first)
    ? results.filter((each) => needsNaming(each) && nameIn(each) === nameIn(first))
    : [];
  const named = namedAmong(query, alike, ({ title, keywords = [], record }) => {
    const [own = '', ...places] = title.split(' · ');
    const texts = record?.texts ?? places;
    return {
      words: [own, [keywords].flat().filter((each) => !texts.includes(each))].flat().join(' '),
      texts,
    };
  });
  const [inFocus, another] = alike.filter(
    (each) =>
      each.record &&
      isWithin(each.record.element, focused) &&
      nameFits(query, `${each.title.split(' · ')[0]} ${each.keywords ?? ''}`),
  );
  return named ?? (another ? undefined : inFocus);
}

/** What should come before a first result that is probably not what was meant. */
function betterFirst(results: Command[], query: string): Command | undefined {
  const [first] = results;
  if (!first || !(needsNaming(first) || givesWay(first))) return undefined;
  const fitting = results.filter(
    (each) =>
      !each.builtIn && !needsNaming(each) && nameFits(query, nameIn(each)) && !givesWay(each),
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
