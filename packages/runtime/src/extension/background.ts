import { browserShortcut } from './browser-shortcut.js';
import { showState, tabsThatAreOn } from './button.js';
import { chrome, logError, type Tab } from './chrome.js';
import { updateRegistration } from './registration.js';
import type { Requests } from './requests.js';
import { onAnyPort, patternOf, siteAt } from './site.js';
import { addSite, entriesOn, readSiteList, removeSites } from './site-list.js';
import { runInTab } from './tab-commands.js';

const { action, commands, permissions, runtime, storage, tabs } = chrome;

const requests: Requests = {
  list: readSiteList,
  add: (site, needed) => addSite(site, needed).finally(updateRegistration),
  remove: turnOff,
  run: runInTab,
};

async function turnOff(written: string[]): Promise<void> {
  const before = await tabsThatAreOn();
  await removeSites(written).finally(updateRegistration);
  const after = await tabsThatAreOn();
  for (const tabId of before) if (!after.includes(tabId)) await showState(tabId, false);
}

/** A click that opens no popup, as Firefox's middle click, turns the site on or off at once. */
async function toggle({ url }: Tab): Promise<void> {
  const at = siteAt(url);
  if (!at) return;
  const site = onAnyPort(at);
  // Asked before anything is awaited, while the browser still counts this as the user's click.
  const [before] = await Promise.all([
    readSiteList(),
    permissions.request({ origins: [patternOf(site)] }).catch(() => false),
  ]);
  const on = entriesOn(before, at);
  if (on.length) return turnOff(on.map(({ written }) => written));
  const isNew = await requests.add(site, at);
  if (isNew && !entriesOn(await readSiteList(), at).length) await turnOff([patternOf(site)]);
}

/** Where CtrlK is off, the popup says so and offers to turn it on. */
async function openPalette(given?: Tab): Promise<void> {
  const [tab] = given ? [given] : await tabs.query({ active: true, currentWindow: true });
  if (tab && !(await runInTab(tab.id, 'palette.toggle'))) await action.openPopup?.();
}

action.onClicked.addListener((tab) => toggle(tab).catch(logError));
commands.onCommand.addListener((_name, tab) => openPalette(tab).catch(logError));

runtime.onMessage.addListener(
  ({ name, args }: { name: keyof Requests; args: never[] }, { url, tab }, answer) => {
    // A script in a site's page says that it runs there, and is told the shortcut. It may not read or change the list.
    if (!url?.startsWith(runtime.getURL(''))) {
      if (tab) showState(tab.id, true).catch(logError);
      void browserShortcut().then(answer);
      return true;
    }
    const request: (...args: never[]) => Promise<unknown> = requests[name];
    void request(...args)
      .catch(logError)
      .then(answer);
    // The answer comes later.
    return true;
  },
);

storage.onChanged.addListener((changes) => {
  if ('sites' in changes) void updateRegistration();
});
for (const event of [
  runtime.onInstalled,
  runtime.onStartup,
  permissions.onAdded,
  permissions.onRemoved,
])
  event.addListener(updateRegistration);
