const HOLDERS = [
  'Alder Marine',
  'Birchwood Dental',
  'Delta Fasteners',
  'Eastgate Hotels',
  'Fjord Cold Storage',
  'Juniper Labs',
  'Kōyō Precision',
];
const CAUSES = ['Water damage', 'Fire', 'Theft', 'Storm', 'Collision'];
const CITIES = ['Leeds', 'Hamburg', 'Lyon', 'Bergen', 'Dublin'];

export const claims = Array.from({ length: 30 }, (_, n) => ({
  id: `CL-${2041 + n}`,
  holder: HOLDERS[n % HOLDERS.length],
  cause: CAUSES[n % CAUSES.length],
  amount: 800 + ((n * 7919) % 23_000),
}));

const date = (seed) => `2026-${String(1 + (seed % 11)).padStart(2, '0')}-${10 + (seed % 18)}`;
const choice = (...options) => ({
  type: 'select',
  options,
  value: (seed) => options[seed % options.length],
});

const PARTY = {
  name: { value: (seed) => HOLDERS[seed % HOLDERS.length] },
  reference: { value: (seed) => `P-${10_000 + seed * 13}` },
  street: { value: (seed) => `${1 + (seed % 90)} Harbour Road` },
  city: { value: (seed) => CITIES[seed % CITIES.length] },
  postcode: { value: (seed) => String(10_000 + ((seed * 37) % 80_000)) },
  email: { type: 'email', value: (seed) => `office${seed}@example.com` },
  language: choice('English', 'German', 'French'),
  'first contact': { type: 'date', value: date },
  'last contact': { type: 'date', value: date },
  'identity checked': {
    type: 'radio',
    options: ['Yes', 'No'],
    value: (seed) => (seed % 3 ? 'Yes' : 'No'),
  },
};
const ITEM = {
  description: { value: (seed) => `${CAUSES[seed % CAUSES.length]}, see report ${seed}` },
  status: choice('Open', 'Assessed', 'Agreed', 'Disputed'),
  'claimed amount': { type: 'number', value: (seed) => (seed * 53) % 9000 },
  'assessed amount': { type: 'number', value: (seed) => (seed * 47) % 8000 },
  deductible: { type: 'number', value: (seed) => (seed % 3) * 250 },
  currency: choice('EUR', 'GBP'),
  'reported on': { type: 'date', value: date },
  'assessed on': { type: 'date', value: date },
  document: { value: (seed) => `DOC-${seed * 7}` },
  covered: { type: 'radio', options: ['Yes', 'No'], value: (seed) => (seed % 4 ? 'Yes' : 'No') },
};

/** Five tabs of four sections of ten fields. */
export const TABS = {
  Parties: [PARTY, 'Policyholder', 'Claimant', 'Broker', 'Witness'],
  Experts: [PARTY, 'Loss adjuster', 'Surveyor', 'Repairer', 'Solicitor'],
  Property: [ITEM, 'Building', 'Contents', 'Stock', 'Machinery'],
  Liability: [ITEM, 'Injury', 'Third-party damage', 'Legal costs', 'Pollution'],
  Settlement: [ITEM, 'Advance', 'Business interruption', 'Salvage', 'Final payment'],
};
