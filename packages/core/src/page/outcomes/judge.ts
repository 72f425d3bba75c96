import { says } from '../../signs/table.js';
import { writes, type Evidence, type KnownRequest } from './evidence.js';
import {
  isSameRequest,
  mayWrite,
  promptOf,
  type Heard,
  type HeardMessage,
  type HeardRequest,
} from './heard.js';
import { isForeign, isSameAddress, isSameMessage } from './shapes.js';

/** A proxy that gives these does not know what the app behind it did. */
const GATEWAY_ERRORS = [502, 504];

export type Refusal = 'invalid' | 'message' | 'status' | 'signed-out' | 'cancelled' | 'not-sent';

export type Doubt =
  | 'pending'
  | 'no-request'
  | 'cut'
  | 'status'
  | 'signed-out'
  | 'message'
  | 'no-message'
  | 'other-answer'
  | 'no-screen'
  | 'other-screen'
  | 'still-open'
  | 'no-change';

export type Outcome =
  | { state: 'confirmed' }
  | { state: 'refused'; why: Refusal; text?: string }
  | { state: 'unconfirmed'; why: Doubt; text?: string };

/** What is known of a step before it is played. */
export interface Expected {
  /** Nothing for a step that was recorded without it. */
  evidence?: Evidence;
  /** It sends a form, or what the steps before it have filled in. */
  saves: boolean;
  /** Nothing after it would show that it had no effect. */
  isLast?: boolean;
  /** What a step without evidence knows: that it sent a form, made a request, and left these errors in sight. */
  submits?: boolean;
  requests?: boolean;
  complaints?: string[];
}

type Check = (heard: Heard, expected: Expected) => Outcome | undefined;

const refused = (why: Refusal, text?: string): Outcome => ({ state: 'refused', why, text });
const unconfirmed = (why: Doubt, text?: string): Outcome => ({ state: 'unconfirmed', why, text });

const byBrowser: Check = ({ invalid, answer }, { evidence }) => {
  if (invalid) return refused('invalid', invalid);
  return answer === false && evidence?.answer !== false ? refused('cancelled') : undefined;
};

const byErrorPage: Check = ({ arrival, requests }, { evidence }) => {
  const known = evidence?.arrival;
  if (!arrival) return undefined;
  const { error, redirects } = arrival;
  const isSignedOut = arrival.asksToSignIn && !known?.asksToSignIn;
  if (!isSignedOut && (!error || known?.error)) return undefined;
  // The app may have stored it, and failed only at the page that it then went on to.
  const mayBeStored =
    requests.some((each) => each.state === 'ok' && mayWrite(each)) ||
    (isSignedOut ? redirects > (known?.redirects || 1) : redirects > 0) ||
    GATEWAY_ERRORS.includes(error ?? 0);
  const verdict = mayBeStored ? unconfirmed : refused;
  return isSignedOut ? verdict('signed-out') : verdict('status', String(error));
};

function unknownMessages({ messages }: Heard, { evidence, complaints }: Expected): HeardMessage[] {
  return messages.filter(
    (each) =>
      !complaints?.includes(each.text) &&
      !evidence?.messages?.some((known) => isSameMessage(known, each)),
  );
}

/** An error that was there before counts too, if it is in the form that was to be saved. */
const byComplaint: Check = (heard, expected) => {
  const isOfStep = ({ tone, isNew, isGone, isInForm, isField }: HeardMessage): unknown =>
    tone === 'failure' &&
    (expected.saves
      ? (isNew && !(isField && isGone)) || (isInForm && !isGone)
      : isNew && !isField && !heard.arrival);
  const complaint = unknownMessages(heard, expected).find(isOfStep);
  return complaint && refused('message', complaint.text);
};

const byAnswers: Check = ({ requests, submits, arrival }, { evidence, saves }) => {
  const prompt = promptOf(requests);
  const knownAs = (request: HeardRequest): KnownRequest | undefined =>
    evidence?.requests?.find((known) => isSameRequest(known, request));
  const counted = requests.filter((each) => {
    const known = knownAs(each);
    // A form that is sent cuts off whatever else its page was asking.
    if (submits && arrival && each.state === 'cut' && known?.part !== 'needed') return false;
    if (known) return known.part !== 'ignored' && each.at >= 0;
    // Another origin may be the app's server, or only count its visitors.
    return (
      prompt.includes(each) && (saves || mayWrite(each)) && !(evidence && isForeign(each.address))
    );
  });
  // Once something has been written, what is read after it does not take that back.
  const judged = counted.some(mayWrite) ? counted.filter(mayWrite) : counted;
  const inState = (state: string): HeardRequest | undefined =>
    judged.find((each) => each.state === state);
  const status = inState('refused')?.status;
  if (inState('signed-out')) return refused('signed-out');
  if (status !== undefined)
    return (GATEWAY_ERRORS.includes(status) ? unconfirmed : refused)('status', String(status));
  if (judged.some((each) => each.state === 'cut' && mayWrite(each))) return unconfirmed('cut');
  if (inState('pending')) return unconfirmed('pending');
  const isSentElsewhere = (each: HeardRequest): unknown =>
    each.isRedirected && mayWrite(each) && knownAs(each) && !knownAs(each)?.isRedirected;
  return judged.some(isSentElsewhere) ? unconfirmed('other-answer') : undefined;
};

/** The sign that a profile names, or the user has pointed at, needs no recording. An app may show its refusals there too. */
const bySuccessSign: Check = ({ messages }, { saves }) =>
  saves &&
  messages.some(
    ({ looks, isNew, text }) => isNew && looks === 'success sign' && !says('failed', text),
  )
    ? { state: 'confirmed' }
    : undefined;

const byRequestsMade: Check = ({ requests, submits, arrival, opens }, expected) => {
  const { evidence, saves } = expected;
  if (!evidence) {
    if (expected.submits && !submits && !expected.requests) return refused('not-sent');
    const isSilent = saves && expected.requests && !requests.length && !arrival;
    return isSilent ? unconfirmed('no-request') : undefined;
  }
  const hasCome = (known: KnownRequest): boolean =>
    requests.some((each) => isSameRequest(known, each));
  const { requests: all = [] } = evidence;
  // Some apps save with GET.
  const known = all.some(mayWrite) || !saves || evidence.arrival ? all.filter(mayWrite) : all;
  const needed = known.filter(({ part }) => part === 'needed');
  const prompt = known.filter(({ part }) => part === 'prompt');
  const own = prompt.filter(({ address }) => !isForeign(address));
  const wanted = needed.length ? needed : own.length ? own : prompt;
  // What a form is opened with may be in the app's cache by now.
  const hasOpened = !needed.length && evidence.opens && opens;
  if (wanted.length && !wanted.some(hasCome) && !hasOpened) return unconfirmed('no-request');
  return evidence.submits && !submits && !wanted.length ? refused('not-sent') : undefined;
};

const byScreen: Check = ({ screen, arrival, requests }, { evidence, saves }) => {
  const known = evidence?.arrival;
  if (!evidence) {
    // An app may load its page again once the server has answered.
    const isCutOff =
      saves &&
      arrival?.type === 'reload' &&
      !requests.some((each) => mayWrite(each) && each.state === 'ok');
    return isCutOff ? unconfirmed('other-screen') : undefined;
  }
  if (known && !arrival) return unconfirmed('no-screen');
  // An app that routes in the browser may have been at that address already.
  if (!arrival) return undefined;
  const isAsKnown =
    known &&
    isSameAddress(evidence.screen ?? '', screen ?? '') &&
    (arrival.type === known.type || arrival.type === 'navigate') &&
    (arrival.isReferred || !known.isReferred || known.type !== 'navigate') &&
    (!saves || arrival.redirects > 0 === known.redirects > 0);
  return isAsKnown ? undefined : unconfirmed('other-screen');
};

const byMessages: Check = (heard, expected) => {
  const { evidence, saves } = expected;
  const { says: proof } = evidence ?? {};
  if (!saves) return undefined;
  const same = heard.messages.filter((each) => proof && isSameMessage(proof, each));
  const strange = unknownMessages(heard, expected).find(
    ({ isNew, isGone, tone, looks, isInForm }) =>
      isNew &&
      !isGone &&
      tone !== 'success' &&
      (evidence ?? (looks === 'alert()' || (isInForm && looks.includes('alert')))),
  );
  if (strange && !same.some(({ isNew }) => isNew)) return unconfirmed('message', strange.text);
  return proof && !same.length ? unconfirmed('no-message') : undefined;
};

const byPage: Check = (heard, { evidence, saves, isLast }) => {
  if (!evidence || heard.arrival) return undefined;
  if (saves && evidence.closes && !heard.closes) return unconfirmed('still-open');
  // A browser may not tell how a request ended, and an app may talk to its server over a socket.
  const isUntold = heard.requests.some((each) => each.state === 'unknown' && mayWrite(each));
  const hasChanged = heard.changesAfter !== undefined;
  const changes = evidence.changesAfter !== undefined;
  if (saves && isUntold && !evidence.says && !evidence.closes && !(changes && hasChanged))
    return unconfirmed('other-answer');
  return isLast && !writes(evidence) && changes && !hasChanged
    ? unconfirmed('no-change')
    : undefined;
};

/** Refusals come first, since they say the most. */
const CHECKS = [
  byBrowser,
  byErrorPage,
  byComplaint,
  byAnswers,
  bySuccessSign,
  byRequestsMade,
  byScreen,
  byMessages,
  byPage,
];

/** Did that work? It did if what followed is what followed when the user did it. */
export function judge(heard: Heard, expected: Expected): Outcome {
  for (const check of CHECKS) {
    const outcome = check(heard, expected);
    if (outcome) return outcome;
  }
  return { state: 'confirmed' };
}
