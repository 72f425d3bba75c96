import { slug } from '../page/ids/id.js';
import { Namer } from '../page/names/namer.js';
import type { FoundWidget } from './drivers.js';
import { holdsOthers } from './frame.js';

/** What the first release took for a generated id. */
const ONCE_GENERATED = /[:«]|^_r_|^(mat|mui|ember|input|react|v)-?[\w-]*\d+$/;
const MACHINE_MADE = /[«»]|:r\w+:|^:|(^|[-_])_?r_\w+_|[\da-f]{8}-[\da-f]{4}-/i;
const LIBRARY_COUNTER =
  /^(mat|mui|cdk|ember|react|radix|headlessui|mantine|el|rc|pv|pr|pn|ext|ion|sl|bits|reka|van|vaadin|dx|v|f|u?id|input|field|radio|radiogroup|select|checkbox|switch|textfield|control|form)[-_][\w-]*\d|^(ember|ext-gen|field|radiogroup|select|combobox|dropdown|input)-?r?\d{3}|^(mantine|headlessui|radix)-/i;

/** Such as `x7k2p9` or `qwzrtp`: letters and digits in turn, or more consonants in a row than a word has. */
function looksRandom(word: string): boolean {
  return (
    /\d[a-z]+\d|\d{5}|^\d+[a-z]{3}|[b-df-hj-np-tv-xz]{7}/i.test(word) ||
    (word.length >= 8 && /^[a-z]+\d[a-z]{2,}$/.test(word))
  );
}

/** Whether a name or id may be another at the next load. One that shares a word with the label is the app's own. */
export function isGenerated(name: string, label: string): boolean {
  if (MACHINE_MADE.test(name)) return true;
  const words = name.split(/[^a-z\d]+/i).filter(Boolean);
  const isOwn = (word: string): boolean =>
    word.length > 2 && slug(label).split('-').includes(word.toLowerCase());
  if (words.some((word) => looksRandom(word) && !isOwn(word))) return true;
  return LIBRARY_COUNTER.test(name) && !/^form-\d+-[a-z]/i.test(name) && !words.some(isOwn);
}

/** The id before any count: by the app's own name for it, else by its label. */
export function baseIdOf({ controls }: FoundWidget, label: string): string {
  // Every instance of a web component has the same names inside it.
  const [first] = controls;
  const { host } = first.getRootNode() as Partial<ShadowRoot>;
  const named = host && !holdsOthers(host, controls) ? host : first;
  const given = [named.getAttribute('name'), named.id].find(
    (each) => each && !isGenerated(each, label),
  );
  return given ?? slug(label);
}

/** The id, before any count, under which the first release knew one control. */
export function firstReleaseIdOf(control: HTMLElement, namer: Namer): string {
  return (
    control.getAttribute('name') ||
    (ONCE_GENERATED.test(control.id) ? '' : control.id) ||
    slug(namer.nameOf(control))
  );
}
