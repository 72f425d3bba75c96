import { chrome } from './chrome.js';
import { covers, patternOf, type Site } from './site.js';
import type { SiteList } from './site-list.js';

/** What the background does for the extension's own pages, which may close before it is done. */
export interface Requests {
  list(): Promise<SiteList>;
  /** Says whether the site is new on the user's list. */
  add(site: Site, needed: Site): Promise<boolean>;
  remove(written: string[]): Promise<void>;
  run(tabId: number, command: string): Promise<boolean>;
}

export function ask<Name extends keyof Requests>(
  name: Name,
  ...args: Parameters<Requests[Name]>
): ReturnType<Requests[Name]> {
  return chrome.runtime.sendMessage({ name, args }) as ReturnType<Requests[Name]>;
}

/**
 * Names a site, and asks the browser for it unless the part that is `needed` is allowed already.
 * Call it within the user's click, before anything is awaited, or the browser refuses to ask.
 */
export async function turnOn({ granted }: SiteList, site: Site, needed = site): Promise<void> {
  const pattern = patternOf(site);
  // The prompt may close the popup, so the site is named first, and starts when the permission comes.
  const [isNew, isAllowed] = await Promise.all([
    ask('add', site, needed),
    granted.some((each) => covers(each, needed)) ||
      chrome.permissions.request({ origins: [pattern] }).catch(() => false),
  ]);
  if (isNew && !isAllowed) await ask('remove', [pattern]);
}
