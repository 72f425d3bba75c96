export const ORDERS = Array.from({ length: 30 }, (_, at) => ({
  id: `SO-${1001 + at}`,
  customer: ['Acme', 'Birch', 'Cedar'][at % 3],
  status: 1 + (at % 2),
  amount: 100 + at,
}));
