import { isText } from '../../kernel/errors.js';
import { isRecord } from '../../kernel/values.js';
import type { GivenSigns, SelectorSigns } from '../../signs/layer.js';

/** The address of every record of a kind. */
export interface RecordShape {
  /** What one is called: `Ticket`. */
  title: string;
  /** How a user writes its key: `T-{number}`. */
  pattern: string;
  address: string;
}

/** A search of the app: an address with `{text}` in it, or that of a screen and the box there. */
export interface SearchPlace {
  title: string;
  address: string;
  box?: string;
  /** What is typed there: `Number: {text}`. */
  syntax?: string;
}

/** What a profile says of all screens, or of some. */
export interface ProfilePart extends Partial<GivenSigns> {
  /** It applies while the path, with a router's hash, fits this. `*` stands for any text. */
  screen?: string;
  /** It applies while the page has an element that matches this. */
  when?: string;
  signs?: Partial<Record<keyof SelectorSigns, string[]>>;
  /** What is no such thing, though CtrlK takes it for one. */
  except?: Partial<Record<keyof SelectorSigns, string[]>>;
  /** The names of an address's parameters that say which screen it is, and of those that must be kept. */
  params?: { screen?: string[]; keep?: string[] };
  /** By command id. */
  keys?: Record<string, string>;
  records?: RecordShape[];
  searches?: SearchPlace[];
}

/** What is known of one app, as data. */
export interface Profile extends ProfilePart {
  format: 'ctrlk-profile';
  version: 1;
  name: string;
  screens?: ProfilePart[];
  /** The names of the team's profiles that apply without the user's word. */
  teamProfiles?: string[];
}

export const MAX_PROFILE_LENGTH = 100_000;

/** Its entries may still be wrong. */
export function isProfile(data: unknown): data is Profile {
  return (
    isRecord(data) &&
    data.format === 'ctrlk-profile' &&
    data.version === 1 &&
    isText(data.name) &&
    JSON.stringify(data).length <= MAX_PROFILE_LENGTH
  );
}
