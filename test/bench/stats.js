export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
export const median = (values) => quantile(values, 0.5);

/** Of several rounds that each give the same named figures, the median of each. */
export function medians(rounds) {
  return Object.fromEntries(
    Object.keys(rounds[0]).map((name) => [name, median(rounds.map((round) => round[name]))]),
  );
}

export async function repeat(count, measure) {
  const rounds = [];
  while (rounds.length < count) rounds.push(await measure());
  return rounds;
}

/** Each figure of `a` over the same of `b`. */
export function ratios(a, b) {
  return Object.fromEntries(Object.keys(a).map((name) => [name, a[name] / b[name]]));
}

/** Prints rows of named figures, to three digits. */
export function print(title, rows) {
  const short = (value) => (Number.isInteger(value) ? value : Number(value.toPrecision(3)));
  const shorten = (row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, short(value)]));
  console.log(`\n${title}`);
  console.table(
    Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, shorten(row)])),
  );
}

/** Prints each library's figures, and CtrlK's over the lowest of its peers'. */
export function printBesidePeers(title, rows, compared = Object.keys(Object.values(rows)[0])) {
  const { ctrlk, ...peers } = rows;
  const lowest = (name) => Math.min(...Object.values(peers).map((peer) => peer[name]));
  const ratio = ctrlk &&
    Object.keys(peers).length > 0 && {
      'ctrlk ÷ best peer': Object.fromEntries(
        compared.map((name) => [name, ctrlk[name] / lowest(name)]),
      ),
    };
  print(title, { ...rows, ...ratio });
}
