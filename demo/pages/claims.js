import { claims, TABS } from './claims-data.js';
import { wireTabs } from './tabs.js';

const main = document.querySelector('main');
const claim = claims.find(({ id }) => id === new URLSearchParams(location.search).get('claim'));

function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes))
    if (value !== false) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

function showList() {
  const cells = (name, values) =>
    element('tr', {}, ...values.map((value) => element(name, {}, value)));
  const rows = claims.map(({ id, holder, cause, amount }) =>
    cells('td', [
      element('a', { href: `?claim=${id}` }, id),
      holder,
      cause,
      amount.toLocaleString('en'),
    ]),
  );
  const head = element('thead', {}, cells('th', ['Claim', 'Policyholder', 'Cause', 'Amount']));
  main.append(
    element('h1', {}, 'Open claims'),
    element('table', { id: 'claims' }, head, element('tbody', {}, ...rows)),
  );
}

function field(label, { type = 'text', options }, value) {
  const name = label.toLowerCase().replaceAll(' ', '_');
  if (type === 'radio') {
    const radios = options.map((option) =>
      element(
        'label',
        {},
        element('input', { type, name, value: option, checked: option === value }),
        option,
      ),
    );
    return element(
      'div',
      { class: 'form-group', role: 'radiogroup', 'aria-labelledby': name },
      element('span', { id: name }, label),
      ...radios,
    );
  }
  const control = options
    ? element(
        'select',
        { name, id: name },
        ...['', ...options].map((option) =>
          element('option', { selected: option === value }, option),
        ),
      )
    : element('input', { name, id: name, type, value });
  return element('div', { class: 'form-group' }, element('label', { for: name }, label), control);
}

function showClaim() {
  const saved = JSON.parse(sessionStorage.getItem(claim.id)) ?? {};
  const number = claims.indexOf(claim);
  let count = 0;
  const section = (title, fields) =>
    element(
      'fieldset',
      {},
      element('legend', {}, title),
      ...Object.entries(fields).map(([what, kind]) => {
        const seed = ++count + number * 11;
        const label = `${title} ${what}`;
        // A few fields of each claim are still to be filled in.
        return field(
          label,
          kind,
          saved[label.toLowerCase().replaceAll(' ', '_')] ?? (seed % 67 ? kind.value(seed) : ''),
        );
      }),
    );
  const tabs = Object.keys(TABS).map((tab, at) =>
    element(
      'button',
      { type: 'button', role: 'tab', 'aria-controls': tab, 'aria-selected': String(!at) },
      tab,
    ),
  );
  const panels = Object.entries(TABS).map(([tab, [fields, ...titles]], at) =>
    element(
      'div',
      { id: tab, role: 'tabpanel', 'aria-label': tab, class: 'sections', hidden: at > 0 },
      ...titles.map((title) => section(title, fields)),
    ),
  );
  const status = element('span', { id: 'status', role: 'status' });
  const toolbar = element(
    'div',
    { class: 'toolbar sticky' },
    element('h1', {}, `${claim.id} · ${claim.holder}`),
    status,
    element('button', {}, 'Save claim'),
  );
  const form = element(
    'form',
    {},
    toolbar,
    element('div', { role: 'tablist' }, ...tabs),
    ...panels,
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sessionStorage.setItem(claim.id, JSON.stringify(Object.fromEntries(new FormData(form))));
    status.textContent = 'Saved';
  });
  main.append(form);
  wireTabs();
}

if (claim) showClaim();
else showList();
