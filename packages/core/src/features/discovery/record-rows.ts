import { unlessOdd } from '../../dom/odd-elements.js';
import type { Command } from '../../kernel/command.js';
import type { I18n } from '../../kernel/i18n.js';
import { mapInSteps, type Steps } from '../../kernel/steps.js';
import { groupBy } from '../../kernel/values.js';
import type { Identified } from '../../page/identify.js';
import { isReadable, tidy } from '../../page/names/text.js';
import { rowTexts } from '../../page/records/rows.js';
import { mayAct } from '../../page/screens/links.js';
import { says } from '../../signs/table.js';

/** Something of the page that the palette offers. */
export interface Offer extends Pick<Command, 'title' | 'href' | 'kind' | 'context' | 'standing'> {
  control: Identified;
  name: string;
  keywords: string[];
  /** The record's row that it is in, and whether it is that row. */
  row?: Element;
  isRow: boolean;
  isGuess: boolean;
}

/** Lets a record's name find what opens it, and never what ticks or deletes it. */
export function* describeRows(offers: Offer[], i18n: I18n): Steps {
  const byRow = groupBy(
    offers.filter(({ row }) => row),
    ({ row }) => row as Element,
  );
  const rows = yield* mapInSteps(byRow, ([row, members]) => ({
    members,
    texts: unlessOdd(row, () => rowTexts(row)) ?? [],
  }));
  const sharing = groupBy(
    rows.flatMap(({ texts }) => texts),
    (text) => text,
  );
  for (const { members, texts } of rows) {
    yield;
    const [key] = texts;
    const opener = openerAmong(members, texts);
    opener?.keywords.push(...texts.filter((text) => sharing.get(text)?.length === 1));
    for (const offer of members) {
      if (key && offer !== opener && offer.kind !== 'screen') setApart(offer, key, i18n);
    }
  }
}

function openerAmong(members: Offer[], texts: string[]): Offer | undefined {
  const leads = ({ kind, name, href = '', control }: Offer): boolean =>
    control.element.matches('tr, [role=row]') ||
    (kind === 'screen' && texts.includes(name) && !mayAct(href));
  return (
    members.find(({ isRow }) => isRow) ??
    members.find(leads) ??
    members.find(({ name, kind }) => kind !== 'field' && says('opens', name))
  );
}

/** "Delete SO-1042" becomes "Delete · SO-1042", and a checkbox that is named by its row "Select · SO-1042". */
function setApart(offer: Offer, key: string, i18n: I18n): void {
  const isToggle = offer.control.kind === 'toggle';
  if (isToggle) offer.standing = 'minor';
  const at = ` ${offer.name} `.indexOf(` ${key} `);
  if (at < 0) return;
  const own = tidy(offer.name.slice(0, at) + offer.name.slice(at + key.length));
  if (!isReadable(own) && !isToggle) return;
  offer.name = isReadable(own) ? own : i18n.t('row.select');
  offer.title = `${offer.name} · ${key}`;
}
