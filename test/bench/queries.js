import { seededRandom } from './titles.js';

const segmenter = new Intl.Segmenter('ja', { granularity: 'word' });
const plain = (text) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();

function wordsOf(text) {
  if (!/[\u3040-\u9fff]/.test(text)) return text.match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...segmenter.segment(text)].filter((part) => part.isWordLike).map((part) => part.segment);
}

function isWithinOneEdit(a, b) {
  if (Math.abs(a.length - b.length) > 1) return false;
  let [head, tail] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (head < shorter && a[head] === b[head]) head++;
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [restA, restB] = [a, b].map((text) => text.slice(head, text.length - tail));
  return (
    (restA.length < 2 && restB.length < 2) || (restA.length === 2 && restB === restA[1] + restA[0])
  );
}

function slip(text, random) {
  const at = 1 + random(text.length - 2);
  const letter = text[random(text.length)];
  const middles = ['', letter, letter + text[at]];
  const kind = random(4);
  if (kind === 3) return text.slice(0, at) + text[at + 1] + text[at] + text.slice(at + 2);
  return text.slice(0, at) + middles[kind] + text.slice(at + 1);
}

function startInTurn(stems, words) {
  return (
    words.reduce(
      (found, word) => found + Number(found < stems.length && word.startsWith(stems[found])),
      0,
    ) === stems.length
  );
}

/** For each kind: how a query is made from a title, and which titles it could as well mean. */
const KINDS = {
  whole: {
    make: ({ title }) => title.toLowerCase(),
    fits: (query, { words }) =>
      query.words.length === words.length && query.words.every((word, at) => word === words[at]),
  },
  start: {
    make: ({ title }) =>
      title.length > 5 &&
      title
        .toLowerCase()
        .slice(0, Math.ceil(title.length * 0.7))
        .trim(),
    fits: (query, { text }) => text.startsWith(query.text),
  },
  stems: {
    make: ({ words }) =>
      words.length > 1 &&
      words
        .slice(0, 4)
        .map((word) => word.slice(0, 3))
        .join(' '),
    fits: (query, { words }) => startInTurn(query.parts, words),
  },
  initials: {
    make: ({ words, initials }) => words.length > 2 && initials,
    fits: (query, { initials }) => initials === query.text,
  },
  reordered: {
    make: ({ words }) => words.length > 1 && [...words.slice(1), words[0]].join(' '),
    fits: (query, { words }) => query.parts.every((word) => words.includes(word)),
  },
  slip: {
    make: ({ text }, random) => text.length > 5 && slip(text, random),
    fits: (query, { text }) => isWithinOneEdit(query.text, text),
  },
  unaccented: {
    make: ({ title, text }) => text !== title.toLowerCase() && text,
    fits: (query, { text }) => text === query.text,
  },
};

/**
 * Up to `count` queries of each kind. A query is kept when just one title fits it in that way,
 * and no other title starts with it. Nothing here uses the ranker's own code.
 */
export function makeQueries(titles, count) {
  const random = seededRandom(11);
  const describe = (title) => {
    const text = plain(title);
    const words = wordsOf(text);
    return {
      title,
      text,
      words,
      parts: text.split(' '),
      initials: words.map((word) => word[0]).join(''),
    };
  };
  const described = titles.map(describe);
  const queriesOf = ([kind, { make, fits }]) => {
    const queries = new Map();
    for (let tries = 0; tries < count * 30 && queries.size < count; tries++) {
      const meant = described[random(described.length)];
      const query = make(meant, random);
      if (!query) continue;
      const typed = describe(query);
      const isRival = (other) =>
        fits(typed, other) || (kind !== 'whole' && other.text.startsWith(typed.text));
      if (!described.some((other) => other !== meant && isRival(other)))
        queries.set(query, { query, title: meant.title });
    }
    return [kind, [...queries.values()]];
  };
  return Object.fromEntries(
    Object.entries(KINDS)
      .map(queriesOf)
      .filter(([, queries]) => queries.length >= count / 4),
  );
}
