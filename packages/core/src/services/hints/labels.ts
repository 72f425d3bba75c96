/** Easy to reach, and home row first. */
const LETTERS = [...'fjdkslaghrueiwovncm'];

/** Labels of one length, so that none starts another. What has a label keeps it while that length will do. */
export function assignLabels<T>(
  items: readonly T[],
  before: ReadonlyMap<T, string>,
): Map<T, string> {
  const [known = ''] = before.values();
  let labels = LETTERS;
  while (labels.length < items.length || (labels[0] as string).length < known.length)
    labels = labels.flatMap((start) => LETTERS.map((letter) => start + letter));
  const kept = labels[0]?.length === known.length ? before : new Map<T, string>();
  const taken = new Set(items.map((item) => kept.get(item)));
  const free = labels.filter((label) => !taken.has(label));
  return new Map(items.map((item) => [item, kept.get(item) ?? (free.shift() as string)]));
}
