import '@shoelace-style/shoelace/dist/shoelace.js';
import '@shoelace-style/shoelace/dist/themes/light.css';
import { COUNTRIES, set, SHIPPING, TAGS } from './order.js';

const choices = (tag, all) =>
  all.map(({ value, label }) => `<${tag} value="${value}">${label}</${tag}>`).join('');
const app = document.getElementById('app');
app.innerHTML = `<form>
  <sl-input label="Name" id="Name"></sl-input>
  <sl-select label="Country" id="Country" placeholder="Any">${choices('sl-option', COUNTRIES)}</sl-select>
  <sl-select label="Tags" id="Tags" multiple>${choices('sl-option', TAGS)}</sl-select>
  <sl-switch id="Insured">Insured</sl-switch>
  <sl-radio-group label="Shipping" id="Shipping">${choices('sl-radio', SHIPPING)}</sl-radio-group>
</form>
<sl-dropdown>
  <sl-button slot="trigger">Actions</sl-button>
  <sl-menu><sl-menu-item>Print</sl-menu-item><sl-menu-item>Archive</sl-menu-item></sl-menu>
</sl-dropdown>`;
app.addEventListener('sl-select', ({ detail }) => (window.chosen = detail.item.textContent));
app.addEventListener('sl-change', ({ target }) => set(target.id)(target.checked ?? target.value));
