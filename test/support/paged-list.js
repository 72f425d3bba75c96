import { html, SPLIT } from './browser.js';

const BUYERS = ['Acme', 'Birch', 'Cedar'];
export const PAGE_SIZE = 4;

/** Order `SO-10n` has the key `n`, and a total of n × 1,000.50. */
export const orders = (count) =>
  Array.from({ length: count }, (_, at) => ({
    key: at + 1,
    buyer: BUYERS[at % 3],
    total: ((at + 1) * 1000.5).toLocaleString('en', { minimumFractionDigits: 2 }),
  }));

const HEAD =
  '<thead><tr><th><input type="checkbox" aria-label="All"><th>Order<th>Buyer<th>Total</thead>';
const rowOf = ({ key, buyer, total }) =>
  `<tr><td><input type="checkbox" name="ids" id="b${key}" value="${key}"><td><a href="/order/${key}">SO-${100 + key}</a><td>${buyer}<td>${total}`;

/** A page of a server-rendered list, whose pager is links and a count, as many admin sites draw it. */
export function linkedPages(url, all, { form = 'action="/done"', head } = {}) {
  const page = Number(url.searchParams.get('page') ?? 1);
  const links = Array.from({ length: Math.ceil(all.length / PAGE_SIZE) }, (_, at) =>
    at + 1 === page ? `<b>${page}</b>` : `<a href="?page=${at + 1}">${at + 1}</a>`,
  );
  const rows = all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(rowOf);
  return html(
    `<form ${form}><table>${HEAD}<tbody>${rows.join('')}</table>
    <label>Action <select name="do"><option>None<option>Hold<option>Ship</select></label> <button>Go</button></form>
    <p class="paginator">${links.join(' ')} ${all.length} orders</p>`,
    head,
  );
}

/**
 * A list that a script draws, with Previous and Next, or with "Load more". Its Delete asks first,
 * takes only the rows in view, and leaves the keys that it took in `deleted`.
 */
export function scriptedPages(all, { loadsMore = false } = {}) {
  const pager = loadsMore
    ? '<button id="next" onclick="turn(1)">Load more</button>'
    : '<div class="pager"><button id="back" onclick="turn(-1)">Previous</button><button id="next" onclick="turn(1)">Next</button></div>';
  return html(
    `<button onclick="ask.showModal()">Delete</button><table>${HEAD}<tbody></tbody></table>${pager}
    <dialog id="ask"><button onclick="ask.close(); draw()">Cancel</button><button onclick="deleteTicked()">Yes</button></dialog>
    <script>
      let all = ${JSON.stringify(all)}, page = 0;
      window.deleted = [];
      const rowOf = ${rowOf};
      function draw() {
        const end = (page + 1) * ${PAGE_SIZE};
        document.querySelector('tbody').innerHTML = all.slice(${loadsMore ? 0 : `end - ${PAGE_SIZE}`}, end).map(rowOf).join('');
        next[${loadsMore} ? 'hidden' : 'disabled'] = end >= all.length;
        if (window.back) back.disabled = !page;
      }
      const turn = (by) => setTimeout(() => { page += by; draw(); }, 30);
      function deleteTicked() {
        deleted.push(...Array.from(document.querySelectorAll('td :checked'), ({ value }) => Number(value)));
        all = all.filter(({ key }) => !deleted.includes(key));
        ask.close();
        setTimeout(draw, 30);
      }
      draw();
    </script>`,
    SPLIT,
  );
}
