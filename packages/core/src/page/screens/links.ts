import { unshadowed } from '../../dom/unshadowed.js';
import { says, sign } from '../../signs/table.js';
import { splitCamelCase } from '../../signs/words.js';
import { readAddress } from './address.js';

/** The address of a link that has one of its own. */
export function hrefOf(element: Element): string | undefined {
  const own = unshadowed(element) as HTMLAnchorElement;
  if (!own.matches(':is(a, area)[href]') || !/^https?:$/.test(own.protocol)) return undefined;
  const isInPage = /^(#|$)/.test(own.getAttribute('href') ?? '') && !readAddress(own.href).route;
  return isInPage ? undefined : own.href;
}

/** Where a link leads, if following its address is all that it does. */
export function addressOf(element: Element): string | undefined {
  return unshadowed(element).matches(sign('sends')) ? undefined : hrefOf(element);
}

/** Whether an address or a link's text says that going there does something. */
export function mayAct(text: string): boolean {
  const words = splitCamelCase(text);
  return says('signsOut', text) || says('destroys', words) || says('acts', words);
}

/** Whether a control's name says what it does, and so is no record's name. */
export function namesAction(name: string): boolean {
  return mayAct(name) || says('opens', name) || says('saves', name);
}

/** "Delete" is an action, and "Delete old files" may be a ticket's subject. */
export function isActionName(name: string): boolean {
  return !/[\s\d]/.test(name) && namesAction(name);
}
