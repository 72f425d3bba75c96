// What the test pages define, as seen from inside `page.evaluate`.
/* global gross, id_status, level, log, net, note */
import { describe, expect, test } from 'vitest';
import { answer, axeFindings, ours, run, titles, useBrowser } from '../support/browser.js';
import { play, record, shot, status, steps } from '../support/macros.js';

const site = useBrowser();

const FORM = `<script>log = []</script>
  <p><label>Status <select id="id_status"><option value="">---</option><option value="1">Low</option><option value="3">Urgent</option></select></label>
  <p><label>Level <select id="level"><option value="3">Low</option><option value="9">Urgent</option></select></label>
  <p><label>Note <input id="note"></label> <label>Password <input id="secret" type="password"></label>
  <p><label><input type="checkbox" id="paid">Paid</label>
  <fieldset><legend>Ship by</legend><label><input type="radio" name="by" value="a">Air</label><label><input type="radio" name="by" value="s">Sea</label></fieldset>
  <p><button id="send" onclick="log.push('send')">Send</button>
  <button id="hold" onpointerdown="log.push('down')" onmouseup="log.push('up')" onclick="log.push('hold')">Hold</button>`;

const setUrgent = (page) => page.selectOption('#id_status', 'Urgent');
const pressSend = (page) => page.click('#send');
const button = (page, name) => ours(page).getByRole('button', { name }).last();
const editor = (page) => ours(page).getByRole('dialog', { name: 'Edit macro' });
const question = (page) => ours(page).getByRole('dialog', { name: 'Save your changes?' });
const valueOf = (page, label) => ours(page).getByLabel(`Set “${label}”, value`, { exact: true });
const chosen = (select) => select.locator('option:checked').textContent();
const stored = (page) => page.evaluate(() => ctrlk.macros.get('Routine').steps);
const removeStatus = (page) => page.evaluate(() => id_status.parentElement.remove());

async function recorded(actions, body = FORM) {
  const page = await site.open(body);
  await record(page, 'Routine', () => actions(page));
  await page.reload();
  return page;
}
async function edit(page) {
  await run(page, 'edit macro', 'Routine');
  await editor(page).waitFor();
  return page;
}
const editing = async (...given) => edit(await recorded(...given));
async function asking(...given) {
  const page = await editing(...given);
  await button(page, /^Ask each time/).click();
  await button(page, 'Save').click();
  return page;
}

describe('a value', () => {
  test('reads as its words, and is chosen among the options', async () => {
    const page = await editing(async (page) => {
      await setUrgent(page);
      await page.click('#paid');
      await page.click('text=Sea');
      await page.locator('#note').pressSequentially('$USD');
      await pressSend(page);
    });
    const shown = ['Status', 'Paid', 'Ship by'].map((label) => chosen(valueOf(page, label)));
    expect(await Promise.all(shown)).toEqual(['Urgent', 'Yes', 'Sea']);
    expect(await axeFindings(page)).toEqual([]);
    await shot(page, 'macro-editor-options');
    await valueOf(page, 'Status').selectOption({ label: 'Low' });
    await valueOf(page, 'Ship by').selectOption({ label: 'Air' });
    await button(page, 'Save').click();
    expect([await play(page), await page.inputValue('#id_status')]).toEqual(['played', '1']);
    expect(await page.isChecked('[value=a]')).toBe(true);
  });

  test('of a long select keeps its words, and not the options', async () => {
    const many = Array.from({ length: 300 }, (_, at) => `<option value="c${at}">Customer ${at}`);
    const page = await recorded(setUrgent, FORM.replace('</select>', `${many.join('')}</select>`));
    expect(JSON.stringify(await stored(page))).not.toContain('Customer');
    await removeStatus(page);
    expect(await valueOf(await edit(page), 'Status').inputValue()).toBe('Urgent');
  });

  test('that is no longer offered does not pass for another', async () => {
    const page = await recorded(setUrgent);
    await page.evaluate(() => id_status.lastChild.remove());
    expect(await chosen(valueOf(await edit(page), 'Status'))).toBe('Urgent');
  });
});

describe('pointing a step anew', () => {
  const point = (page, title = '') => button(page, `Point at another target: ${title}`).click();

  test('takes the clicked control, presses nothing, and keeps the other edits', async () => {
    const page = await recorded(pressSend);
    await page.evaluate(() => {
      const macro = ctrlk.macros.get('Routine');
      Object.assign(macro.steps[0].args[0], {
        screen: '/old',
        added: { by: 1, key: 'line' },
        complaints: ['Old'],
      });
      ctrlk.macros.save(macro);
    });
    await edit(page);
    await ours(page).getByLabel('Name of the macro').fill('Routine ');
    await point(page);
    expect(await editor(page).count()).toBe(0);
    await shot(page, 'macro-editor-pointing');
    await page.click('#hold');
    expect(await ours(page).getByLabel('Name of the macro').inputValue()).toBe('Routine ');
    await button(page, 'Save').click();
    const [{ title, args }] = await stored(page);
    expect([title, args[0].screen, args[0].added, args[0].complaints]).toEqual([
      'Press “Hold”',
      undefined,
      undefined,
      ['Old'],
    ]);
    expect([await play(page), await page.evaluate(() => log)]).toEqual([
      'played',
      ['down', 'up', 'hold'],
    ]);
  });

  test('takes only a field for a value, whose option goes by its words', async () => {
    const page = await editing(async (page) => {
      await setUrgent(page);
      await pressSend(page);
    });
    await point(page, 'Set');
    for (const wrong of ['#hold', '#secret']) await page.click(wrong);
    await ours(page).getByText('This step cannot act on that.').waitFor();
    await page.click('#level');
    await button(page, 'Save').click();
    const [first, second] = await stored(page);
    expect([first.title, second.args[0].checks.at(-1)]).toEqual([
      'Set “Level”',
      first.args[0].target,
    ]);
    expect(await play(page)).toBe('played');
    expect(await page.evaluate(() => [id_status.value, level.value])).toEqual(['', '9']);
  });

  test('takes a cell for the edit of a cell', async () => {
    const page = await editing(
      async (page) => {
        await page.dblclick('#net');
        await page.keyboard.type('9');
        await page.keyboard.press('Enter');
      },
      `<table><thead><tr><th>Order<th>Net<th>Gross<tbody><tr><td>SO-1<td id="net">1<td id="gross">2<tr><td>SO-2<td>3<td>4</table>
      <script>document.querySelector('tbody').ondblclick = ({ target: cell }) => {
        const input = Object.assign(document.createElement('input'), { value: cell.textContent });
        input.onkeydown = ({ key }) => { if (key === 'Enter') cell.textContent = input.value; };
        cell.replaceChildren(input);
        input.select();
      }</script>`,
    );
    await point(page);
    await page.click('#gross');
    await editor(page).getByText('Set “Gross”').waitFor();
    await button(page, 'Save').click();
    expect(await play(page)).toBe('played');
    expect(await page.evaluate(() => [net.textContent, gross.textContent])).toEqual(['1', '9']);
  });

  test('works with Tab and Enter, and Escape gives up', async () => {
    const page = await editing(pressSend);
    await point(page);
    await page.keyboard.press('Escape');
    await editor(page).getByText('Press “Send”').waitFor();
    await page.keyboard.press('Enter');
    await status(page, 'pointing').waitFor();
    await page.focus('#send');
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await button(page, 'Save').click();
    await pressSend(page);
    expect([await steps(page), await page.evaluate(() => log)]).toEqual([
      ['Press “Hold”'],
      ['send'],
    ]);
  });

  test('gives the page back when CtrlK is destroyed', async () => {
    const page = await editing(pressSend);
    await point(page);
    await page.evaluate(() => ctrlk.destroy());
    await pressSend(page);
    expect(await page.evaluate(() => log)).toEqual(['send']);
  });
});

describe('leaving the editor', () => {
  test.each([
    ['Escape', (page) => page.keyboard.press('Escape')],
    ['Close', (page) => button(page, 'Close').click()],
    ['a click outside', (page) => page.mouse.click(5, 5)],
  ])('by %s asks only if there are edits', async (_, leave) => {
    const page = await editing(setUrgent);
    await leave(page);
    expect(await ours(page).getByRole('dialog').count()).toBe(0);
    await valueOf(await edit(page), 'Status').selectOption({ label: 'Low' });
    await leave(page);
    await question(page).waitFor();
    await page.keyboard.press('Escape');
    expect(await chosen(valueOf(page, 'Status'))).toBe('Low');
    await leave(page);
    await button(page, 'Discard').click();
    expect(await ours(page).getByRole('dialog').count()).toBe(0);
    expect((await stored(page))[0].args[0].value).toBe('3');
  });

  test('saves at Enter', async () => {
    const page = await editing(pressSend);
    await ours(page).getByLabel('Name of the macro').fill('Other');
    await page.keyboard.press('Escape');
    expect(await axeFindings(page)).toEqual([]);
    await shot(page, 'macro-editor-question');
    await page.keyboard.press('Enter');
    expect(await steps(page, 'Other')).toEqual(['Press “Send”']);
  });
});

describe('a parameter', () => {
  const prompt = (page) => ours(page).getByRole('combobox').getAttribute('placeholder');

  test('is asked for by its label, with the options on the page or else the recorded ones', async () => {
    const page = await asking(setUrgent);
    await page.evaluate(() => id_status.add(new Option('Closed', '7')));
    await run(page, 'routine');
    await expect.poll(() => titles(page)).toEqual(['Low', 'Urgent', 'Closed']);
    expect(await prompt(page)).toBe('Status');
    await answer(page, 'clo');
    await expect.poll(() => page.inputValue('#id_status')).toBe('7');
    await page.reload();
    await removeStatus(page);
    await run(page, 'routine');
    await expect.poll(() => titles(page)).toEqual(['Low', 'Urgent']);
  });

  test('takes the words of an option that has yet to arrive', async () => {
    const page = await asking(setUrgent);
    await run(page, 'routine', 'Closed');
    await page.evaluate(() => id_status.add(new Option('Closed', '7')));
    await expect.poll(() => page.inputValue('#id_status')).toBe('7');
  });

  test('keeps the spaces at its ends', async () => {
    const page = await asking(
      async (page) => {
        await page.click('#note');
        await page.keyboard.press('End');
        await page.keyboard.type(' sent');
      },
      FORM.replace('id="note"', 'id="note" value="Invoice"'),
    );
    await run(page, 'routine', ' paid ');
    await expect.poll(() => page.inputValue('#note')).toBe('Invoice paid ');
  });
});

describe('a dollar sign', () => {
  test.each(['$USD', '$$USD', '$$$USD', '$row'])('in a typed %s stays text', async (text) => {
    const page = await editing((page) => page.locator('#note').pressSequentially(text));
    expect(await valueOf(page, 'Note').inputValue()).toBe(text);
    await button(page, 'Save').click();
    await run(page, 'routine');
    await expect.poll(() => page.inputValue('#note')).toBe(text);
  });

  test('in a macro that was stored earlier plays as it did', async () => {
    const page = await recorded((page) => page.locator('#note').pressSequentially('x'));
    const played = await page.evaluate(async () => {
      const [values, macro] = [[], ctrlk.macros.get('Routine')];
      for (const value of ['$USD', '$$USD', '$$$USD']) {
        macro.steps[0].args[0].value = value;
        ctrlk.macros.save(macro);
        await ctrlk.macros.play('Routine', { USD: 'given' });
        values.push(note.value);
      }
      return values;
    });
    expect(played).toEqual(['given', '$USD', '$$$USD']);
  });
});
