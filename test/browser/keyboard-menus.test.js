import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { play, record, steps } from '../support/macros.js';

const site = useBrowser();

/** `focus` is `roving`, or what keeps it and names the active item: the `menu` or its `button`. */
const menuPage = (
  focus,
) => `<button id="button" aria-haspopup="menu" aria-expanded="false">Actions</button>
  <div id="menu" role="menu" tabindex="-1" style="position: absolute" hidden>
    ${['Print', 'Archive', 'Send'].map((text) => `<div role="menuitem" tabindex="-1" id="${text}">${text}</div>`).join('')}</div>
  <script>
    window.chosen = [];
    const items = [...menu.children];
    const holder = window['${focus}'];
    let at = 0;
    const move = (to) => {
      at = (to + items.length) % items.length;
      holder?.setAttribute('aria-activedescendant', items[at].id);
      (holder ?? items[at]).focus();
    };
    const show = (isOpen) => { menu.hidden = !isOpen; button.ariaExpanded = isOpen; };
    button.onclick = () => { show(menu.hidden); move(0); };
    for (const item of items) item.onclick = () => { chosen.push(item.id); show(false); button.focus(); };
    button.onkeydown = menu.onkeydown = (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.ctrlKey || (menu.hidden && !step)) return;
      event.preventDefault();
      if (menu.hidden) { show(true); move(Math.min(step, 0)); }
      else if (step) move(at + step);
      else if (['Enter', ' '].includes(event.key)) items[at].click();
      else if (event.key.length === 1) move(items.findIndex(({ id }) => id[0].toLowerCase() === event.key));
    };
  </script>`;

const WAYS = ['Enter ArrowDown Enter', 'Space a Space', 'ArrowUp ArrowUp Enter'];

test.each(['roving', 'menu', 'button'].flatMap((focus) => WAYS.map((keys) => [focus, keys])))(
  'a menu choice by keys is one step (focus: %s; %s)',
  async (focus, keys) => {
    const page = await site.open(menuPage(focus));
    await record(page, 'Routine', async () => {
      await page.focus('#button');
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    });
    expect(await steps(page)).toEqual(['Choose “Actions › Archive”']);
    await page.reload();
    expect(await play(page)).toBe('played');
    expect(await page.evaluate(() => window.chosen)).toEqual(['Archive']);
  },
);
