import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { looksLikeKey } from '../../../page/records/record.js';
import { untilStill } from '../../../page/settling/settle.js';
import { Stopped } from '../run/stops.js';

/** The rows or results among which a line's record is looked for. */
export interface Search<Match> {
  /** One for each record that the key names. */
  matches(): Match[];
  /** Changes while the page is still narrowing them down. */
  look(): string;
  hasMorePages(): unknown;
  /** It may have more pages, without saying how many. */
  hasPager?(): unknown;
}

/** Waits for the one match of a line's key, and stops the line if there is none or may be another. */
export async function onlyMatch<Match>(
  { i18n, options }: Context,
  lifetime: Lifetime,
  key: string,
  search: Search<Match>,
): Promise<Match> {
  await waitFor(lifetime, options.macroTimeout, () => search.matches().length);
  await untilStill(lifetime, search.look);
  const [match, another] = search.matches();
  if (!match) {
    const reason =
      search.hasMorePages() || search.hasPager?.() ? 'table.notOnPage' : 'table.noRecord';
    throw new Stopped('failed', i18n.t(reason, { value: key }));
  }
  // A name, unlike a number, may come again on another page.
  if (another ?? (search.hasMorePages() && !looksLikeKey(key)))
    throw new Stopped('failed', i18n.t('table.severalRecords', { value: key }));
  return match;
}
