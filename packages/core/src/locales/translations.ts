import { ar } from './ar.js';
import { de } from './de.js';
import type { Translation } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';

/** Functions, so that the script's build can leave each unevaluated until it is asked for. */
export const translations: Record<string, () => Translation> = {
  ar: () => ar,
  de: () => de,
  es: () => es,
  fr: () => fr,
  ja: () => ja,
};
