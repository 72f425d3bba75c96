import { decodeUnicode } from '../../kernel/decode-unicode.js';
import { CtrlKError, messageOf } from '../../kernel/errors.js';
import type { I18n, MessageValues } from '../../kernel/i18n.js';
import { isSafeData } from '../../kernel/safe-data.js';
import { isRecord } from '../../kernel/values.js';
import type { UserDataSection } from '../../services/user-data.js';

const FORMAT = 'ctrlk';
const VERSION = 1;
const MAX_MEGABYTES = 5;
export const MAX_FILE_SIZE = MAX_MEGABYTES * 1_000_000;

type Sections = ReadonlyMap<string, UserDataSection>;
type Cause =
  | 'empty'
  | 'tooLarge'
  | 'encoding'
  | 'notJson'
  | 'notOurs'
  | 'newer'
  | 'wrongSection'
  | 'wrongEntry';

export function refusal(i18n: I18n, cause: Cause, values?: MessageValues): CtrlKError {
  return new CtrlKError(
    'invalid-file',
    i18n.t(`import.${cause}`, { megabytes: MAX_MEGABYTES, ...values }),
  );
}

export function writeUserFile(sections: Sections): string {
  const parts = Array.from(sections, ([name, section]) => [name, section.read()]);
  return JSON.stringify(
    { format: FORMAT, version: VERSION, ...Object.fromEntries(parts) },
    null,
    2,
  );
}

/** Checks the whole file before it writes anything. Returns how many entries it wrote. */
export function readUserFile(
  given: string | ArrayBuffer | ArrayBufferView,
  sections: Sections,
  i18n: I18n,
): number {
  const file = parse(given, i18n);
  const writes = [...sections].flatMap(([name, section]) => {
    const entries = file[name] ?? {};
    if (!isRecord(entries)) throw refusal(i18n, 'wrongSection', { section: name });
    return Object.entries(entries).map(([entry, value]) => {
      if (!isSafeData(value) || !section.isValid(value, entry))
        throw refusal(i18n, 'wrongEntry', { section: name, entry: entry.trim().slice(0, 80) });
      return () => section.write(value, entry);
    });
  });
  for (const write of writes) write();
  return writes.length;
}

function parse(given: string | ArrayBuffer | ArrayBufferView, i18n: I18n): Record<string, unknown> {
  const size = typeof given === 'string' ? given.length : given?.byteLength;
  if (size === undefined)
    throw new CtrlKError('invalid-argument', 'import() needs the text of the file, or its bytes.');
  if (size > MAX_FILE_SIZE) throw refusal(i18n, 'tooLarge');
  // `trim` takes a byte-order mark too.
  const text = (typeof given === 'string' ? repaired(given) : decodeUnicode(given))?.trim();
  if (text === undefined) throw refusal(i18n, 'encoding');
  if (!text) throw refusal(i18n, 'empty');
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw refusal(i18n, 'notJson', { reason: messageOf(error) });
  }
  if (
    !isRecord(file) ||
    file.format !== FORMAT ||
    !Number.isInteger(file.version) ||
    (file.version as number) < 1
  )
    throw refusal(i18n, 'notOurs');
  if ((file.version as number) > VERSION) throw refusal(i18n, 'newer');
  return file;
}

/** UTF-16 that was read as UTF-8 can be put right only while it is all ASCII. */
function repaired(text: string): string | undefined {
  if (!text.includes('\0')) return text;
  const units = text.replace(/^\ufffd{2}/, '');
  const plain = units.split('\0').join('');
  return plain.length * 2 === units.length && !plain.includes('\ufffd') ? plain : undefined;
}
