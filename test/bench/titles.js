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
