import type { Plugin } from '../../../instance/plugin.js';
import type { Command } from '../../../kernel/command.js';
import { slug } from '../../../page/ids/id.js';
import { tidy } from '../../../page/names/text.js';
import { holdsSecret } from '../../../page/privacy.js';
import { shapesIn, type LearntShape } from '../../../page/records/address-shapes.js';
import { addressToKeep, asksForPassword } from '../../../page/screens/revisit.js';
import { sharedTexts } from '../../../services/messages.js';
import type { RecordShape } from '../../../services/profiles/profile.js';
import { profilesOf } from '../../../services/profiles/profiles.js';
import { numberIn, offerRecords } from '../../../services/profiles/record-offers.js';
import { says } from '../../../signs/table.js';
import { memoryOf } from '../memory.js';
import { reachTexts } from './messages.js';
import { noteWaysIn } from './note-ways-in.js';
import { searchErrands } from './search-errand.js';
import { searchesFor } from './searches.js';
import { waysInOf } from './ways-in.js';

export { waysIn } from './note-ways-in.js';

declare module '../../../kernel/options.js' {
  interface Options {
    reach: boolean;
  }
}

const texts = /* @__PURE__ */ Object.assign({}, sharedTexts, reachTexts);
const ICON = 'M11 4a7 7 0 100 14 7 7 0 000-14M20 20l-4-4';
const MOST_OFFERED = 3;
const SHORTEST_SEARCH = 2;

/** Has the palette offer records that no screen has shown: by their number, or through the app's own search. */
export const reach: Plugin<'reach', void> = {
  name: 'reach',
  messages: texts,
  start(context, lifetime) {
    const { bus, hooks, i18n } = context;
    const search = searchErrands(context, lifetime);
    /** What is known stays the same while the palette is open. */
    let known: { shapes: LearntShape[] } | undefined;
    lifetime.add(bus.watch('palette:closed', () => (known = undefined)));
    const shapesNow = (): LearntShape[] => {
      if (known) return known.shapes;
      noteWaysIn(context);
      const visits = memoryOf(context).visits.list();
      const all = [
        ...shapesIn(
          visits.map(([address, { title, heading }]) => [address, `${title} ${heading}`]),
        ),
        ...waysInOf(context)
          .shapes.list()
          .map(([, shape]) => shape),
      ];
      const given = profilesOf(context).active.flatMap(({ records }) => records);
      const isNew = ({ address }: RecordShape, at: number): boolean =>
        ![...given, ...all.slice(0, at)].some((other) => other.address === address);
      const isSound = ({ address, pattern = '' }: RecordShape): unknown =>
        /^\/(?![/\\\s])/.test(address) && addressToKeep(address) && pattern.includes('{number}');
      const isForm = ({ address }: RecordShape): number => Number(says('edits', address));
      const shapes = all
        .filter(isNew)
        .filter(isSound)
        .sort((a, b) => isForm(a) - isForm(b));
      return (known = { shapes: asksForPassword() ? [] : shapes }).shapes;
    };
    offerRecords(context, lifetime, (query) =>
      shapesNow()
        .flatMap((shape) => {
          const number = numberIn(query, shape);
          const zeros = '0'.repeat(Math.max(0, (shape.digits ?? 0) - (number?.length ?? 0)));
          return number
            ? { ...shape, address: shape.address.replace('{number}', `${zeros}$&`) }
            : [];
        })
        .slice(0, MOST_OFFERED),
    );
    // A recording would get neither the search nor the row that it opens.
    let isRecording = false;
    lifetime.add(bus.watch('macro:recording-started', () => (isRecording = true)));
    lifetime.add(bus.watch('macro:recording-stopped', () => (isRecording = false)));
    const offerSearches = (offers: Command[], { query }: { query: string }): Command[] => {
      const text = tidy(query, Infinity);
      if (isRecording || text.length < SHORTEST_SEARCH || holdsSecret(text) || asksForPassword())
        return offers;
      shapesNow();
      const places = searchesFor(context, text).slice(0, MOST_OFFERED);
      return [
        ...offers,
        ...places.map((place) => ({
          id: `search:${place.address}`,
          title: i18n.t(place.title ? 'reach.searchList' : 'reach.searchApp', {
            title: place.title,
            text,
          }),
          icon: ICON,
          transient: true,
          execute: () => search(place, text),
        })),
      ];
    };
    lifetime.add(hooks.add('palette:offers', offerSearches));
    // A name may happen to fit a command's initials, so the likeliest search then comes second.
    const withSearch = (results: Command[], given: { query: string }): Command[] => {
      const start = `-${slug(given.query)}`;
      const [first] = results;
      const isByChance =
        first?.builtIn && !`-${slug(first.title)}`.includes(start) && /^\S{3,}$/.test(given.query);
      const own = isByChance ? offerSearches([], given).slice(0, 1) : [];
      return own.length && first ? [first, ...own, ...results.slice(1)] : results;
    };
    lifetime.add(hooks.add('palette:results', withSearch));
  },
};
