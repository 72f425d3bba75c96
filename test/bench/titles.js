import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const VERBS =
  'Approve Archive Cancel Create Delete Edit Export Find Import List Merge Print Receive Reconcile Schedule Transfer Update View';
const QUALITIES =
  'Annual Billing Closed Default Draft Fixed Général Inbound Monthly Overdue Pending Prüfbare Quarterly Returned Shared Taxable Weekly Zoned';
const THINGS =
  'Account Agreement Asset Budget Café Carrier Catalog Customer Employee Facility Invoice Journal Ledger Order Payment Product Quote Requirement Résumé Shipment Supplier Timesheet Vendor Warehouse';
const PARTS =
  'Address Balance Category Date Group History Item Limit Note Number Price Role Status Total Type Version';

/** The same numbers from 0 up to `below` on every run. */
export function seededRandom(seed) {
  return (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

export function generateTitles(count) {
  const random = seededRandom(7);
  const lists = [VERBS, QUALITIES, THINGS, THINGS, PARTS].map((words) => words.split(' '));
  const titles = new Set();
  while (titles.size < count) {
    const words = lists.filter(() => random(10) < 7).map((list) => list[random(list.length)]);
    if (words.length) titles.add(words.join(' '));
  }
  return [...titles];
}

/** Each JSON array of titles in a folder, by its file's name. With no folder, generated ones. */
export function titleSets(folder) {
  if (!folder) return [['generated', generateTitles(10_000)]];
  const files = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return files.map((name) => [name, JSON.parse(readFileSync(join(folder, name), 'utf8'))]);
}

/** So many titles, spread over the English set. Past its end they come again, with a number. */
export function someTitles(folder, count) {
  const sets = titleSets(folder);
  const [, titles] = sets.find(([name]) => /\ben\b/.test(name)) ?? sets[0];
  const step = Math.max(1, titles.length / count);
  return Array.from({ length: count }, (_, at) => {
    const lap = Math.floor((at * step) / titles.length);
    return titles[Math.floor(at * step) % titles.length] + (lap ? ` ${lap + 1}` : '');
  });
}
