// The first order is made from left to right, so what comes late gets what is left. This takes each
// piece out again, and puts it where the most of its runs are within gzip's reach of their like.

const PASSES = 20;
/** A piece is tried beside this many of those that it has most in common with. */
const KIN = 100;
/** A run that is in more pieces than this is always within reach. */
const COMMON = 150;
/** Distances are counted in steps of two to this power. */
const STEP_BITS = 6;
/** The nearest repeat is worth this much more than a far one. */
const NEAR = 0.9;

/** By its distance, the worth of a repeat. It is measured between the pieces' middles, so the window's edge is soft. */
const WORTHS = Float64Array.from({ length: 33_500 >> STEP_BITS }, (_, step) => {
  const distance = (step + 1) << STEP_BITS;
  const nearness = Math.max(0, 1 - Math.sqrt(Math.sqrt(distance / 32_768)));
  return Math.min(1, (33_500 - distance) / 3_000) * (1 + NEAR * nearness);
});
const worthAt = (distance) =>
  distance >> STEP_BITS < WORTHS.length ? WORTHS[distance >> STEP_BITS] : 0;

/** Runs that have the same holders count as one `bond`, with their number as its weight. */
function bondsOf(pieces) {
  const bonds = new Map();
  for (const { holders } of new Set(pieces.flatMap(({ runs }) => runs))) {
    if (holders.length < 2 || holders.length > COMMON) continue;
    const members = holders.map(({ place }) => place);
    const key = members.join();
    if (!bonds.has(key)) bonds.set(key, { members, weight: 0 });
    bonds.get(key).weight++;
  }
  return bonds.values();
}

function kinOf({ place, bonds }, pieces) {
  const shared = new Float64Array(pieces.length);
  for (const { members, weight } of bonds)
    for (const member of members) if (member !== place) shared[member] += weight / members.length;
  return pieces
    .filter((each) => shared[each.place] > 0)
    .sort((a, b) => shared[b.place] - shared[a.place])
    .slice(0, KIN);
}

/** The places in the order at which a piece is tried: beside its kin, as far as what it needs and what needs it allow. */
function placesFor({ place, kin, needs, users }, count) {
  const first = Math.max(0, ...needs.map((each) => each.place + 1));
  const last = Math.min(count, ...users.map((each) => each.place));
  const beside = kin.flatMap((each) => [each.place, each.place + 1]);
  const allowed = beside.map((each) => Math.max(first, Math.min(last, each)));
  return [...new Set([place, ...allowed])]
    .filter((each) => each !== place + 1)
    .sort((a, b) => a - b);
}

const others = new Int32Array(COMMON);

/** What the piece's bonds are worth if it begins at each of these rising offsets of a text without it. */
function worthsOf({ id, bonds, text: { length } }, offsets, middles) {
  const worths = new Float64Array(offsets.length);
  for (const { members, weight } of bonds) {
    let count = 0;
    for (const member of members) {
      if (member === id) continue;
      const middle = middles[member] - (middles[member] > middles[id] ? length : 0);
      let to = count++;
      for (; to > 0 && others[to - 1] > middle; to--) others[to] = others[to - 1];
      others[to] = middle;
    }
    for (let at = 0, next = 0; at < offsets.length; at++) {
      while (next < count && others[next] < offsets[at]) next++;
      const before = next > 0 ? offsets[at] - others[next - 1] : 1e8;
      const after = next < count ? others[next] - offsets[at] : 1e8;
      const half = length >> 1;
      worths[at] +=
        weight * (worthAt(before + half) + worthAt(after + half) - worthAt(before + after));
    }
  }
  return worths;
}

/** The pieces, which have their `runs` and are in an order that meets their `needs`, in a better such order. */
export function refined(pieces) {
  const order = [...pieces];
  const starts = new Int32Array(order.length + 1);
  const middles = new Int32Array(order.length);
  const layOut = () =>
    order.forEach((piece, place) => {
      piece.place = place;
      starts[place + 1] = starts[place] + piece.text.length;
      middles[piece.id] = (starts[place] + starts[place + 1]) >> 1;
    });
  pieces.forEach((piece, id) => Object.assign(piece, { id, bonds: [], users: [] }));
  layOut();
  for (const bond of bondsOf(pieces)) for (const id of bond.members) pieces[id].bonds.push(bond);
  for (const piece of pieces) {
    piece.kin = kinOf(piece, pieces);
    for (const needed of piece.needs) needed.users.push(piece);
  }

  for (let pass = 0; pass < PASSES; pass++)
    for (const piece of pieces) {
      const from = piece.place;
      const places = placesFor(piece, order.length);
      const offsets = places.map((place) => starts[place] - (place > from ? piece.text.length : 0));
      const worths = worthsOf(piece, offsets, middles);
      const best = worths.indexOf(Math.max(...worths));
      if (worths[best] <= worths[places.indexOf(from)]) continue;
      order.splice(from, 1);
      order.splice(places[best] - (places[best] > from ? 1 : 0), 0, piece);
      layOut();
    }
  return order;
}
