const COUNTS = [10_000, 100_000];

export async function benchSelection(measureIn) {
  const results = await measureIn('selection.page.js', { counts: COUNTS, rounds: 9 });
  const table = (valueOf) =>
    Object.fromEntries(
      Object.keys(results[0][0]).map((name) => [name, Number(valueOf(name).toFixed(2))]),
    );
  const median = (rounds, name) =>
    rounds.map((round) => round[name]).sort((a, b) => a - b)[rounds.length >> 1];
  console.log('\nSelection: medians of 9 rounds');
  console.table({
    ...Object.fromEntries(
      COUNTS.map((count, at) => [`${count} ids`, table((name) => median(results[at], name))]),
    ),
    ratio: table((name) => median(results[1], name) / median(results[0], name)),
  });
}
