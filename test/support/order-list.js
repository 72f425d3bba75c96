const BUYERS = ['Acme', 'Birch', 'Cedar'];
const PAGE_SIZE = 4;

/**
 * A server-rendered list of twelve orders with a bulk action. Order `SO-10n` has the key `n`.
 * The query's `page` and `buyer` choose the rows.
 */
export function orderList(
  url,
  { form = 'method="post" action="/done"', boxValue = (key) => key, boxName = () => 'ids' } = {},
) {
  const page = Number(url.searchParams.get('page') ?? 1);
  const buyer = url.searchParams.get('buyer');
  const rows = Array.from({ length: 12 }, (_, at) => ({ key: at + 1, buyer: BUYERS[at % 3] }))
    .filter((row) => !buyer || row.buyer === buyer)
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    .map(
      (row, at) =>
        `<tr><td><input type="checkbox" name="${boxName(row.key)}" id="b${row.key}" value="${boxValue(row.key, at)}"><td>SO-${100 + row.key}<td>${row.buyer}`,
    );
  const links = ['page=1', 'page=2', 'page=3', 'buyer=Acme'].map(
    (query) => `<a href="${url.pathname}?${query}">${query}</a>`,
  );
  return `<form ${form}><table><thead><tr><th><input type="checkbox" aria-label="All"><th>Order<th>Buyer<tbody>${rows.join('')}</table>
    <label>Reason <input name="reason"></label> <button>Delete</button></form><p>${links.join(' ')}</p>`;
}
