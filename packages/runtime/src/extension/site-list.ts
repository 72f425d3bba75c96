import { chrome, isFirefox, type StorageArea } from './chrome.js';
import { covers, onAnyPort, overlapOf, parseSite, patternOf, type Site } from './site.js';

/** A site that the user or a policy has named. */
export interface Entry {
  written: string;
  isManaged: boolean;
  /** Missing where what is written is no site. */
  site?: Site;
  /** The parts of it that the browser allows, which is where CtrlK runs. */
  allowed: Site[];
}

export interface SiteList {
  entries: Entry[];
  /** What the browser allows, whether it is named or not. */
  granted: Site[];
}

/** A site as it can be turned on: not the whole web, and without its port in Firefox, which matches none. */
export function siteNamed(written: unknown): Site | undefined {
  const site = parseSite(written);
  if (!site || site.host === '*') return undefined;
  return isFirefox() ? onAnyPort(site) : site;
}

async function writtenIn(area: StorageArea): Promise<unknown[]> {
  // Firefox rejects where no policy has been set.
  const { sites = [] } = await area.get('sites').catch(() => ({ sites: [] }));
  return [sites].flat();
}

export async function readSiteList(): Promise<SiteList> {
  const [managed, own, { origins = [] }] = await Promise.all([
    writtenIn(chrome.storage.managed),
    writtenIn(chrome.storage.local),
    chrome.permissions.getAll(),
  ]);
  const granted = origins
    .flatMap((origin) => parseSite(origin) ?? [])
    .filter(({ port }) => port === '*' || !isFirefox());
  const entryOf = (written: unknown, isManaged: boolean): Entry => {
    const site = siteNamed(written);
    return {
      written: typeof written === 'string' ? written : JSON.stringify(written),
      isManaged,
      site,
      allowed: granted.flatMap((each) => (site && overlapOf(site, each)) ?? []),
    };
  };
  const entries = [
    ...managed.map((written) => entryOf(written, true)),
    ...own.map((written) => entryOf(written, false)),
  ];
  return { entries, granted };
}

/** The entries that turn CtrlK on at a site. */
export function entriesOn({ entries }: SiteList, site: Site): Entry[] {
  return entries.filter(({ allowed }) => allowed.some((each) => covers(each, site)));
}

/** Why CtrlK runs nowhere in an entry, as the key of a text. */
export function problemOf({ site, allowed }: Entry): 'noSite' | 'notAllowed' | undefined {
  if (!site) return 'noSite';
  return allowed.length ? undefined : 'notAllowed';
}

/** Puts a site on the user's list, unless it is named already. Says whether it did. */
export async function addSite(site: Site, needed = site): Promise<boolean> {
  const { entries } = await readSiteList();
  if (entries.some((entry) => entry.site && covers(entry.site, needed))) return false;
  await chrome.storage.local.set({
    sites: [...(await writtenIn(chrome.storage.local)), patternOf(site)],
  });
  return true;
}

/** Takes these off the user's list, and gives back each permission that no other entry needs. */
export async function removeSites(written: string[]): Promise<void> {
  const own = await writtenIn(chrome.storage.local);
  await chrome.storage.local.set({ sites: own.filter((each) => !written.includes(String(each))) });
  const { entries } = await readSiteList();
  for (const site of written.flatMap((each) => siteNamed(each) ?? [])) {
    if (entries.some((entry) => entry.site && overlapOf(entry.site, site))) continue;
    // A permission that the package was built with cannot be given back.
    await chrome.permissions.remove({ origins: [patternOf(site)] }).catch(() => false);
  }
}
