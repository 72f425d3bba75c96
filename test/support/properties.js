import fc from 'fast-check';

/** Checks a property from a fixed seed. `npm run test:fuzz` runs it ten times as long, from `SEED` or a new one. */
export function check(property, runs = 200) {
  const isLong = process.env.SUITE === 'fuzz';
  const seed = Number(process.env.SEED ?? (isLong ? Date.now() : 1));
  return fc.assert(property, { seed, numRuns: isLong ? runs * 10 : runs });
}

/** Any text, with NULs and halves of surrogate pairs. */
export const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'a%#:$ \n\0"\\', '\ud83d', '\ude00') }),
);

export const anyJson = fc.oneof(
  fc.constantFrom(
    null,
    true,
    0,
    -1,
    0.5,
    1e308,
    '',
    ' ',
    [],
    {},
    [null],
    [[]],
    // It throws when it is turned into a text or a number.
    { toString: '' },
    '__proto__',
    'constructor',
  ),
  anyText,
  fc.jsonValue({ maxDepth: 2 }),
);

function pathsIn(value, path = []) {
  const inner = typeof value === 'object' && value ? Object.entries(value) : [];
  return [path, ...inner.flatMap(([key, each]) => pathsIn(each, [...path, key]))];
}

/** A good sample with one part replaced or left out, which gets further into a parser than noise does. */
export function damaged(sample) {
  const replacement = fc.option(anyJson, { nil: undefined });
  return fc.tuple(fc.constantFrom(...pathsIn(sample)), replacement).map(([path, value]) => {
    const holder = { root: structuredClone(sample) };
    const keys = ['root', ...path];
    const last = keys.pop();
    keys.reduce((inner, key) => inner[key], holder)[last] = value;
    return JSON.parse(JSON.stringify(holder)).root ?? null;
  });
}

/** A good text with a stretch cut out, replaced, or cut off. */
export function garbled(text) {
  const length = fc.oneof(fc.nat(3), fc.constant(text.length));
  return fc
    .tuple(fc.nat(text.length), length, fc.oneof(fc.constant(''), anyText))
    .map(([at, cut, inserted]) => text.slice(0, at) + inserted + text.slice(at + cut));
}

export function nestedObject(depth) {
  return JSON.parse(`${'{"a":'.repeat(depth - 1)}{}${'}'.repeat(depth - 1)}`);
}
