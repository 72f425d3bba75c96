import { isRecord } from '../../kernel/values.js';
import { isSameAddress, type MessageShape } from './shapes.js';

export interface RequestShape {
  /** Empty where only the browser's timing tells of the request. */
  method: string;
  address: string;
  /** The procedure that its body names, where one address serves many. */
  call?: string;
}

/** `unknown` has ended, and the browser does not say how. */
export type RequestState = 'pending' | 'ok' | 'refused' | 'signed-out' | 'cut' | 'unknown';

export interface HeardRequest extends RequestShape {
  state: RequestState;
  status: number;
  isRedirected?: boolean;
  /** When it started and ended, in milliseconds after the step. Below 0 for one of the edits before. */
  at: number;
  end?: number;
  /** It holds a value that was typed. */
  carries?: boolean;
}

export interface HeardMessage extends MessageShape {
  text: string;
  tone?: 'failure' | 'success';
  /** It came after the step, and it has gone again. */
  isNew: boolean;
  isGone?: boolean;
  /** It is in the step's form, and it is only a field that is marked as invalid. */
  isInForm?: boolean;
  isField?: boolean;
}

/** How a page was loaded. */
export interface Arrival {
  type: string;
  redirects: number;
  /** Another page of the app led here, and not the address bar. */
  isReferred: boolean;
  asksToSignIn: boolean;
  /** An error page's status. It is -1 where only its title says so. */
  error?: number;
}

/** What followed a step. */
export interface Heard {
  requests: HeardRequest[];
  messages: HeardMessage[];
  /** What the user answered to `confirm()`. */
  answer?: boolean;
  /** A control that its form would not send. */
  invalid?: string;
  submits?: boolean;
  /** The kind of screen that it led to. */
  screen?: string;
  arrival?: Arrival;
  /** The app went back in the browser's history. */
  goesBack?: boolean;
  /** Fields or a dialog came. */
  opens?: boolean;
  /** The form or dialog in which it was pressed has gone. */
  closes?: boolean;
  /** After how many milliseconds the page first changed, and first did so after a pause. */
  changesAfter?: number;
  resumesAfter?: number;
}

export function isSameRequest(a: RequestShape, b: RequestShape): boolean {
  return a.method === b.method && a.call === b.call && isSameAddress(a.address, b.address);
}

export function mayWrite({ method }: RequestShape): boolean {
  return !['GET', 'HEAD'].includes(method);
}

/** A request that starts later than this after a step, or after an answer to it, may be the app's own business. */
const PROMPT_MS = 250;

/** The requests that a step surely caused. */
export function promptOf(requests: readonly HeardRequest[]): HeardRequest[] {
  let horizon = PROMPT_MS;
  return requests.filter(({ at, end = at }) => {
    if (at < 0 || at > horizon) return false;
    horizon = Math.max(horizon, end + PROMPT_MS);
    return true;
  });
}

export function isHeard(data: unknown): data is Heard {
  return (
    isRecord(data) &&
    [data.requests, data.messages].every((list) => Array.isArray(list) && list.every(isRecord))
  );
}

/** The looks of a dialog that is taken for a message. */
export const DIALOG = 'dialog';
