import {
  CtrlKPlugin,
  Shortcut,
  useCtrlkCommand,
  useCtrlkDensity,
  useCtrlkField,
  useCtrlkSelection,
  useCtrlkShortcut,
  useCtrlkView,
} from 'ctrlk/vue';
import { computed, createApp, ref, shallowRef } from 'vue/dist/vue.esm-bundler.js';
import { orderInAddress, ORDERS } from '../orders.js';

const OrderList = {
  components: { Shortcut },
  setup() {
    const [status, setStatus] = useCtrlkView('status', 'All');
    const [selected, { toggle }] = useCtrlkSelection();
    useCtrlkCommand({
      id: 'orders.onlyOpen',
      title: 'Show open orders',
      shortcut: 'Alt+O',
      execute: () => setStatus('Open'),
    });
    const orders = computed(() =>
      ORDERS.filter((order) => status.value === 'All' || order.status === status.value),
    );
    return { status, selected, toggle, orders };
  },
  template: `
    <p class="toolbar">
      <label>Status <select v-model="status"><option>All</option><option>Open</option><option>Shipped</option></select></label>
      <button @click="status = 'Open'">Only open</button> <Shortcut command="orders.onlyOpen" />
      <output id="selected">{{ [...selected].join(' ') }}</output>
    </p>
    <table>
      <thead><tr><th>Order</th><th>Customer</th><th>Status</th><th>Pick</th></tr></thead>
      <tbody>
        <tr v-for="order in orders" :key="order.id" :data-ctrlk-row="order.id">
          <td><a :href="'#/' + order.id">{{ order.id }}</a></td><td>{{ order.customer }}</td><td>{{ order.status }}</td>
          <td><button :aria-pressed="selected.has(order.id)" @click="toggle(order.id)">Pick</button></td>
        </tr>
      </tbody>
    </table>`,
};

const OrderForm = {
  props: ['order'],
  setup(props) {
    const [customer, note, saved] = [ref(props.order.customer), ref(''), ref('')];
    const save = () => (saved.value = `Saved ${customer.value}: ${note.value}`);
    const customerInput = useCtrlkField('customer', { label: 'Customer name', section: 'Order' });
    useCtrlkField('note', { label: 'Driver note', section: 'Delivery' });
    useCtrlkCommand(() => ({
      id: 'order.save',
      title: `Save ${props.order.id}`,
      shortcut: 'Ctrl+S',
      execute: save,
    }));
    useCtrlkShortcut('Alt+B', () => (location.hash = '#/'));
    return { customer, note, saved, save, customerInput };
  },
  template: `
    <p><label>Customer <input ref="customerInput" v-model="customer" /></label></p>
    <p><label>Note <input name="note" v-model="note" /></label></p>
    <button @click="save">Save</button> <a href="#/">Back</a>
    <p id="status" role="status">{{ saved }}</p>`,
};

const order = shallowRef(orderInAddress());
addEventListener('hashchange', () => (order.value = orderInAddress()));

createApp({
  components: { OrderList, OrderForm },
  setup: () => ({ order, density: useCtrlkDensity() }),
  template: `
    <h1>Orders in Vue</h1>
    <KeepAlive><OrderForm v-if="order" :key="order.id" :order="order" /><OrderList v-else /></KeepAlive>
    <p>Density: <output id="density">{{ density }}</output></p>`,
})
  .use(CtrlKPlugin, { appId: 'orders' })
  .mount('main');
