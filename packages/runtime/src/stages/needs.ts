import { closestAcross, Lifetime, openBackend, targetOf } from '@ctrlk/core';
import type { CtrlK } from '../shared.js';

/** The options that the first stage knows and that ask nothing of the others. */
const IDLE_OPTIONS = ['appId', 'userId', 'locale', 'theme', 'logLevel'];
/** Stored records that no later stage acts on until the user does something. */
export const IDLE_RECORDS =
  'density usage dock tips favourites last-command taken-key visits seen-navigation seen-menus seen-fields seen-searches seen-shapes posted-to lists-seen list-names filter-controls last-view selection selection-sets selection-set-rows column-profiles'.split(
    ' ',
  );
/** The same, for records that give a key its meaning. */
export const KEYED_RECORDS = 'views bookmarks macros texts keys keys-signal aliases targets'.split(
  ' ',
);

/** Whether this page load has work for the later stages: a link, an option, or anything stored but `idle`. */
export function isNeededAtStart(attributes: object, idle: string[]): boolean {
  const options = Object.keys({ ...globalThis.ctrlkConfig, ...attributes });
  if (
    options.some((name) => !IDLE_OPTIONS.includes(name)) ||
    /ctrlk(=|%)/i.test(location.href) ||
    document.querySelector('[data-ctrlk-profile]')
  )
    return true;
  try {
    return (['local', 'session'] as const).some((kind) =>
      openBackend(kind)
        .keys()
        .some((key) => key.startsWith('ctrlk:') && !idle.includes(key.split(':')[3] ?? '')),
    );
  } catch {
    // Storage is blocked, so nothing is stored.
    return false;
  }
}

/** Calls `onUse` before the page hears a key, and at a press of anything but a link, which only leaves the page. */
export function watchForUse(
  { keys, windows }: CtrlK,
  lifetime: Lifetime,
  onUse: (target: Element | null, event: Event) => void,
): void {
  const { grabbers } = keys.dispatcher;
  lifetime.add(
    grabbers.add((event) => {
      const before = grabbers.values();
      onUse(targetOf(event), event);
      // What has just started sees this key too.
      return grabbers.values().some((grab) => !before.includes(grab) && grab(event));
    }),
  );
  const onPress = (event: Event): void => {
    const target = targetOf(event);
    if (!closestAcross(target, 'a[href]:not([href^="#"], [href^="javascript:"])'))
      onUse(target, event);
  };
  lifetime.add(
    windows.each((view, life) => {
      // A screen reader clicks with no pointer, and dictation writes with no key.
      for (const type of ['pointerdown', 'click', 'beforeinput'])
        life.listen(view, type, onPress, true);
    }),
  );
}
