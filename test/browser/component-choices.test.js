import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { play, record, steps } from '../support/macros.js';

const site = useBrowser();

/** The ways in which libraries build a choice: roles in internals, a native input in each root, a toggle button in each root. */
const COMPONENTS = `<script>
  const untickOthers = (radio) => {
    for (const each of document.getElementsByName(radio.getAttribute('name'))) each.checked = each === radio;
  };
  for (const role of ['radio', 'switch'])
    customElements.define('x-' + role, class extends HTMLElement {
      static formAssociated = true;
      checked = false;
      connectedCallback() {
        this.attachInternals().role = role;
        this.attachShadow({ mode: 'open' }).innerHTML = '<span aria-hidden="true">○</span>';
        this.tabIndex = 0;
        this.onclick = () => (role === 'radio' ? untickOthers(this) : (this.checked = !this.checked));
      }
    });
  customElements.define('x-option', class extends HTMLElement {
    get checked() { return this.input.checked; }
    set checked(value) { this.input.checked = value; }
    connectedCallback() {
      this.attachShadow({ mode: 'open' }).innerHTML = '<label><input type="radio" name="inner"><slot></slot></label>';
      this.input = this.shadowRoot.querySelector('input');
      this.input.onchange = () => untickOthers(this);
    }
  });
  customElements.define('x-chip', class extends HTMLElement {
    connectedCallback() {
      this.attachShadow({ mode: 'open' }).innerHTML = '<button aria-pressed="false"><slot></slot></button>';
      const button = this.shadowRoot.firstChild;
      button.onclick = () => (button.ariaPressed = this.checked = !this.checked);
    }
  });
</script>`;
const FORM = `<fieldset><legend>Shipping</legend>
    <label><x-radio name="ship" value="g"></x-radio>Ground</label><label><x-radio name="ship" value="a" id="air"></x-radio>Air</label></fieldset>
  <fieldset><legend>Payment</legend><x-option name="pay">Cash</x-option><x-option name="pay" id="card">Card</x-option></fieldset>
  <p><label for="insured">Insured</label><x-switch id="insured"></x-switch></p>
  <div aria-label="Tags"><x-chip>Cold</x-chip><x-chip id="heavy">Heavy</x-chip></div>${COMPONENTS}`;
const CHOSEN = ['air', 'card', 'insured', 'heavy'];

const ticked = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('*')].filter(({ checked }) => checked).map(({ id }) => id),
  );
const values = (page) =>
  page.evaluate(() =>
    ctrlk.fields.list().map(({ id, label }) => [label, ctrlk.fields.getValue(id)]),
  );

test('each choice of web components is one field, which is read and set', async () => {
  const page = await site.open(FORM);
  await page.evaluate(async () => {
    const wanted = ['a', 'Card', true, ['Heavy']];
    for (const { id } of ctrlk.fields.list()) await ctrlk.fields.setValue(id, wanted.shift());
  });
  expect(await ticked(page)).toEqual(CHOSEN);
  expect(await values(page)).toEqual([
    ['Shipping', 'Air'],
    ['Payment', 'Card'],
    ['Insured', true],
    ['Tags', ['Heavy']],
  ]);
});

test('they are recorded as values, so playing twice toggles nothing back', async () => {
  const page = await site.open(FORM);
  await record(page, 'Routine', async () => {
    for (const id of CHOSEN) await page.click(`#${id}`);
  });
  expect(await steps(page)).toEqual(
    ['Shipping', 'Payment', 'Insured', 'Tags'].map((label) => `Set “${label}”`),
  );
  await page.reload();
  expect([await play(page), await play(page)]).toEqual(['played', 'played']);
  expect(await ticked(page)).toEqual(CHOSEN);
});
