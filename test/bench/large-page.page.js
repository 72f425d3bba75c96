const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('');
const cells = (row, count) => times(count, (n) => `<td>Value ${row}-${n}</td>`);

/** A report has a link in each of its wide rows; in a list, each row also has three controls. */
const ROWS = {
  report: () =>
    times(480, (n) => `<tr><td><a href="#${n}">Order ${n}</a></td>${cells(n, 37)}</tr>`),
  list: () =>
    times(
      1100,
      (n) =>
        `<tr><td><input type="checkbox"></td><td><a href="#${n}">Order ${n}</a></td>${cells(n, 8)}
         <td><button><i class="fa fa-pen"></i> Edit</button> <button>Delete</button></td></tr>`,
    ),
};

export function mount(shape) {
  document.body.innerHTML = `
    <nav><ul>${times(100, (n) => `<li><a href="#m${n}"><span>Menu ${n}</span></a></li>`)}</ul></nav>
    <main><h1>Orders</h1>
      <form>${times(325, (n) => `<p><label for="f${n}">Field ${n}</label><input id="f${n}"></p>`)}</form>
      <table><thead><tr>${times(11, (n) => `<th>Column ${n}</th>`)}</tr></thead><tbody>${ROWS[shape]()}</tbody></table>
    </main>`;
  return document.querySelectorAll('*').length;
}
