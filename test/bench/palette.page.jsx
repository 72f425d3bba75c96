/** @jsxImportSource react */
import { Command } from 'cmdk';
import * as kbar from 'kbar';
import 'ninja-keys';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

const act = () => {};
const draw = (app) =>
  createRoot(document.body.appendChild(document.createElement('div'))).render(app);

function KbarResults() {
  const { results } = kbar.useMatches();
  return <kbar.KBarResults items={results} onRender={({ item }) => <div>{item.name}</div>} />;
}

function Cmdk({ titles }) {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    addEventListener('keydown', (event) => event.ctrlKey && event.key === 'k' && setOpen(true));
  }, []);
  return (
    <Command.Dialog open={isOpen} onOpenChange={setOpen} label="Commands">
      <Command.Input />
      <Command.List style={{ maxHeight: 380, overflow: 'auto' }}>
        {titles.map((title) => (
          <Command.Item key={title} value={title} onSelect={act}>
            {title}
          </Command.Item>
        ))}
      </Command.List>
    </Command.Dialog>
  );
}

/** Each as its own README sets it up. */
const LIBRARIES = {
  ctrlk(titles) {
    const { commands } = ctrlk;
    titles.forEach((title, n) => commands.register({ id: `c${n}`, title, execute: act }));
  },
  kbar: (titles) =>
    draw(
      <kbar.KBarProvider actions={titles.map((name, n) => ({ id: `c${n}`, name, perform: act }))}>
        <kbar.KBarPortal>
          <kbar.KBarPositioner>
            <kbar.KBarAnimator>
              <kbar.KBarSearch />
              <KbarResults />
            </kbar.KBarAnimator>
          </kbar.KBarPositioner>
        </kbar.KBarPortal>
      </kbar.KBarProvider>,
    ),
  cmdk: (titles) => draw(<Cmdk titles={titles} />),
  'ninja-keys'(titles) {
    const element = document.createElement('ninja-keys');
    element.noAutoLoadMdIcons = true;
    element.data = titles.map((title, n) => ({ id: `c${n}`, title, handler: act }));
    document.body.append(element);
  },
};

export function mount({ library, titles }) {
  LIBRARIES[library](titles);
}

export function countRows() {
  const root = document.querySelector('ctrlk-root, ninja-keys')?.shadowRoot ?? document;
  return root.querySelectorAll('[role=option], ninja-action').length;
}
