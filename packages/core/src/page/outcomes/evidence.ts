import { isListOf, isRecord } from '../../kernel/values.js';
import { says } from '../../signs/table.js';
import {
  DIALOG,
  isSameRequest,
  mayWrite,
  promptOf,
  type Heard,
  type HeardMessage,
  type RequestShape,
} from './heard.js';
import type { MessageShape } from './shapes.js';

const MOST_KEPT = 12;

export interface KnownRequest extends RequestShape {
  isRedirected?: boolean;
  /** After how many milliseconds it started. */
  at: number;
  /**
   * `needed` took the user's values. Of the `prompt` ones, one must come. A `late` one is only
   * waited for, and one that is `ignored` failed when the user did it too.
   */
  part: 'needed' | 'prompt' | 'late' | 'ignored';
}

/** What success looked like when the user did a step. It holds shapes, and nothing of the record. */
export interface Evidence extends Omit<Heard, 'requests' | 'messages' | 'invalid'> {
  requests?: KnownRequest[];
  messages?: MessageShape[];
  /** The message that says that it worked. */
  says?: MessageShape;
  /** The app refused it then, so the same again is no success. */
  wasRefused?: boolean;
}

/** `idle` are requests that the app was seen to make by itself. */
export function evidenceOf(heard: Heard, idle: readonly RequestShape[] = []): Evidence {
  const { requests, messages, ...rest } = heard;
  const prompt = promptOf(requests);
  const needed = requests.findLast((each) => each.carries && mayWrite(each) && each.state === 'ok');
  const known: KnownRequest[] = [];
  for (const request of needed ? [needed, ...requests] : requests) {
    const { method, address, call, isRedirected, at, state } = request;
    const isLike = (other: RequestShape): boolean => isSameRequest(other, request);
    const isPrompt = prompt.includes(request);
    if (known.some(isLike) || (request !== needed && !isPrompt && idle.some(isLike))) continue;
    // What has no answer yet may be a poll that never gets one.
    const isSound =
      state === 'ok' ||
      state === 'unknown' ||
      (state === 'pending' && request === prompt[0] && mayWrite(request));
    const part = !isSound
      ? 'ignored'
      : request === needed
        ? 'needed'
        : isPrompt
          ? 'prompt'
          : 'late';
    known.push({ method, address, call, isRedirected, at: Math.round(at), part });
  }
  const shapeOf = ({ looks, words }: MessageShape): MessageShape => ({ looks, words });
  // A dialog may only say "Please wait", and need not come again.
  const news = messages.filter(
    ({ isNew, isField, looks }) => isNew && !isField && looks !== DIALOG,
  );
  const last = news.findLast(({ tone }) => tone === 'success') ?? news.at(-1);
  const kept = messages.filter(({ isNew, tone }) => isNew || tone === 'failure');
  const evidence: Evidence = {
    ...rest,
    requests: known.length ? known.slice(0, MOST_KEPT) : undefined,
    messages: kept.length ? kept.slice(-MOST_KEPT).map(shapeOf) : undefined,
    says: last && shapeOf(last),
    wasRefused: looksRefused(heard) || undefined,
  };
  return JSON.parse(JSON.stringify(evidence)) as Evidence;
}

/** A red notice after a redirect, or once the form has closed, only says that something was deleted. */
function looksRefused({ requests, messages, arrival, closes }: Heard): boolean {
  const states = promptOf(requests)
    .filter(mayWrite)
    .map(({ state }) => state);
  const isError = ({ isNew, isGone, tone, looks }: HeardMessage): boolean =>
    isNew && !isGone && tone === 'failure' && says('failureClass', looks);
  return (
    Boolean(arrival?.error) ||
    (states.includes('refused') && !states.includes('ok')) ||
    (!arrival?.redirects && !closes && messages.some(isError))
  );
}

/** Whether it sent something to the server that may have been stored. */
export function writes({ requests = [], submits, answer }: Evidence): boolean {
  const isWrite = (each: KnownRequest): boolean =>
    mayWrite(each) && (each.part === 'needed' || each.part === 'prompt');
  return Boolean(submits ?? answer) || requests.some(isWrite);
}

export function isEvidence(data: unknown): data is Evidence {
  if (!isRecord(data)) return false;
  const { requests = [], messages = [], says: proof, screen = '', arrival = {} } = data;
  const isMessage = (each: unknown): boolean =>
    isRecord(each) && typeof each.looks === 'string' && isListOf(each.words, 'string');
  const isRequest = (each: unknown): boolean =>
    isRecord(each) && typeof each.address === 'string' && typeof each.at === 'number';
  return (
    Array.isArray(requests) &&
    requests.every(isRequest) &&
    Array.isArray(messages) &&
    messages.every(isMessage) &&
    (proof === undefined || isMessage(proof)) &&
    typeof screen === 'string' &&
    isRecord(arrival)
  );
}
