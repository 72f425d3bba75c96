import { unlessOdd } from '../../dom/odd-elements.js';
import { closestAcross, targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { checksum } from '../../kernel/checksum.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { pressableSelector } from '../../page/controls.js';
import { ariaName, Namer } from '../../page/names/namer.js';
import { isReadable, textOf, tidy } from '../../page/names/text.js';
import { holdsSecret } from '../../page/privacy.js';
import { recordRowOf } from '../../page/records/rows.js';
import { rowTitle } from '../../page/records/titles.js';
import { screenHeading } from '../../page/screens/heading.js';
import { lastingAddress } from '../../page/screens/lasting-address.js';
import { addressOf, mayAct } from '../../page/screens/links.js';
import { navigationOf } from '../../page/screens/navigation.js';
import { addressToKeep, isErrorPage } from '../../page/screens/revisit.js';
import { isDisabled } from '../../page/states.js';
import { fromSigns, says, sign } from '../../signs/table.js';
import { forgetAll, type Memory } from './memory.js';
import { watchPosts } from './posted-pages.js';

/** A router has drawn its new screen, and named it, after this time. */
const SETTLE_MS = 1000;
const LOADED_MS = 3000;
const SHORTEST_NAME = 3;
const LONGEST_SIGN_OUT = 30;
const MOST_LINKS = 150;
const noWayRoundSelector = /* @__PURE__ */ fromSigns(
  () =>
    `${sign('ignore')}, ${sign('private')}, ${sign('pager')}, ${sign('filterBox')}, ${sign('breadcrumb')}`,
);

interface Shown {
  href: string;
  since: number;
  /** The title of the row that led there. */
  row: string;
  isCounted?: boolean;
  hasSignedOut?: boolean;
}

/** Notes the screen, and the navigation on it, when the user leaves it or has stayed a moment. Loading a page costs nothing. */
export function noteScreens(context: Context, lifetime: Lifetime, memory: Memory): void {
  const isOwnAnswer = watchPosts(context, lifetime);
  const hasFailed = (): boolean =>
    isErrorPage(navigationOf().responseStatus, () => [document.title, screenHeading()]);
  const first = location.href;
  /** The screen that is shown, and since when. A document's first is named from the start. */
  let shown: Shown = { href: first, since: 0, row: '' };
  let pressed = { row: '', at: 0 };

  /** With no `userId`, whoever signs in next would be offered this user's records. */
  const signOut = (): void => {
    if (context.options.userId) return;
    forgetAll(context);
    shown.hasSignedOut = true;
  };

  const note = (): void => {
    follow();
    const address = addressToKeep(location.href);
    const isSettled = Date.now() - shown.since >= SETTLE_MS && document.readyState !== 'loading';
    if (!context.options.rememberPlaces || !isSettled) return;
    if (says('signsOut', location.pathname + location.search)) signOut();
    if (shown.hasSignedOut) return;
    if (hasFailed()) {
      if (address && shown.href === first) memory.visits.delete(address);
      return;
    }
    noteNavigation(memory);
    const isSigningIn = [...document.querySelectorAll('[type=password]')].some(isRendered);
    const [title, heading] = [tidy(document.title, 200), headingOr(shown.row)];
    if (
      !address ||
      (isOwnAnswer && shown.href === first) ||
      isSigningIn ||
      isPrivateText(title) ||
      holdsSecret([title, heading])
    )
      return;
    memory.visits.note(address, { title, heading }, !shown.isCounted);
    shown.isCounted = true;
  };
  const follow = (): void => {
    if (lastingAddress(shown.href) === lastingAddress(location.href)) return;
    const row = Date.now() - pressed.at < SETTLE_MS ? pressed.row : '';
    shown = { href: location.href, since: Date.now(), row };
    for (const ms of [SETTLE_MS + 20, LOADED_MS]) lifetime.delay(ms, note);
  };

  const { navigation } = window as { navigation?: EventTarget };
  if (navigation) lifetime.listen(navigation, 'currententrychange', follow);
  for (const type of ['popstate', 'hashchange']) lifetime.listen(window, type, follow);
  // A router leaves a screen with no event before it, so the first press on each notes it.
  const followSoon = lifetime.throttle(SETTLE_MS / 10, follow);
  const onPress = (): void => {
    if (!shown.isCounted) note();
    followSoon();
  };
  const onClick = (event: Event): void => {
    const target = targetOf(event);
    onPress();
    if (target) unlessOdd(target, () => notePressed(target));
  };
  const notePressed = (target: Element): void => {
    const row = recordRowOf(target);
    if (!row && isSignOutControl(target)) signOut();
    pressed = { row: (row && rowTitle(row)) ?? '', at: Date.now() };
  };
  lifetime.listen(window, 'click', onClick, true);
  lifetime.add(context.bus.watch('palette:closed', onPress));
  lifetime.listen(window, 'pagehide', note);
  lifetime.listen(document, 'visibilitychange', () => {
    if (document.hidden) note();
  });
}

/** A record's screen often has no heading that names it. The row that led there does, if the screen shows that text in the list's place. */
function headingOr(row: string): string {
  const heading = screenHeading();
  if (row.length < SHORTEST_NAME || heading.includes(row)) return heading;
  const holders = [
    ...document.querySelectorAll<HTMLInputElement>('body :not(script, :has(*))'),
  ].filter(({ value, textContent }) => (value ?? textContent)?.toString().trim() === row);
  const isShown =
    holders.length > 0 &&
    !holders.some((each) => recordRowOf(each) ?? closestAcross(each, sign('private')));
  return isShown ? row : heading;
}

/** A page's title often repeats a text that the page has marked as private. */
function isPrivateText(title: string): boolean {
  return [
    ...document.querySelectorAll<HTMLInputElement>(`${sign('private')}, :is(${sign('private')}) *`),
  ].some((each) => {
    const text = tidy(String(each.value ?? each.textContent));
    return each.matches('html, body, main') || (isReadable(text) && title.includes(text));
  });
}

function noteNavigation({ navigation }: Memory): void {
  const links = new Map<string, string[]>();
  for (const link of document.querySelectorAll(`:is(${sign('navigation')}) a[href]`)) {
    if (links.size === MOST_LINKS) break;
    const href = addressOf(link);
    const address = href && addressToKeep(href);
    if (
      !address ||
      links.has(address) ||
      link.matches('[onclick], [hidden]') ||
      isDisabled(link) ||
      closestAcross(link, noWayRoundSelector())
    )
      continue;
    if (getComputedStyle(link.closest('li') ?? link).display === 'none') continue;
    const own = ariaName(link) || textOf(link);
    // "Add" in the row of "Users" says nothing by itself.
    const first = link.closest('tr')?.querySelector('a');
    const name = first && first !== link ? `${own} ${textOf(first)}` : own;
    if (/\p{L}/u.test(name) && !mayAct(name) && !holdsSecret(name))
      links.set(address, [address, name]);
  }
  if (links.size)
    navigation.note(checksum([...links.keys()].join()), { links: [...links.values()] }, false);
}

function isSignOutControl(target: Element): boolean {
  const control = closestAcross(target, pressableSelector()) ?? target;
  const { form } = control as Partial<HTMLButtonElement>;
  const address =
    unshadowed(control).getAttribute('href') ?? unshadowed(form)?.getAttribute('action');
  const name = new Namer([]).nameOf(control);
  // A whole menu or page may hold those words among many others.
  return says('signsOut', `${name.length <= LONGEST_SIGN_OUT ? name : ''} ${address ?? ''}`);
}
