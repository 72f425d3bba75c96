import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';

const add = (name) => document.body.appendChild(document.createElement(name));
let ticker;

export function mount() {
  ModuleRegistry.registerModules([AllCommunityModule]);
  const fields = Array.from({ length: 150 }, (_, n) => `c${n}`);
  const rowOf = (_, row) => Object.fromEntries(fields.map((field) => [field, `${field}-${row}`]));
  const box = add('div');
  box.style.height = '500px';
  createGrid(box, {
    columnDefs: fields.map((field) => ({ field, width: 120 })),
    rowData: Array.from({ length: 5000 }, rowOf),
    getRowId: ({ data }) => data.c0,
    rowSelection: { mode: 'multiRow' },
  });
  ticker = add('ul');
}

/** In each frame the grid scrolls, and a list of 50 links is drawn anew. */
export async function work(frames) {
  const viewport = document.querySelector('.ag-grid-viewport, .ag-body-viewport');
  for (let frame = frames - 1; frame >= 0; frame--) {
    viewport.scrollTop = frame * 60;
    ticker.innerHTML = `<li><a href="#${frame}">Update ${frame}</a></li>`.repeat(50);
    await new Promise(requestAnimationFrame);
  }
}
