import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { accountServer, computer } from '../support/accounts.js';
import { useBrowser } from '../support/browser.js';
import { dice } from '../support/dice.js';

const site = useBrowser();
const SEEDS = (process.env.SEED ?? '1,2').split(',').map(Number);
const STEPS = 90;
const NAMES = ['Monday', 'Tuesday', 'Wednesday'];
const COMMANDS = ['density.cycle', 'hints.toggle'];

/** Runs in the page. Every edit has a mark of its own, as a view's note or a command's alias. */
function marksShown() {
  const views = ctrlk.views.list().map(({ name, state }) => [name, String(state['control:note'])]);
  const aliases = ['density.cycle', 'hints.toggle'].map((id) => [id, ctrlk.keymap.getAlias(id)]);
  return Object.fromEntries([...views, ...aliases].filter(([, mark]) => mark));
}

test.each(SEEDS)(
  'three browsers converge, and no edit goes untold, with seed %i',
  { timeout: 240_000 },
  async (seed) => {
    const roll = dice(seed);
    const pick = (list) => list[roll(list.length)];
    const server = await accountServer(site);
    await server.backUp();
    const desks = [];
    while (desks.length < 3) desks.push(await computer(site, server));
    /** The marks that nobody has knowingly replaced or deleted. */
    const owed = new Set();
    const log = [];

    /** The user sees what they replace, in the same task in which they replace it. */
    async function change(desk, target, mark) {
      const { seen, isStored } = await desk.page.evaluate(`(() => {
      const [target, mark] = ${JSON.stringify([target, mark])};
      const seen = (${marksShown})()[target];
      let isStored = true;
      const stop = ctrlk.bus.on('error', ({ notice }) => { if (notice) isStored = false; });
      document.querySelector('input').value = mark;
      if (target.includes('.')) ctrlk.keymap.setAlias(target, mark);
      else if (mark) ctrlk.views.save(target);
      else ctrlk.views.delete(target);
      stop();
      return { seen, isStored };
    })()`);
      owed.delete(seen);
      // Of an edit that storage refused, the user has been told that it may not last.
      if (mark && isStored) owed.add(mark);
    }
    const moves = {
      save: (desk, mark) => change(desk, pick(NAMES), mark),
      alias: (desk, mark) => change(desk, pick(COMMANDS), mark),
      delete: (desk) => change(desk, pick([...NAMES, ...COMMANDS]), ''),
      open: (desk) => desk.page.evaluate((name) => ctrlk.views.load(name), pick(NAMES)),
      link: (desk) => (desk.link = pick(['up', 'up', 'down', 'deaf'])),
      fill: (desk) => desk.fillStorage(),
      free: (desk) => desk.page.evaluate(() => localStorage.removeItem('cache')),
      reload: (desk) => desk.reload(),
      wait: () => sleep(700),
      backUp: () => server.backUp(),
      restore: () => server.restore(),
    };
    const weighted =
      'save save save save save alias alias alias delete delete open link link link fill free free reload reload wait wait wait wait backUp restore'.split(
        ' ',
      );
    for (let step = 0; step < STEPS; step++) {
      const [move, at] = [pick(weighted), roll(desks.length)];
      log.push(`${step} ${move} ${at}`);
      await moves[move](desks[at], `edit${step}x`);
      await sleep(roll(120));
    }

    for (const desk of desks) {
      desk.link = 'up';
      await moves.free(desk);
      await desk.reload();
    }
    desks.push(await computer(site, server));
    const shown = () => Promise.all(desks.map(({ page }) => page.evaluate(marksShown)));
    await expect
      .poll(
        async () => {
          const before = await shown();
          await sleep(2000);
          return new Set(
            [...before, ...(await shown())].map((marks) =>
              JSON.stringify(Object.entries(marks).sort()),
            ),
          ).size;
        },
        { timeout: 60_000 },
      )
      .toBe(1);
    const [marks] = await shown();
    const accountedFor = [...Object.values(marks), ...desks.flatMap(({ told }) => told)].join();
    expect(owed.size).toBeGreaterThan(2);
    expect(
      [...owed].filter((mark) => !accountedFor.includes(mark)),
      log.join(', '),
    ).toEqual([]);
  },
);
