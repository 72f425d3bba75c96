import {
  CtrlKProvider,
  Shortcut,
  useCtrlkCommand,
  useCtrlkDensity,
  useCtrlkField,
  useCtrlkSelection,
  useCtrlkShortcut,
  useCtrlkView,
} from 'ctrlk/react';
import { StrictMode, useState, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { orderInAddress, ORDERS } from '../orders.js';

function OrderList() {
  const [status, setStatus] = useCtrlkView('status', 'All');
  const [selected, { toggle }] = useCtrlkSelection();
  useCtrlkCommand({
    id: 'orders.onlyOpen',
    title: 'Show open orders',
    shortcut: 'Alt+O',
    execute: () => setStatus('Open'),
  });
  return (
    <>
      <p className="toolbar">
        <label>
          Status{' '}
          <select value={status} onChange={(event) => setStatus(event.target.value)}>
            <option>All</option>
            <option>Open</option>
            <option>Shipped</option>
          </select>
        </label>
        <button onClick={() => setStatus('Open')}>Only open</button>{' '}
        <Shortcut command="orders.onlyOpen" />
        <output id="selected">{[...selected].join(' ')}</output>
      </p>
      <table>
        <thead>
          <tr>
            <th>Order</th>
            <th>Customer</th>
            <th>Status</th>
            <th>Pick</th>
          </tr>
        </thead>
        <tbody>
          {ORDERS.filter((order) => status === 'All' || order.status === status).map((order) => (
            <tr key={order.id} data-ctrlk-row={order.id}>
              <td>
                <a href={`#/${order.id}`}>{order.id}</a>
              </td>
              <td>{order.customer}</td>
              <td>{order.status}</td>
              <td>
                <button aria-pressed={selected.has(order.id)} onClick={() => toggle(order.id)}>
                  Pick
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function OrderForm({ order }) {
  const [customer, setCustomer] = useState(order.customer);
  const [note, setNote] = useState('');
  const [saved, setSaved] = useState('');
  const save = () => setSaved(`Saved ${customer}: ${note}`);
  const customerRef = useCtrlkField('customer', { label: 'Customer name', section: 'Order' });
  useCtrlkField('note', { label: 'Driver note', section: 'Delivery' });
  useCtrlkCommand({
    id: 'order.save',
    title: `Save ${order.id}`,
    shortcut: 'Ctrl+S',
    execute: save,
  });
  useCtrlkShortcut('Alt+B', () => (location.hash = '#/'));
  return (
    <>
      <p>
        <label>
          Customer{' '}
          <input
            ref={customerRef}
            value={customer}
            onChange={(event) => setCustomer(event.target.value)}
          />
        </label>
      </p>
      <p>
        <label>
          Note <input name="note" value={note} onChange={(event) => setNote(event.target.value)} />
        </label>
      </p>
      <button onClick={save}>Save</button> <a href="#/">Back</a>
      <p id="status" role="status">
        {saved}
      </p>
    </>
  );
}

function onHashChange(listener) {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function App() {
  const order = useSyncExternalStore(onHashChange, orderInAddress);
  return (
    <>
      <h1>Orders in React</h1>
      {order ? <OrderForm key={order.id} order={order} /> : <OrderList />}
      <p>
        Density: <output id="density">{useCtrlkDensity()}</output>
      </p>
    </>
  );
}

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <CtrlKProvider options={{ appId: 'orders' }}>
      <App />
    </CtrlKProvider>
  </StrictMode>,
);
