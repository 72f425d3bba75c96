const pressKey = (key, more) =>
  document.body.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }),
  );
const run = ({ commands }, id, ...args) => commands.run(id, 'palette', ...args);

function saveMacro({ macros }) {
  const steps = [
    {
      commandId: 'page.edit',
      title: 'Set “Customer”',
      args: [{ target: 'customer', value: 'Alder Marine' }],
    },
    {
      commandId: 'page.press',
      title: 'Press “Approve”',
      args: [{ target: 'page:button:approve' }],
    },
  ];
  macros.save({ name: 'Approve order', steps });
}

/** How to bring up each of CtrlK's surfaces, on the page that frames it. */
export const SURFACES = {
  palette: ({ palette }) => palette.show(),
  prompt: (ctrlk) => run(ctrlk, 'views.save'),
  'go to': (ctrlk) => run(ctrlk, 'navigate.goTo'),
  history(ctrlk) {
    run(ctrlk, 'columns.hide', { column: 'City' });
    ctrlk.history.undo();
    run(ctrlk, 'columns.hide', { column: 'Total' });
    run(ctrlk, 'history.show');
  },
  'shortcut sheet': (ctrlk) => run(ctrlk, 'keymap.show'),
  'key editor'(ctrlk) {
    run(ctrlk, 'keymap.show');
    const root = document.querySelector('ctrlk-root').shadowRoot;
    root.querySelector('[part=binding]').click();
    root.activeElement?.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'd', ctrlKey: true, bubbles: true }),
    );
  },
  settings: (ctrlk) => run(ctrlk, 'settings.show'),
  'macro editor'(ctrlk) {
    saveMacro(ctrlk);
    run(ctrlk, 'macros.edit', { name: 'Approve order' });
  },
  'link to copy'({ share }) {
    Object.defineProperty(navigator, 'clipboard', { configurable: true });
    return share.copyLink();
  },
  notices({ ui, views }) {
    views.delete(views.save('Monday review').name);
    ui.notify('The server did not answer.', { kind: 'error' });
  },
  'chord hint'({ commands }) {
    commands.register({ id: 'home', title: 'Go home', shortcut: 'G H', execute() {} });
    pressKey('g');
  },
  'status bars'({ filters, macros, selection, session }) {
    filters.addFilter('mine', 'Assigned to me');
    selection.select('SO-1');
    session.setBatch(['SO-1', 'SO-2']);
    macros.startRecording('Approve order');
  },
  broadcast: ({ share }) => share.startBroadcast(),
  'pinned fields': ({ fields }) => fields.pin('customer'),
  'letter hints': ({ hints }) => hints.show(),
  zone: ({ focus }) => focus.nextZone(),
  inspector({ inspector }) {
    inspector.show();
    pressKey('z', { ctrlKey: true });
  },
};

/** A page cannot turn forced colours on, so that mode shows the system colours that they would use. */
export const MODES = {
  light: { theme: 'light' },
  dark: { theme: 'dark' },
  'forced colours': {
    tokens: {
      background: 'Canvas',
      highlight: 'Canvas',
      text: 'CanvasText',
      muted: 'CanvasText',
      border: 'CanvasText',
      accent: 'LinkText',
    },
  },
  'right to left': { locale: 'ar' },
  '320 px': { width: 320 },
};
