import { checksum } from '../../kernel/checksum.js';
import { groupBy, isListOf, isRecord } from '../../kernel/values.js';
import type {
  Profile,
  ProfilePart,
  RecordShape,
  SearchPlace,
} from '../../services/profiles/profile.js';
import { sharedService } from '../../services/shared.js';

/** What the user can say of something, each with the sign that it sets, and whether it is usually one of many. */
export const MEANINGS = {
  clickable: 'some',
  name: 'one',
  menu: 'some',
  list: 'one',
  listHeader: 'one',
  record: 'many',
  recordKey: 'many',
  recordLink: 'many',
  opensOnDoubleClick: 'many',
  sortLink: 'many',
  nextPage: 'one',
  previousPage: 'one',
  total: 'one',
  searchBox: 'one',
  filterBox: 'one',
  notAList: 'one',
  field: 'some',
  notAField: 'some',
  opener: 'one',
  busy: 'some',
  success: 'some',
  failure: 'some',
  private: 'some',
  destroys: 'some',
  ignore: 'some',
} as const;

export type Meaning = keyof typeof MEANINGS;

/** One thing that the user has taught. */
export interface Lesson {
  meaning: Meaning;
  selector: string;
  /** What to call it. For a filter that is its column, and for an opener the selector of what it shows. */
  text?: string;
  /** Where a search box leads, and where the links of records do. */
  search?: SearchPlace;
  record?: RecordShape;
  /** What the user saw when pointing at it, and on which kind of screen. */
  title: string;
  screen: string;
  isOnlyThere?: boolean;
}

export function isLesson(data: unknown): data is Lesson {
  return (
    isRecord(data) &&
    Object.hasOwn(MEANINGS, String(data.meaning)) &&
    isListOf([data.selector, data.title, data.screen, data.text ?? ''], 'string')
  );
}

/** Each list's search is a lesson of its own, though their boxes look alike. */
export const idOfLesson = ({ meaning, selector, search }: Lesson): string =>
  `${meaning}-${checksum(selector + (search?.address ?? ''))}`;

export const lessonsOf = /* @__PURE__ */ sharedService('lessons', ({ storage }) =>
  storage.collection({ name: 'taught', version: 1, isValid: isLesson }),
);

function partOf(lessons: Lesson[]): ProfilePart {
  const part: ProfilePart = {};
  for (const { meaning, selector, text = '', search, record } of lessons) {
    if (search) (part.searches ??= []).push(search);
    if (record) (part.records ??= []).push(record);
    if (meaning === 'opener') (part.openers ??= {})[text] = selector;
    else if (text) (part.names ??= {})[selector] = text;
    if (meaning !== 'name' && meaning !== 'opener' && meaning !== 'recordLink')
      ((part.signs ??= {})[meaning] ??= []).push(selector);
  }
  return part;
}

export function profileOfLessons(name: string, lessons: Lesson[]): Profile {
  const limited = groupBy(
    lessons.filter(({ isOnlyThere }) => isOnlyThere),
    ({ screen }) => screen,
  );
  const screens = Array.from(limited, ([screen, own]) => ({ screen, ...partOf(own) }));
  return {
    format: 'ctrlk-profile',
    version: 1,
    name,
    ...partOf(lessons.filter(({ isOnlyThere }) => !isOnlyThere)),
    ...(screens.length > 0 && { screens }),
  };
}
