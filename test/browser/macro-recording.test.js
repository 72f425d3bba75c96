// What the test pages define, as seen from inside `page.evaluate`.
/* global note, memo, log */
import { describe, expect, test } from 'vitest';
import { axeFindings, notices, ours, run, useBrowser } from '../support/browser.js';
import { play, record, shot, status, steps } from '../support/macros.js';

const site = useBrowser();
const keys = async (page, ...presses) => {
  for (const key of presses) await page.keyboard.press(key);
};

describe('an edit of a text', () => {
  const NOTE = '<label>Note <textarea id="note">Ring the bell first.</textarea></label>';
  async function recordEdit(edit) {
    const page = await site.open(NOTE);
    await record(page, 'Routine', async () => {
      await page.focus('#note');
      await edit(page);
    });
    return page;
  }
  async function playOn(page, text) {
    await page.fill('#note', text);
    return [await play(page), await page.inputValue('#note')];
  }
  const append = async (page) => {
    await keys(page, 'Control+End');
    await page.keyboard.type(' Paid.');
  };

  test('that added to it adds to another', async () => {
    const page = await recordEdit(append);
    expect(await steps(page)).toEqual(['Change “Note”']);
    expect(await playOn(page, 'Use gate 2.')).toEqual(['played', 'Use gate 2. Paid.']);
  });

  test('that changed a word changes that word, where the text has it once', async () => {
    const page = await recordEdit(async (page) => {
      await page.evaluate(() => note.setSelectionRange(9, 13));
      await page.keyboard.type('office');
    });
    expect(await playOn(page, 'The bell is broken.')).toEqual(['played', 'The office is broken.']);
    for (const text of ['No bells here.', 'A bell, and a bell.'])
      expect(await playOn(page, text)).toEqual([expect.stringContaining('“bell” once'), text]);
  });

  test('that replaced it replaces another', async () => {
    const page = await recordEdit(async (page) => {
      await keys(page, 'Control+a');
      await page.keyboard.type('Ring twice.');
    });
    expect(await steps(page)).toEqual(['Set “Note”']);
    expect(await playOn(page, 'Use gate 2.')).toEqual(['played', 'Ring twice.']);
  });

  test('can be switched to a replacement in the editor', async () => {
    const page = await recordEdit(append);
    await run(page, 'edit macro', 'Routine');
    expect(await axeFindings(page)).toEqual([]);
    await shot(page, 'macro-editor');
    await ours(page)
      .getByLabel(/^How it plays/)
      .selectOption('Replace the whole value');
    await ours(page).getByRole('button', { name: 'Save' }).click();
    expect(await playOn(page, 'Use gate 2.')).toEqual(['played', 'Ring the bell first. Paid.']);
  });

  test('keeps the links and formatting of another rich text', async () => {
    const page = await site.open('<div id="memo" contenteditable aria-label="Memo">First.</div>');
    await record(page, 'Routine', async () => {
      await page.click('#memo');
      await append(page);
    });
    const other = 'See <a href="/terms">the terms</a>, <b>signed</b> today.';
    await page.evaluate((markup) => (memo.innerHTML = markup), other);
    expect(await play(page)).toBe('played');
    expect(await page.innerHTML('#memo')).toBe(`${other} Paid.`);
  });

  test('into an empty rich text is played with its lines', async () => {
    const page = await site.open('<div id="memo" contenteditable aria-label="Memo"></div>');
    await record(page, 'Routine', async () => {
      await page.click('#memo');
      await page.keyboard.type('Two pallets\nKeep dry');
    });
    await page.reload();
    expect(await play(page)).toBe('played');
    expect(await page.innerText('#memo')).toBe('Two pallets\nKeep dry');
  });
});

const LOG = '<script>window.log = []</script>';
const logOf = (page) => page.evaluate(() => log.splice(0));

test('pointer-down, a double click, a context menu and a key of the app are each one step', async () => {
  const page = await site.open(`${LOG}<button onpointerdown="log.push('down')">Flag</button>
    <p ondblclick="log.push('open'); out.textContent += '.'">Invoice 7</p>
    <p oncontextmenu="menu.hidden = false; return false">Invoice 8</p><output id="out"></output>
    <div id="menu" role="menu" hidden style="position: fixed; top: 200px">
      <div role="menuitem" onclick="log.push('archive'); menu.hidden = true">Archive</div></div>
    <script>addEventListener('keydown', (event) => { if (event.key === 'F8') { event.preventDefault(); log.push('post'); } })</script>`);
  await record(page, 'Routine', async () => {
    await page.click('text=Flag');
    await page.dblclick('text=Invoice 7');
    await page.click('text=Invoice 8', { button: 'right' });
    await page.click('text=Archive');
    await keys(page, 'F8', 'F9');
  });
  const done = await logOf(page);
  expect(await steps(page)).toEqual([
    'Press “Flag”',
    'Double-click “Invoice 7”',
    'Choose “Invoice 8 › Archive”',
    'Press F8',
  ]);
  expect(await play(page)).toBe('played');
  expect(await logOf(page)).toEqual(done);
});

test('a drag is said at once, and playback waits there for the user', async () => {
  const page = await site.open(`${LOG}<p draggable="true">Card</p>
    <p ondragover="return false" ondrop="log.push('dropped')">Done pile</p><button onclick="log.push('saved')">Save</button>`);
  await record(page, 'Routine', async () => {
    await page.dragAndDrop('text=Card', 'text=Done pile');
    expect(await notices(page)).toContainEqual(expect.stringContaining('cannot be recorded'));
    await page.click('text=Save');
  });
  await logOf(page);
  await run(page, 'Routine');
  await expect.poll(() => status(page, 'paused').textContent()).toContain('Drag “Card”');
  await shot(page, 'macro-paused');
  await page.dragAndDrop('text=Card', 'text=Done pile');
  await ours(page).getByRole('button', { name: 'Continue' }).click();
  await expect.poll(() => page.evaluate(() => log)).toEqual(['dropped', 'saved']);
});

test('a password is never stored, and is left for the user to type', async () => {
  const page = await site.open('<label>PIN <input type="password"></label><button>Sign</button>');
  await record(page, 'Routine', async () => {
    await page.locator('input').pressSequentially('hunter22');
    await page.click('text=Sign');
  });
  const macro = await page.evaluate(() => ctrlk.macros.get('Routine'));
  expect(macro.steps.map(({ commandId }) => commandId)).toEqual(['page.manual', 'page.press']);
  expect(JSON.stringify(macro)).not.toContain('hunter');
});

test('what CtrlK does to the page is not recorded as the user’s', async () => {
  const page = await site.open(
    '<details><summary>More</summary><label>Code <input></label></details><label>City <input name="city" data-ctrlk-view></label>',
  );
  await page.fill('[data-ctrlk-view]', 'Rome');
  await page.evaluate(() => void ctrlk.views.save('Rome'));
  await page.reload();
  await record(page, 'Routine', async () => {
    await run(page, 'load view', 'Rome');
    await expect.poll(() => page.inputValue('[data-ctrlk-view]')).toBe('Rome');
  });
  const { steps: recorded } = await page.evaluate(() => ctrlk.macros.get('Routine'));
  expect(recorded.map(({ commandId }) => commandId)).toEqual(['views.load']);
});

test('a click that only closes a field’s modal calendar is no step', async () => {
  const page = await site.open(`<label>Due <input class="datepicker" readonly></label>
    <div role="dialog" aria-modal="true" aria-label="Choose a date" style="position: absolute" hidden>
      <table role="grid"><tr><td tabindex="0">17</td></tr></table>
    </div>
    <script>
      const [input, calendar] = document.querySelectorAll('input, [role=dialog]');
      addEventListener('click', ({ target }) => {
        calendar.hidden = target !== input;
        calendar.querySelector('td').focus();
      });
    </script>`);
  await record(page, 'Routine', async () => {
    await page.click('input');
    await page.mouse.click(1278, 2);
    await page.waitForTimeout(200);
    expect(await page.locator('[aria-modal]').isVisible()).toBe(false);
    await page.evaluate(() => ctrlk.commands.register({ id: 'end', title: 'End', execute() {} }));
    await run(page, 'End');
  });
  expect(await steps(page)).toEqual(['End']);
});

test('a cell’s editor is recorded though it is labelled by reference and gone at once', async () => {
  const page = await site.open(`<table><thead><tr><th>Order<th id="note">Note
      <tbody><tr><td>SO-1<td>Call<tr><td>SO-2<td>Write</table>
    <script>
      addEventListener('dblclick', ({ target: cell }) => {
        cell.innerHTML = '<input aria-labelledby="note" value="' + cell.textContent + '">';
        const input = cell.firstChild;
        input.addEventListener('keydown', ({ key }) => key === 'Enter' && (cell.textContent = input.value));
        input.focus();
      });
    </script>`);
  await record(page, 'Routine', async () => {
    await page.dblclick('text=Call');
    await keys(page, 'End', 's', 'Enter');
  });
  expect(await steps(page)).toEqual(['Change “Note”']);
});

test('a select that is opened from a text field is recorded, though the page’s timers come late', async () => {
  const page = await site.open(
    `<label>Name <input id="party"></label><label for="size">Size</label>
    <button id="size" role="combobox" aria-expanded="false" aria-controls="sizes"
      onclick="sizes.hidden = false; this.ariaExpanded = true">Small</button>
    <div id="sizes" role="listbox" hidden style="position: absolute"><div role="option"
      onclick="size.textContent = 'Large'; sizes.hidden = true; size.ariaExpanded = false">Large</div></div>`,
  );
  await record(page, 'Routine', async () => {
    await page.focus('#party');
    // A busy page handles the keys that wait before any timer.
    await page.evaluate(() => {
      const { setTimeout } = window;
      const due = [];
      window.setTimeout = (task, ms) => setTimeout(() => due.push(task), ms);
      window.catchUp = () => {
        window.setTimeout = setTimeout;
        due.forEach((task) => task());
      };
    });
    await run(page, 'Size');
    await page.getByRole('option', { name: 'Large' }).waitFor();
    await page.evaluate(() => window.catchUp());
    await page.getByRole('option', { name: 'Large' }).click();
  });
  expect(await steps(page)).toEqual(['Set “Size”']);
});

test('a day that is chosen through the icon beside a date is recorded as that date', async () => {
  // As jQuery's pickers do, it sets the value with no event.
  const page = await site.open(`<label for="due">Due</label><div class="date">
    <span id="icon" onclick="days.hidden = false" style="cursor:pointer;display:inline-block;padding:9px"><i class="fa fa-calendar"></i></span><input id="due" value="2027-02-03"></div>
    <div id="days" class="datepicker" hidden style="position:absolute"><table><tr>
    <td onclick="due.value = due.value.slice(0, 8) + 17; days.hidden = true">17</table></div>`);
  await record(page, 'Routine', async () => {
    await page.click('#icon');
    await page.getByText('17').click();
  });
  expect(await steps(page)).toEqual(['Set “Due”']);
  await page.fill('#due', '2027-03-09');
  expect([await play(page), await page.inputValue('#due')]).toEqual(['played', '2027-02-17']);
});

test('a calendar’s Done is left out where the date is typed', async () => {
  const page =
    await site.open(`<label>Due <input id="due" class="datepicker" onclick="days.hidden = false"></label>
    <div id="days" class="datepicker" hidden style="position:absolute"><table><tr><td onclick="due.value = '2027-02-17'">17</table>
    <button onclick="days.hidden = true">Done</button></div>`);
  await record(page, 'Routine', async () => {
    await page.click('#due');
    await page.getByText('17').click();
    await page.getByText('Done').click();
  });
  await page.fill('#due', '');
  expect([await play(page), await page.inputValue('#due')]).toEqual(['played', '2027-02-17']);
});
