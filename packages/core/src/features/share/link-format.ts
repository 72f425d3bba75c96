import lzString from 'lz-string';
import { checksum } from '../../kernel/checksum.js';
import { CtrlKError, isText } from '../../kernel/errors.js';
import type { I18n } from '../../kernel/i18n.js';
import { isSafeData } from '../../kernel/safe-data.js';
import { isRecord } from '../../kernel/values.js';
import type { ViewState } from '../../kernel/view-state.js';

export interface LinkInfo {
  name: string;
  description: string;
  /** When it was made, in ISO 8601. */
  date: string;
}

export interface LinkContent extends LinkInfo {
  state: ViewState;
  /** Where it was made, without the origin, since a sign-in page takes the link's own address away. */
  address?: string;
}

const VERSION = 1;
/** Both are bounded: lz-string can make millions of characters out of a few thousand. */
const MAX_CODE_LENGTH = 8000;
export const MAX_STATE_LENGTH = 100_000;
const CHECK_LENGTH = 7;

type Problem = 'cut' | 'altered' | 'newer' | 'too-large';

function refuse(problem: Problem, i18n: I18n): never {
  throw new CtrlKError(`link-${problem}`, i18n.t(`link.${problem}`));
}

/**
 * `<version>.<payload length>.<payload>.<checksum>`: only characters that need no escaping, and a
 * letter or digit last, since chat tools drop trailing punctuation.
 */
export function encodeLink(
  { name, description, date, state, address }: LinkContent,
  i18n: I18n,
): string {
  const parts = [
    name,
    description,
    Math.floor(Date.parse(date) / 1000),
    state,
    ...(address ? [address] : []),
  ];
  const json = JSON.stringify(parts);
  if (json.length > MAX_STATE_LENGTH || !isSafeData(parts)) refuse('too-large', i18n);
  const payload = lzString.compressToEncodedURIComponent(json).replace(/\+/g, '_');
  const body = `${VERSION}.${payload.length}.${payload}`;
  const code = `${body}.${checksum(body)}`;
  return code.length > MAX_CODE_LENGTH ? refuse('too-large', i18n) : code;
}

/** Whatever follows the checksum is taken for punctuation that a chat tool added. */
export function decodeLink(code: string, i18n: I18n): LinkContent {
  const [head, version, length] =
    /^(\d{1,4})\.(?:(\d{1,9})\.)?/.exec(code) ??
    refuse(/^\d*$/.test(code) ? 'cut' : 'altered', i18n);
  if (Number(version) > VERSION) refuse('newer', i18n);
  const bodyEnd = head.length + Number(length ?? 0);
  const end = bodyEnd + 1 + CHECK_LENGTH;
  if (end > MAX_CODE_LENGTH || code.length > MAX_CODE_LENGTH * 2) refuse('too-large', i18n);
  const body = code.slice(0, bodyEnd);
  if (code.slice(bodyEnd, end) !== `.${checksum(body)}`) {
    const hasItsEnd = /\.[\da-z]{7}[._-]*$/.test(code.slice(head.length));
    refuse(code.length < end && !hasItsEnd ? 'cut' : 'altered', i18n);
  }

  const payload = body.slice(head.length).replace(/_/g, '+');
  const json = tryOr('', () => lzString.decompressFromEncodedURIComponent(payload) ?? '');
  if (json.length > MAX_STATE_LENGTH) refuse('too-large', i18n);
  const parts = tryOr<unknown>(null, () => JSON.parse(json));
  const [name, description, seconds, state, address] =
    Array.isArray(parts) && isSafeData(parts) ? (parts as unknown[]) : [];
  const date = tryOr('', () => new Date((seconds as number) * 1000).toISOString());
  if (typeof name !== 'string' || typeof description !== 'string' || !date || !isRecord(state))
    refuse('altered', i18n);
  return { name, description, date, state, ...(isText(address) && { address }) };
}

function tryOr<T>(fallback: T, task: () => T): T {
  try {
    return task();
  } catch {
    return fallback;
  }
}
