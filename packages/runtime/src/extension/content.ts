// Runs in the page's own world.
import { Lifetime, pathOfPage } from '@ctrlk/core';
import { expose } from '../from-tag.js';
import { SLOT, type CtrlK, type Shared } from '../shared.js';
import { createDormant } from '../stages/dormant.js';
import { hear, send } from './channel.js';
import { isLeftToParent, outerWindow } from './frames.js';
import { useSiteRecords } from './site-records.js';

/** Marks a page that this script has run in, since a tab that loads as its site is turned on gets it twice. */
const HAS_RUN = Symbol.for('ctrlk-extension');
const page = globalThis as { ctrlk?: Partial<CtrlK>; [SLOT]?: Shared; [HAS_RUN]?: true };

function addPolicyProfile({ hooks, profiles }: CtrlK, text: string): void {
  try {
    profiles.add(JSON.parse(text));
  } catch (error) {
    const issue = {
      code: 'profile-invalid',
      severity: 'error',
      message: `A profile of the policy is wrong. ${String(error)}`,
    } as const;
    hooks.add('doctor:issues', (issues) => [...issues, issue]);
  }
}

function runOwn(): void {
  const own = createDormant({});
  own.defaults = { viewScope: pathOfPage };
  const waiting = new Lifetime();
  let isWaiting = true;
  const stopWaiting = (): void => {
    isWaiting = false;
    waiting.end();
  };
  const start = (): void => {
    if (!isWaiting) return;
    stopWaiting();
    own.start();
  };
  // The page's own CtrlK may load later. It looks here first, finds nothing, and then has the page to itself.
  const giveWay = (): undefined => {
    stopWaiting();
    Reflect.deleteProperty(globalThis, SLOT);
    Reflect.deleteProperty(window, 'ctrlk');
    own.instance.destroy();
    send('gave-way', null);
  };
  Object.defineProperty(globalThis, SLOT, { get: giveWay, configurable: true });
  own.add([useSiteRecords(start)]);
  // It waits for the site's records, but keeps no user waiting. They then come as if from another tab.
  expose(() => {
    start();
    return own.instance;
  });
  for (const type of ['keydown', 'pointerdown']) waiting.listen(window, type, start, true);
  let policy: string[] | undefined;
  hear('profiles', (texts) => {
    if (policy || page.ctrlk !== own.instance) return;
    policy = texts;
    for (const text of texts) addPolicyProfile(own.instance, text);
  });
  send('hello', null);
}

if (!page[HAS_RUN] && !isLeftToParent()) {
  page[HAS_RUN] = true;
  const outer = outerWindow() as typeof page | undefined;
  if (SLOT in page || 'ctrlk' in page) send('gave-way', null);
  else if (!outer || !('ctrlk' in outer)) runOwn();
  // The browser's shortcut serves the page's own CtrlK too.
  hear('run', (id) => (page.ctrlk ?? page[SLOT]?.instance ?? outer?.ctrlk)?.commands?.execute(id));
}
