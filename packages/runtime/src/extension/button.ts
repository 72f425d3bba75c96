import { chrome } from './chrome.js';
import { siteAt } from './site.js';
import { entriesOn, readSiteList } from './site-list.js';
import { text } from './text.js';

const BADGE_COLOR = '#146c2e';
const { action, tabs } = chrome;

/** The browser puts the button back to off when the tab loads another page. */
export async function showState(tabId: number, isOn: boolean): Promise<void> {
  await action.setBadgeBackgroundColor({ color: BADGE_COLOR });
  await action.setTitle({ tabId, title: text(isOn ? 'buttonOn' : 'buttonOff') });
  await action.setBadgeText({ tabId, text: isOn ? text('badgeOn') : '' });
}

/** The ids of the tabs whose own site is on. */
export async function tabsThatAreOn(): Promise<number[]> {
  const [list, open] = await Promise.all([readSiteList(), tabs.query({})]);
  return open.flatMap(({ id, url }) => {
    const at = siteAt(url);
    return at && entriesOn(list, at).length ? id : [];
  });
}
