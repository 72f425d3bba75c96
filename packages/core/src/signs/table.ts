import { unshadowed } from '../dom/unshadowed.js';
import type { Dispose } from '../kernel/lifetime.js';
import { Registrations } from '../kernel/registrations.js';
import { entryOf, keepLast } from '../kernel/values.js';
import { BUILT_IN_LAYERS } from './built-in.js';
import { composeSelector, composeTest } from './compose.js';
import type { AttributeSigns, GivenSigns, SelectorSigns, SignLayer, WordSigns } from './layer.js';

// There is one table for the page, since its markup means the same to every instance and adapter on it.
const added = /* @__PURE__ */ new Registrations<SignLayer>();
let layers: SignLayer[] | undefined;

const layersNow = (): SignLayer[] => (layers ??= [...BUILT_IN_LAYERS, ...added.values()]);

/** Puts a layer over all that is known of the page's markup. It counts from the next reading of the page. */
export function addSigns(layer: SignLayer): Dispose {
  const remove = added.add(layer);
  layers = undefined;
  return () => {
    remove();
    layers = undefined;
  };
}

/** Wraps what is derived from signs, so that it is made again only after a layer has come or gone. */
export function fromSigns<T>(derive: (layers: readonly SignLayer[]) => T): () => T {
  const last = keepLast(derive);
  return () => last(layersNow());
}

const selectors = /* @__PURE__ */ fromSigns(() => new Map<string, string>());
const tests = /* @__PURE__ */ fromSigns(() => new Map<string, (text: string) => boolean>());
const givens = /* @__PURE__ */ fromSigns(() => new Map<string, [string, string][]>());

/** The selector of all that is such a thing. */
export function sign(name: keyof SelectorSigns): string {
  return entryOf(selectors(), name, () => composeSelector(layersNow(), name));
}

/** What the last layer that knows this element says of it. */
export function given(name: keyof GivenSigns, element: Element): string | undefined {
  const all = entryOf(givens(), name, () =>
    layersNow().flatMap((layer) => Object.entries(layer[name] ?? {})),
  );
  return all.findLast(([selector]) => unshadowed(element).matches(selector))?.[1];
}

export function says(name: keyof WordSigns, text: string): boolean {
  return entryOf(tests(), name, () => composeTest(layersNow(), name))(text);
}

export function classSays(name: keyof WordSigns, element: Element): boolean {
  return says(name, unshadowed(element).getAttribute('class') ?? '');
}

/** A sign's words as a part of a longer pattern. */
export function wordsOfSign(name: keyof WordSigns): string {
  const all = layersNow().flatMap(({ words }) => words?.[name] ?? []);
  return `(?:${all.join('|')})`;
}

export function attributesFor(name: keyof AttributeSigns): string[] {
  return layersNow().flatMap(({ attributes }) => attributes?.[name] ?? []);
}
