import { unlessOdd } from '../../dom/odd-elements.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { Command } from '../../kernel/command.js';
import type { I18n } from '../../kernel/i18n.js';
import type { Steps } from '../../kernel/steps.js';
import { groupBy } from '../../kernel/values.js';
import { slug } from '../../page/ids/id.js';
import type { Identified } from '../../page/ids/identify.js';
import { isReadable, tidy } from '../../page/names/text.js';
import { briefTitle, plainTextOf } from '../../page/records/titles.js';
import { mayAct, namesAction } from '../../page/screens/links.js';
import { stakesOf } from '../../page/stakes.js';
import { says, sign } from '../../signs/table.js';

/** Something of the page that the palette offers. */
export interface Offer extends Pick<
  Command,
  'title' | 'href' | 'kind' | 'context' | 'standing' | 'record' | 'destroys' | 'detail'
> {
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
  const byOwner = groupBy(
    offers.filter(({ control }) => control.owner),
    ({ control }) => control.owner?.element,
  );
  const records = [...byOwner.values()].map((members) => ({
    members,
    texts: members[0]?.control.owner?.texts ?? [],
  }));
  const sharing = groupBy(
    records.flatMap(({ texts }) => texts),
    (text) => text,
  );
  for (const { members, texts } of records) {
    yield;
    for (const offer of members)
      unlessOdd(offer.control.element, () => setApart(offer, texts, i18n));
    const opener = members[0]?.row && openerAmong(members, texts);
    opener?.keywords.push(...texts.filter((text) => sharing.get(text)?.length === 1));
  }
  for (const offer of offers) {
    yield;
    const { control, name } = offer;
    const isPlace = ['field', 'heading', 'region'].includes(control.kind) || offer.isRow;
    const owner = actsOnOwner(offer) ? control.owner : undefined;
    if (!isPlace)
      Object.assign(
        offer,
        unlessOdd(control.element, () => stakesOf({ ...control, name, owner })),
      );
    if (offer.record && !offer.title.includes(' · ') && !name.includes(offer.record.texts[0] ?? ''))
      offer.title += ` · ${briefTitle(offer.record.texts)}`;
  }
}

/** A link that is named by its record, or by a value that no other row has, needs no other name. */
function actsOnOwner({ name, control }: Offer): boolean {
  const { kind, owner, hasLookAlikes, element } = control;
  if (owner?.texts.includes(name)) return false;
  const isOwnLink =
    kind === 'link' &&
    !hasLookAlikes &&
    !namesAction(name) &&
    !unshadowed(element).matches(sign('sends'));
  return !isOwnLink || name !== control.name;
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

/** "Move “SO-1042” to the Trash" becomes "Trash · SO-1042", and a checkbox that is named by its row "Select · SO-1042". */
function setApart(offer: Offer, texts: string[], i18n: I18n): void {
  const { element, kind } = offer.control;
  const [key = ''] = texts;
  const isToggle = kind === 'toggle';
  if (isToggle) offer.standing = 'minor';
  const saysRecord = `-${slug(offer.name)}-`.includes(`-${slug(key)}-`) && offer.name.includes(key);

  if (offer.isRow || kind === 'heading' || kind === 'region' || !saysRecord) return;
  const drawn = plainTextOf(element);
  // A link may be a longer text that only happens to hold the row's number.
  if (kind === 'link' && drawn === offer.name && (texts.includes(drawn) || !namesAction(drawn)))
    return;
  const rest = tidy(offer.name.replace(key, ' ').replace(/[“”„«»"]/g, ''));
  const own = [drawn.includes(key) ? '' : drawn, drawn === key ? '' : rest].find(isReadable);
  if (own !== rest) Object.assign(offer, { keywords: [...offer.keywords, rest], context: rest });
  offer.name = own ?? (isToggle ? i18n.t('row.select') : key);
  offer.title = offer.name === key ? key : `${offer.name} · ${isToggle ? key : briefTitle(texts)}`;
}
