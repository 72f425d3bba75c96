/** The known name that shares the most pairs of letters with a mistyped one. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const pairsOf = (text: string): Set<string> =>
    new Set(Array.from(` ${text}`, (_, at) => ` ${text} `.slice(at, at + 2).toLowerCase()));
  const pairs = pairsOf(name);
  const likeness = (other: string): number => {
    const otherPairs = pairsOf(other);
    return (
      [...pairs].filter((pair) => otherPairs.has(pair)).length / (pairs.size + otherPairs.size)
    );
  };
  return [...known].sort((a, b) => likeness(b) - likeness(a))[0];
}
