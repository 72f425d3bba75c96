import { asOwnInput } from '../../../dom/own-input.js';
import { press } from '../../../dom/press.js';
import { queryAll } from '../../../dom/roots.js';
import { pressKey, typeText } from '../../../dom/typing.js';
import { unshadowed } from '../../../dom/unshadowed.js';
import { isRendered } from '../../../dom/visibility.js';
import { whenParsed } from '../../../dom/when-parsed.js';
import type { Context } from '../../../instance/context.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { isListOf, isRecord } from '../../../kernel/values.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { isSameText, textsOfCell } from '../../../page/records/named-by.js';
import { dataRowOf, ROW } from '../../../page/records/rows.js';
import { placeOf } from '../../../page/screens/address.js';
import { addressOf, isActionName } from '../../../page/screens/links.js';
import { addressToKeep } from '../../../page/screens/revisit.js';
import { textOf } from '../../../page/names/text.js';
import { untilStill } from '../../../page/settling/settle.js';
import { leaveUnlessUnsaved } from '../../../services/go-to-screen.js';
import type { SearchPlace } from '../../../services/profiles/profile.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { tabStore } from '../../../services/tab-store.js';
import { says } from '../../../signs/table.js';
import { reveal } from '../../../widgets/sections.js';

/** The page that a search leads to has loaded by then. */
const ARRIVAL_MS = 30_000;

interface Errand {
  text: string;
  at: number;
  /** The screen where it goes on, and what is yet to be typed into which box. */
  place: string;
  box?: string;
  typed?: string;
}

/** Returns how to search the app for a text. When exactly one row then has that name, it is opened. */
export function searchErrands(
  context: Context,
  outer: Lifetime,
): (search: SearchPlace, text: string) => void {
  const { commands, i18n, options, ui } = context;
  const stored = tabStore(context).collection({
    name: 'search-errand',
    version: 1,
    background: true,
    isValid: (data): data is Errand =>
      isRecord(data) &&
      isListOf([data.text, data.place, data.box ?? '', data.typed ?? ''], 'string'),
  });
  const underWay = new Lifetime();
  outer.add(() => underWay.end());
  const all = (selector: string): HTMLElement[] =>
    queryAll(pageWatcherOf(context).roots(), selector);
  const shown = (selector: string): HTMLElement[] => all(selector).filter(isRendered);
  const rows = (): HTMLElement[] => shown(ROW).filter((row) => dataRowOf(row) === row);
  const rowsNow = (): string => String(rows().map((row) => row.textContent));

  async function carryOut(errand: Errand): Promise<void> {
    const { text, box, typed = text } = errand;
    let isWanted = true;
    underWay.end();
    underWay.add(() => (isWanted = false));
    for (const type of ['pointerdown', 'keydown'])
      underWay.listen(
        window,
        type,
        ({ isTrusted }) => {
          if (isTrusted) underWay.end();
        },
        true,
      );
    if (box) {
      // A page often listens to its box only once it has its rows.
      await waitFor(underWay, options.macroTimeout, () => all(box).length && rows().length);
      const [closed] = isWanted && !shown(box).length ? all(box) : [];
      if (closed && reveal(closed))
        await waitFor(underWay, options.macroTimeout, () => shown(box).length);
      const [input] = shown(box) as HTMLInputElement[];
      if (!isWanted) return;
      if (!input) {
        ui.notify(i18n.t('reach.noBox'), { kind: 'error' });
        return;
      }
      const before = rowsNow();
      underWay.listen(window, 'pagehide', () =>
        stored.set('last', { text, at: Date.now(), place: '' }),
      );
      input.focus();
      typeText(input, typed);
      pressKey(input, 'Enter', () => asOwnInput(() => unshadowed(input.form)?.requestSubmit()));
      await waitFor(underWay, options.macroTimeout, () => rowsNow() !== before);
    }
    const named = (): HTMLElement[] =>
      rows().filter((row) =>
        [...row.children].flatMap(textsOfCell).some((each) => isSameText(each, text)),
      );
    await waitFor(underWay, options.macroTimeout, () => named().length);
    await untilStill(underWay, rowsNow);
    const [row, another] = isWanted ? named() : [];
    underWay.end();
    if (row && !another) open(row, text);
  }

  /** By the link of that name, another of its texts, or one such as "Show", or else as the palette opens that row. */
  function open(row: HTMLElement, text: string): void {
    const links = [...row.querySelectorAll('a')].filter(
      (link) => addressOf(link) && addressToKeep(link.href),
    );
    const named = links.filter((each) => !isActionName(textOf(each)));
    const link =
      named.find((each) => isSameText(textOf(each), text)) ??
      named[0] ??
      links.find((each) => says('opens', textOf(each)));
    const command = commands
      .all()
      .find(({ id, element }) => id.startsWith('page:row:') && element && row.contains(element));
    if (link) press(link);
    else if (command) commands.run(command, 'notice');
  }

  const goOn = (): void => {
    const errand = stored.get('last');
    if (!errand) return;
    stored.delete('last');
    if (Date.now() - errand.at < ARRIVAL_MS && [placeOf(), ''].includes(errand.place))
      void carryOut(errand);
  };
  whenParsed(outer, () => outer.delay(0, goOn));
  outer.listen(window, 'hashchange', goOn);

  return ({ address, box, syntax = '{text}' }, text) => {
    const typed = syntax.replace('{text}', () => text);
    const errand = { text, at: Date.now(), place: placeOf(address), box, typed };
    if (box && errand.place === placeOf() && all(box).length) void carryOut(errand);
    else
      leaveUnlessUnsaved(context, text, () => {
        stored.set('last', { ...errand, at: Date.now() });
        location.assign(withText(address, typed));
      });
  };
}

/** A link encodes its query as the page is encoded, as the form would. */
function withText(address: string, text: string): string {
  const isInQuery = /^[^#]*\?[^#]*\{text\}/.test(address);
  const escaped = text.replace(isInQuery ? /[ -~]+/g : /.+/g, encodeURIComponent);
  return Object.assign(document.createElement('a'), {
    href: address.replace('{text}', () => escaped),
  }).href;
}
