import { queryAll } from '../../dom/roots.js';
import { isRendered } from '../../dom/visibility.js';
import { says } from '../../signs/table.js';
import type { Named } from '../ids/identify.js';
import { FIELD } from '../names/namer.js';
import { holdsSecret } from '../privacy.js';
import { lastingAddress } from './lasting-address.js';
import { mayAct } from './links.js';

/** A parameter that holds a list or an object, such as a saved search, says nothing of what the address does. */
const DATA = /=(%5B|%7B|[[{])[^&]*/gi;
const MOST_SIGN_IN_FIELDS = 5;
const PASSWORD = '[type=password]:not([autocomplete=new-password])';

/** Where it is safe to go again, and what says nothing private. */
export function addressToKeep(href: string): string | undefined {
  const address = lastingAddress(href);
  const words = address?.replace(DATA, '') ?? '';
  const isOneTime = says('signsIn', words) || says('oneTimePath', words);
  return address && !mayAct(words) && !isOneTime && !holdsSecret(address) ? address : undefined;
}

/** Whether the page is a short form with a password. It needs no scan of the page's controls. */
export function asksForPassword(): boolean {
  const shown = (selector: string): number =>
    queryAll([document], selector).filter(isRendered).length;
  return shown(PASSWORD) > 0 && shown(FIELD) <= MOST_SIGN_IN_FIELDS;
}

/** A short form with a password or a button that signs in, and no way to sign out. */
export function asksToSignIn(controls: readonly Named[]): boolean {
  const fields = controls.filter(({ kind }) => kind === 'field');
  const asks =
    fields.some(({ element }) => element.matches(PASSWORD)) ||
    controls.some(({ kind, name }) => kind === 'button' && says('signsIn', name));
  return (
    asks &&
    fields.length <= MOST_SIGN_IN_FIELDS &&
    !controls.some(({ name }) => says('signsOut', name))
  );
}

/** By the status of its answer, or in WebKit, which does not tell that, by what it calls itself. */
export function isErrorPage(status: number | undefined, names: () => string[]): boolean {
  return status ? status >= 400 : names().some((name) => says('errorPage', name));
}
