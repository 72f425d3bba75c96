/** @jsxImportSource react */
import * as bindings from '@ctrlk/react';
import ctrlk from '@ctrlk/runtime';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

document.body.innerHTML = `<h1>Orders</h1><button>Save</button><label>Note <input></label><div id="app"></div>
  <table><thead><tr><th>Order</th><th>Status</th></tr></thead>
  <tbody><tr><td>1</td><td>Open</td></tr><tr><td>2</td><td>Closed</td></tr></tbody></table>`;
const root = createRoot(document.querySelector('#app'));
ctrlk.init();

function Screen() {
  bindings.useCtrlkCommand({ id: 'go', title: 'Go', shortcut: 'Alt+G', execute() {} });
  bindings.useCtrlkShortcut('Alt+H', () => {});
  bindings.useCtrlkField('name', { label: 'Name', getValue: () => '' });
  bindings.useCtrlkSelection();
  bindings.useCtrlkView('tab', 'all');
  return <bindings.Shortcut command="go" />;
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));
async function openAndClose() {
  ctrlk.palette.show();
  await nextTask();
  ctrlk.palette.hide();
}

const CYCLES = {
  'open and close': openAndClose,
  async 'mount and unmount'() {
    flushSync(() => root.render(<Screen />));
    await nextTask();
    flushSync(() => root.render(null));
  },
  async 'init and destroy'() {
    ctrlk.init();
    await openAndClose();
    ctrlk.destroy();
  },
};

export async function run({ cycle, rounds }) {
  for (let round = 0; round < rounds; round++) await CYCLES[cycle]();
}
