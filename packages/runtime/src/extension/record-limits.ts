/** As much as a browser gives a site's `localStorage`, in characters. */
const MOST_FOR_A_SITE = 5 * 2 ** 20;

export const isRecordKey = (key: unknown): key is string =>
  typeof key === 'string' && key.startsWith('ctrlk:');

/** Whether a site that has these records may write this one. What frees room is always let through. */
export function hasRoom(records: Map<string, string>, key: string, value: string): boolean {
  if (value.length <= (records.get(key)?.length ?? -1)) return true;
  let size = key.length + value.length;
  for (const [other, text] of records) if (other !== key) size += other.length + text.length;
  return size <= MOST_FOR_A_SITE;
}
