import { isText } from '../../kernel/errors.js';
import { isRecord } from '../../kernel/values.js';
import { isShortcut } from '../../keys/parse.js';
import { addressToKeep } from '../../page/screens/revisit.js';
import { BUILT_IN_LAYERS } from '../../signs/built-in.js';
import { CREDENTIAL } from '../../signs/credentials.js';
import type { SignLayer } from '../../signs/layer.js';
import type { Profile, ProfilePart, RecordShape, SearchPlace } from './profile.js';

/** A part's entries that are right. */
export interface SoundPart extends Pick<ProfilePart, 'screen' | 'when'> {
  layer: SignLayer;
  isBuiltIn?: boolean;
  keys: [commandId: string, shortcut: string][];
  records: RecordShape[];
  searches: SearchPlace[];
}

/** What is private or destroys stays so, and words decide the other two. */
const NO_EXCEPTION = /^(private|destroys|nextPage|previousPage)$/;

function parses(selector: string): boolean {
  try {
    document.createDocumentFragment().querySelector(selector);
    return true;
  } catch {
    return false;
  }
}

/** A browser closes an open bracket at a selector's end, and there it would swallow the selectors after it. */
function isSelector(text: unknown): text is string {
  return isText(text) && parses(`:not(${text})`) && parses(`${text}, a`) && !parses(`${text})`);
}

function isSign(name: string): boolean {
  return BUILT_IN_LAYERS.some(({ selectors = {} }) => Object.hasOwn(selectors, name));
}

/** Of this origin, and going there does nothing. */
function leadsHere(entry: unknown): entry is Record<string, unknown> {
  const { title, address } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
  return (
    isText(title) &&
    isText(address) &&
    /^\/(?![/\\\s])/.test(address) &&
    Boolean(addressToKeep(address))
  );
}

/** Gives each part of a profile without its wrong entries, which `skip` is told of. */
export function readProfile(profile: Profile, skip: (entry: unknown) => void): SoundPart[] {
  const sound = <T>(all: T | T[] | undefined, isRight: (entry: T) => unknown): T[] =>
    ([all ?? []].flat() as T[]).filter((entry) => isRight(entry) || skip(entry));
  const pairs = <T>(
    all: Partial<Record<string, T>> | undefined,
    isRight: (key: string, value: T) => unknown,
  ): [string, T][] =>
    (Object.entries(all ?? {}) as [string, T][]).filter(
      ([key, value]) => isRight(key, value) || skip({ [key]: value }),
    );
  const texts = (all: unknown, isRight: (text: unknown) => boolean): Record<string, string> =>
    Object.fromEntries(
      pairs(all as Record<string, string>, (key, text) => isSelector(key) && isRight(text)),
    );
  const selectors = (
    all: ProfilePart['signs'],
    isAllowed: (name: string) => unknown,
  ): Record<string, string> =>
    Object.fromEntries(
      pairs(all, (name) => isSign(name) && isAllowed(name)).map(([name, list]) => [
        name,
        sound(list, isSelector).join(),
      ]),
    );
  const anyOf = (names: string[] | undefined): string | undefined => {
    const plain = sound(names, (name) => /^[\w-]+$/.test(name) && !CREDENTIAL.test(name));
    return plain.length ? `^(?:${plain.join('|')})$` : undefined;
  };
  const isPart = (part: ProfilePart): boolean =>
    isRecord(part) && isText(part.screen ?? '*') && isSelector(part.when ?? '*');

  return sound<ProfilePart>([profile, ...[profile.screens ?? []].flat()], isPart).map((part) => {
    // The built-in sign of that name holds what only may be a failure.
    const { failure, ...signs } = selectors(part.signs, Boolean);
    // A profile may name the box that holds a menu with its title.
    signs.menu &&= `${signs.menu}, :is(${signs.menu}) > :not(li, a, button):nth-child(2):last-child`;
    const listParam = anyOf(part.params?.screen);
    return {
      screen: part.screen,
      when: part.when,
      layer: {
        selectors: { refusal: failure, ...signs },
        words: { listParam },
        except: {
          ...selectors(part.except, (name) => !NO_EXCEPTION.test(name)),
          actionParam: listParam,
          oneTimeParam: anyOf(part.params?.keep),
        },
        names: texts(part.names, isText),
        openers: texts(part.openers, isSelector),
        searchSyntax: texts(part.searchSyntax, isText),
      },
      keys: pairs(part.keys, (id, shortcut) => isText(id) && isShortcut(shortcut)),
      records: sound(
        part.records,
        (each) =>
          leadsHere(each) &&
          [each.pattern, each.address].every((text) => isText(text) && text.includes('{number}')),
      ),
      searches: sound(
        part.searches,
        (each) => leadsHere(each) && (each.address.includes('{text}') || isSelector(each.box)),
      ),
    };
  });
}
