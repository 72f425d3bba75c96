import { chrome, logError } from './chrome.js';
import { covers, patternOf, siteAt, type Site } from './site.js';
import { problemOf, readSiteList } from './site-list.js';
import { text } from './text.js';

const SCRIPTS = [
  // Early, so that the site's records have come by the time that the page has loaded.
  { id: 'bridge', js: ['bridge.js'], world: 'ISOLATED', runAt: 'document_start' },
  // In the page's own world, where a grid's API can be reached.
  { id: 'ctrlk', js: ['content.js'], world: 'MAIN', runAt: 'document_end' },
];

/** Starts CtrlK in those frames of an open tab that are at one of the sites. */
async function startIn(tabId: number, sites: Site[]): Promise<void> {
  const frames = await chrome.scripting
    .executeScript({ target: { tabId, allFrames: true }, func: () => location.href })
    // The browser refuses a tab that the extension is not allowed.
    .catch(() => []);
  const frameIds = frames.flatMap(({ frameId, result }) => {
    const at = siteAt(result);
    return at && sites.some((site) => covers(site, at)) ? frameId : [];
  });
  if (!frameIds.length) return;
  for (const { js, world } of SCRIPTS)
    await chrome.scripting.executeScript({ target: { tabId, frameIds }, files: js, world });
}

/** Runs the scripts on the sites that the user or a policy has named, and that the browser allows. */
async function register(): Promise<void> {
  const { entries } = await readSiteList();
  for (const entry of entries) {
    const problem = problemOf(entry);
    if (problem && entry.isManaged) console.warn(`[CtrlK] ${entry.written}: ${text(problem)}`);
  }
  const sites = entries.flatMap(({ allowed }) => allowed);
  const matches = [...new Set(sites.map(patternOf))];
  const registered = await chrome.scripting.getRegisteredContentScripts();
  const before = registered.length === SCRIPTS.length ? (registered[0]?.matches ?? []) : [];
  const added = sites.filter((site) => !before.includes(patternOf(site)));
  // A page that loads between the next two calls gets no script, so they are made only for a change.
  if (!added.length && before.length && before.length === matches.length) return;
  await chrome.scripting.unregisterContentScripts();
  if (!matches.length) return;
  await chrome.scripting.registerContentScripts(
    SCRIPTS.map((script) => ({ ...script, matches, allFrames: true })),
  );
  // Not awaited, since a tab that is asleep answers only when it wakes.
  for (const { id, url } of await chrome.tabs.query({}))
    if (url && added.length) startIn(id, added).catch(logError);
}

let updated = Promise.resolve();

/** One at a time, since two would register the same id. */
export function updateRegistration(): Promise<void> {
  return (updated = updated.then(register).catch(logError));
}
