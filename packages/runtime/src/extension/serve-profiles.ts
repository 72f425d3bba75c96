import { hear, send } from './channel.js';
import { chrome } from './chrome.js';
import { covers, parseSite, siteAt } from './site.js';

/** Hands CtrlK the profiles that the policy names for this site, and no other's. */
export async function serveProfiles(): Promise<void> {
  // Firefox rejects where no policy has been set.
  const { profiles = [] } = await chrome.storage.managed
    .get('profiles')
    .catch(() => ({ profiles: [] }));
  const here = siteAt(location.href);
  const own = ([profiles].flat() as { site?: unknown; profile?: unknown }[]).flatMap((entry) => {
    const site = parseSite(entry?.site);
    return site && here && covers(site, here) ? String(entry.profile) : [];
  });
  if (!own.length) return;
  hear('hello', () => send('profiles', own));
  send('profiles', own);
}
