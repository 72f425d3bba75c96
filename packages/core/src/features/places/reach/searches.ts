import type { Context } from '../../../instance/context.js';
import { placeOf } from '../../../page/screens/address.js';
import { addressToKeep } from '../../../page/screens/revisit.js';
import type { SearchPlace } from '../../../services/profiles/profile.js';
import { profilesOf } from '../../../services/profiles/profiles.js';
import { memoryOf } from '../memory.js';
import { keyShapeOf, waysInOf, type SeenSearch } from './ways-in.js';

/** Where to look for a text, the likeliest first: a list whose keys are written so, this screen's, a profile's, the app's own. */
export function searchesFor(context: Context, text: string): SearchPlace[] {
  const shape = keyShapeOf(text);
  const given = profilesOf(context).active.flatMap(({ searches }) => searches);
  const linked = new Map(
    memoryOf(context)
      .navigation.list()
      .flatMap(([, { links }]) => links.map(([address = '', name]) => [address, name] as const)),
  );
  // What is stored is checked again, since any script of the site can write there.
  const seen = waysInOf(context)
    .searches.list()
    .map(([, each]) => ({
      ...each,
      title: each.title && (linked.get(placeOf(each.address)) ?? each.title),
    }))
    .filter(({ address }) => addressToKeep(address) && /^\/(?![/\\\s])/.test(address))
    .filter(({ address }) => !given.some((each) => listOf(each.address) === listOf(address)));
  const rankOf = (search: Partial<SeenSearch> & SearchPlace): number => {
    const isHere = !search.isOfApp && isAtOrUnder(placeOf(search.address), placeOf());
    const isAlike = shape && search.keys && withAnyWord(search.keys) === withAnyWord(shape);
    return [
      shape && search.keys === shape,
      isHere && isAlike,
      isAlike,
      isHere,
      given.includes(search),
      search.isOfApp,
      true,
    ].findIndex(Boolean);
  };
  return [...given, ...seen].sort((a, b) => rankOf(a) - rankOf(b));
}

/** `fir-44` is written much as `alder-01` is. */
const withAnyWord = (shape: string): string => shape.replace(/\p{L}+/gu, 'a');

const listOf = (address: string): string => address.split('?')[0] as string;

/** A list may ask for its results at an address of their own, one step down. */
const isAtOrUnder = (place: string, list: string): boolean =>
  place === list || (list !== '/' && place.replace(/[^/]+\/?$/, '') === list.replace(/\/?$/, '/'));
