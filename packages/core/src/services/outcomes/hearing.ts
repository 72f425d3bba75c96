import { queryAll } from '../../dom/roots.js';
import { closestAcross, isWithin } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { sumOf } from '../../kernel/values.js';
import { FIELD } from '../../page/names/namer.js';
import {
  promptOf,
  type Arrival,
  type Heard,
  type HeardMessage,
  type HeardRequest,
} from '../../page/outcomes/heard.js';
import { addressShape, isSameMessage, ownWords, wordSums } from '../../page/outcomes/shapes.js';
import { recordRowOf } from '../../page/records/rows.js';
import { rowTexts } from '../../page/records/titles.js';
import { placeOf } from '../../page/screens/address.js';
import { screenHeading, titleParts } from '../../page/screens/heading.js';
import { navigationOf } from '../../page/screens/navigation.js';
import { asksForPassword, isErrorPage } from '../../page/screens/revisit.js';
import type { Moment, PageActivity } from '../../page/settling/activity.js';
import type { Exchange, Traffic } from '../../page/settling/traffic.js';
import { ROOT_AGE_MS } from '../../page/watcher.js';
import { says, sign } from '../../signs/table.js';
import { pageWatcherOf } from '../shared.js';
import { messagesShown, type Message } from './messages-shown.js';

const MOST_VALUES = 300;
/** A change after so long a stillness is the app's second thought, such as a debounce. */
const STILL_MS = 150;
/** What a style sheet fades in shows with no change to the DOM. */
const STALE_MS = 300;

/** JSON-RPC, GraphQL, and forms that name their action. */
const CALL = /"(?:method|operationName)"\s*:\s*"([a-z_.]+)"|(?:^|&)action=([a-z_-]+)(?:&|$)/i;

export interface Ears {
  context: Context;
  traffic: Traffic;
  activity: PageActivity;
}

export interface Earlier {
  heard: Heard;
  /** This page is one that the browser had kept to go back to. */
  isRestored: boolean;
}

export interface Occasion {
  /** What is pressed. */
  element?: Element;
  /** From when on requests count, if not from now. */
  since?: number;
  /** Texts that were typed, and others that belong to the record. */
  values?: string[];
  names?: string[];
  /** Whether to find out if fields come, which takes a look at all of them. */
  watchesFields?: boolean;
  /** What the page before this one heard, where the step has led here. */
  earlier?: Earlier;
}

/** The texts that may name the record on this page. */
export function namesOnPage(): string[] {
  const inputs = document.querySelectorAll<HTMLInputElement>('input:is([type=text], :not([type]))');
  const values = [...inputs].slice(0, MOST_VALUES).map(({ value }) => value);
  return [screenHeading(), ...titleParts(document.title).slice(0, 1), ...values].filter(Boolean);
}

export function screenShape(names: string[] = []): string {
  return addressShape(location.href, [...names, ...namesOnPage()]);
}

/** Calls `onTraversal` when the browser goes back or forward. Without the Navigation API, a link to a hash counts too. */
export function hearTraversal(lifetime: Lifetime, onTraversal: () => void): void {
  const { navigation } = window as { navigation?: EventTarget };
  lifetime.listen<Event & { navigationType?: string }>(
    navigation ?? window,
    navigation ? 'navigate' : 'popstate',
    ({ navigationType = 'traverse' }) => {
      if (navigationType === 'traverse') onTraversal();
    },
  );
}

/** Hears what follows one step, alike while it is recorded and while it is played. */
export class Hearing {
  readonly since: number;
  /** When the page could first act on the step, and when the next one began. */
  actedAt: number;
  until = Infinity;
  private readonly page: Omit<Heard, 'requests' | 'messages'> = {};
  private readonly seen = new Map<string, HeardMessage>();
  private readonly before: Message[];
  private readonly names: string[];
  private readonly place = placeOf();
  private readonly fieldCount?: number;
  private readonly form?: Element | null;
  private moment: Moment;
  private lookedAt = -Infinity;
  private changedAt = 0;

  constructor(
    private readonly ears: Ears,
    lifetime: Lifetime,
    private readonly occasion: Occasion = {},
  ) {
    const { element, since = performance.now(), values = [], names = [], watchesFields } = occasion;
    const row = element && recordRowOf(element);
    this.since = this.actedAt = since;
    this.names = [...values, ...names, ...(row ? rowTexts(row) : []), ...namesOnPage()];
    this.before = messagesShown(ears.context);
    this.form = element && closestAcross(element, `form, ${sign('dialog')}`);
    this.fieldCount = watchesFields ? this.countFields() : undefined;
    this.moment = ears.activity.now();
    const note = (what: 'goesBack' | 'submits') => (): void => {
      if (performance.now() < this.until) this.page[what] = true;
    };
    hearTraversal(lifetime, note('goesBack'));
    for (const root of pageWatcherOf(ears.context).roots(ROOT_AGE_MS))
      lifetime.listen(root, 'submit', note('submits'), true);
  }

  /** Takes in the page as it is now. A toast may be gone by the next time. */
  look(): void {
    const { page, before, form, fieldCount } = this;
    const { element } = this.occasion;
    const now = performance.now();
    if (!this.moment.hasMoved() && now - this.lookedAt < STALE_MS) return;
    this.lookedAt = now;
    if (this.moment.hasActed()) {
      const after = Math.round(now - this.actedAt);
      page.changesAfter ??= after;
      if (now - Math.max(this.changedAt, this.actedAt) > STILL_MS) page.resumesAfter ??= after;
      this.changedAt = now;
    }
    this.moment = this.ears.activity.now();
    const shown = messagesShown(this.ears.context);
    const keyOf = ({ looks, text }: Message): string => `${looks}\n${text}`;
    for (const each of this.seen.values()) each.isGone = true;
    for (const message of shown) {
      const wasThere = before.some(
        (old) =>
          keyOf(old) === keyOf(message) &&
          (old.element === message.element || !old.element.isConnected),
      );
      const isNew = !wasThere || Boolean(this.seen.get(keyOf(message))?.isNew);
      const isInForm = form ? isWithin(form, message.element) : message.isField;
      this.seen.set(keyOf(message), { ...this.shapeOf(message), isNew, isInForm });
    }
    // What has gone and comes again is news.
    for (const old of before) if (!shown.some((each) => keyOf(each) === keyOf(old))) old.text = '';
    if (placeOf() !== this.place) page.screen = screenShape(this.names);
    if (fieldCount !== undefined && this.countFields() > fieldCount) page.opens = true;
    if (element) page.closes = !(element.isConnected && isRendered(element)) || undefined;
  }

  heard(): Heard {
    const { exchanges, dialogs } = this.ears.traffic;
    const { earlier } = this.occasion;
    if (earlier) return this.withThisPage(earlier);
    const own = dialogs.filter(({ openedAt }) => openedAt >= this.since && openedAt < this.until);
    const alerts = own
      .filter(({ kind }) => kind === 'alert')
      .map(({ text }) => ({
        ...this.shapeOf({
          text,
          looks: 'alert()',
          tone: says('failed', text) ? 'failure' : undefined,
        }),
        isNew: true,
      }));
    // The time in which the user reads a dialog does not count.
    const after = (time: number): number =>
      time -
      this.actedAt -
      sumOf(own.map(({ openedAt, closedAt }) => (closedAt <= time ? closedAt - openedAt : 0)));
    const requests = exchanges
      .filter(({ startedAt }) => startedAt >= this.since && startedAt < this.until)
      .map((each) => ({
        ...this.requestOf(each),
        at: Math.max(0, after(each.startedAt)),
        end: each.endedAt && after(each.endedAt),
      }));
    const answer = own.findLast(({ kind }) => kind === 'confirm')?.answer as boolean | undefined;
    return { ...this.page, answer, requests, messages: [...this.seen.values(), ...alerts] };
  }

  /** Adds this page, which has just been loaded, to what the one before it heard. */
  private withThisPage({ heard: earlier, isRestored }: Earlier): Heard {
    const wasThere = (message: HeardMessage): boolean =>
      earlier.messages.some(
        (old) => !old.isNew && old.tone !== 'success' && isSameMessage(old, message),
      );
    const messages = [...this.seen.values()].map((each) => ({
      ...each,
      isNew: !wasThere(each),
      isInForm: each.tone === 'failure',
    }));
    return {
      ...earlier,
      closes: undefined,
      opens: undefined,
      resumesAfter: undefined,
      // Leaving the page has ended them.
      requests: earlier.requests.map((each) =>
        each.state === 'pending' ? { ...each, state: 'cut' } : each,
      ),
      screen: screenShape(this.names),
      arrival: arrivalNow(isRestored),
      messages: [
        ...earlier.messages.filter(({ isNew }) => isNew).map((each) => ({ ...each, isGone: true })),
        ...messages,
      ],
    };
  }

  /** How long it is since the step, or since the last answer that it prompted. */
  quietFor(): number {
    const { exchanges, dialogs } = this.ears.traffic;
    const now = performance.now();
    const own = exchanges.filter(
      ({ startedAt }) => startedAt >= this.since && startedAt < this.until,
    );
    const prompt = this.occasion.earlier ? [] : promptOf(this.heard().requests);
    const ends = own.slice(0, prompt.length).map(({ endedAt = now }) => endedAt);
    return now - Math.max(this.actedAt, ...ends, dialogs.at(-1)?.closedAt ?? 0);
  }

  requestOf({
    method,
    url,
    body,
    state,
    status,
    isRedirected,
  }: Exchange): Omit<HeardRequest, 'at'> {
    const [, procedure, action] = CALL.exec(body) ?? [];
    const holds = (value: string): boolean =>
      value.length > 1 &&
      [
        value,
        JSON.stringify(value).slice(1, -1),
        encodeURIComponent(value),
        String(new URLSearchParams({ '': value })).slice(1),
      ].some((text) => body.includes(text));
    const carries = this.occasion.values?.some(holds);
    const address = addressShape(url, this.names);
    return { method, address, call: procedure ?? action, state, status, isRedirected, carries };
  }

  private shapeOf({
    element,
    ...message
  }: Omit<Message, 'element'> & Partial<Message>): Omit<HeardMessage, 'isNew'> {
    const marked = [...(element?.querySelectorAll('a, b, strong, em') ?? [])]
      .map(({ textContent }) => textContent ?? '')
      .filter((text) => text.trim() !== message.text);
    const data = new Set([...this.names, ...marked].flatMap(wordSums));
    return { ...message, words: ownWords(message.text, message.isField ? new Set() : data) };
  }

  private countFields(): number {
    const roots = pageWatcherOf(this.ears.context).roots(ROOT_AGE_MS);
    return queryAll(roots, `:is(${FIELD}):not([type=checkbox]), ${sign('dialog')}`).filter(
      isRendered,
    ).length;
  }
}

function arrivalNow(isRestored: boolean): Arrival {
  const { type = 'navigate', redirectCount = 0, responseStatus } = navigationOf();

  const isError = isErrorPage(responseStatus, () => [document.title, screenHeading()]);

  return {
    type: isRestored ? 'back_forward' : type,
    redirects: redirectCount,
    isReferred: document.referrer !== '',
    asksToSignIn: asksForPassword(),
    error: isError ? responseStatus || -1 : undefined,
  };
}
