import type { Windows } from '../../dom/windows.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { says } from '../../signs/table.js';
import type { RequestState } from '../outcomes/heard.js';
import { watchRequests } from './requests.js';
import { navigationOf } from '../screens/navigation.js';

type View = Window & typeof globalThis;

const MOST_KEPT = 200;
const MOST_READ = 200_000;

export interface Exchange {
  method: string;
  url: string;
  /** The text of what was sent. It stays in memory. */
  body: string;
  startedAt: number;
  endedAt?: number;
  state: RequestState;
  status: number;
  isRedirected?: boolean;
}

export interface NativeDialog {
  kind: 'alert' | 'confirm';
  text: string;
  answer: unknown;
  openedAt: number;
  closedAt: number;
}

/**
 * Listens in on the page's requests and on the browser's own dialogs, in frames too, and passes
 * everything through unchanged. Only a recording or a run may do so.
 */
export class Traffic {
  readonly exchanges: Exchange[] = [];
  readonly dialogs: NativeDialog[] = [];
  onWindow?: (opened: Window) => void;

  constructor(windows: Windows, lifetime: Lifetime) {
    lifetime.add(
      windows.each((view, life) => {
        this.hearFetch(view as View, life);
        this.hearXhr(view as View, life);
        this.hearDialogs(view as View, life);
        if (view !== window) this.hearFrame(view, life, lifetime);
      }),
    );
    const since = performance.now();
    // An app may call a `fetch` that it took hold of earlier.
    watchRequests(lifetime, ({ url, startedAt, status }) => {
      if (
        startedAt < since ||
        this.exchanges.some((each) => each.url.split('#')[0] === url.split('#')[0])
      )
        return;
      const exchange = Object.assign(this.begin(window, '', url), { startedAt });
      if (status) finish(exchange, status);
      else end(exchange, 'unknown');
    });
  }

  private begin(view: Window, method: string, url: unknown, body?: unknown): Exchange {
    const exchange: Exchange = {
      method: method.toUpperCase(),
      url: absolute(String(url), view),
      body: textOfBody(body),
      startedAt: performance.now(),
      state: 'pending',
      status: 0,
    };
    // An icon may be fetched from a `data:` address, which is no server.
    if (exchange.url.startsWith('http')) this.exchanges.push(exchange);
    if (this.exchanges.length > MOST_KEPT) this.exchanges.shift();
    return exchange;
  }

  private hearFetch(view: View, life: Lifetime): void {
    wrap(life, view, 'fetch', (call, [input, init]) => {
      const request = Object(input) as Partial<Request>;
      const { method = request.method ?? 'GET', body } = (init ?? {}) as RequestInit;
      const exchange = this.begin(view, method, request.url ?? input, body);
      const hear = async (response: Response): Promise<void> => {
        const { status, redirected, headers } = response;
        const isRead =
          (exchange.method !== 'GET' || redirected) &&
          !/stream/.test(headers.get('content-type') ?? '');
        exchange.isRedirected = redirected || undefined;
        // A connection may break after the status has come.
        const text = isRead ? await response.clone().text() : '';
        if (status) finish(exchange, status, text, response.url);
        else end(exchange, 'unknown');
      };
      const cut = (): void => end(exchange, 'cut');
      // The app gets a promise of its own, so that a rejection which it ignores is still reported.
      return (call() as Promise<Response>).then(
        (response) => {
          hear(response).catch(cut);
          return response;
        },
        (error: unknown) => {
          cut();
          throw error;
        },
      );
    });
  }

  private hearXhr(view: View, life: Lifetime): void {
    const { prototype } = view.XMLHttpRequest;
    const opened = new WeakMap<object, unknown[]>();
    wrap(life, prototype, 'open', (call, args, xhr) => {
      opened.set(xhr, args);
      return call();
    });
    wrap(life, prototype, 'send', (call, [body], xhr) => {
      const [method = '', url = ''] = opened.get(xhr) ?? [];
      const exchange = this.begin(view, String(method), url, body);
      const hear = (): void => {
        const { status, responseURL, responseType } = xhr;
        if (!status) return end(exchange, 'cut');
        exchange.isRedirected = responseURL !== exchange.url.split('#')[0] || undefined;
        const answer: unknown = ['', 'text', 'json'].includes(responseType) ? xhr.response : '';
        finish(exchange, status, answer, responseURL);
      };
      // Before the app's own listeners, which may leave the page or use the object again.
      const onChange = (): void => {
        if (xhr.readyState === xhr.DONE && exchange.state === 'pending') hear();
      };
      xhr.addEventListener('readystatechange', onChange, true);
      return call();
    });
  }

  private hearDialogs(view: View, life: Lifetime): void {
    wrap(life, view, 'open', (call) => {
      const opened = call() as Window | null;
      // A frame may be the target too.
      if (opened && opened.top !== view.top) this.onWindow?.(opened);
      return opened;
    });
    for (const kind of ['alert', 'confirm'] as const)
      wrap(life, view, kind, (call, [text = '']) => {
        const openedAt = performance.now();
        const answer = call();
        this.dialogs.push({
          kind,
          text: String(text),
          answer,
          openedAt,
          closedAt: performance.now(),
        });
        return answer;
      });
  }

  /** A frame that loads another page has made a request too. */
  private hearFrame(view: Window, life: Lifetime, lifetime: Lifetime): void {
    const frame = view.frameElement as HTMLIFrameElement;
    let method = 'GET';
    life.listen(view, 'submit', () => (method = 'POST'), true);
    life.listen(view, 'beforeunload', () => {
      const exchange = this.begin(view, method, '/');
      const onLoad = (): void => {
        const inner = frame.contentDocument;
        if (!inner) return end(exchange, 'cut');
        const { responseStatus, redirectCount } = navigationOf(inner.defaultView ?? window);
        exchange.isRedirected = Boolean(redirectCount) || undefined;
        finish(exchange, responseStatus || 200, inner.body?.innerHTML, inner.URL);
      };
      lifetime.listen(frame, 'load', onLoad, { once: true });
    });
  }
}

function end(exchange: Exchange, state: RequestState): void {
  Object.assign(exchange, { state, endedAt: performance.now() });
}

function finish(exchange: Exchange, status: number, answer?: unknown, url = ''): void {
  const isSignIn =
    exchange.isRedirected && (says('signsIn', url) || /type=["']?password/.test(String(answer)));
  exchange.status = status;
  end(exchange, isSignIn ? 'signed-out' : status >= 400 || holdsError(answer) ? 'refused' : 'ok');
}

/** JSON-RPC, GraphQL and many others refuse with the status 200. */
function holdsError(answer: unknown): boolean {
  try {
    const data: unknown =
      typeof answer === 'string' && answer.length <= MOST_READ ? JSON.parse(answer) : answer;
    if (!isRecord(data)) return false;
    const error = data.error ?? data.errors;
    const isEmpty = !error || (typeof error === 'object' && !Object.keys(error).length);
    return !isEmpty || data.success === false;
  } catch {
    return false;
  }
}

function textOfBody(body: unknown): string {
  const pairs = (body as Partial<FormData> | undefined)?.getAll && [...(body as FormData)];
  const text = pairs?.map((pair) => pair.join('=')).join('&') ?? body;
  return typeof text === 'string' ? text.slice(0, MOST_READ) : '';
}

/** Puts `around` between a function and its callers. One that the app has wrapped since stays, and only passes calls on. */
function wrap<T extends object>(
  life: Lifetime,
  owner: T,
  name: keyof T,
  around: (call: () => unknown, args: unknown[], self: T) => unknown,
): void {
  const original = owner[name] as (...args: unknown[]) => unknown;
  if (typeof original !== 'function') return;
  let isListening = true;
  const wrapper = new Proxy(original, {
    apply(_original, self: T, args: unknown[]) {
      const call = (): unknown => original.apply(self, args);
      return isListening ? around(call, args, self) : call();
    },
  });
  Reflect.set(owner, name, wrapper);
  life.add(() => {
    isListening = false;
    try {
      if (owner[name] === wrapper) Reflect.set(owner, name, original);
    } catch {
      // The frame has gone to another origin, and taken the function with it.
    }
  });
}

/** An address that is none is the app's to fail on. */
function absolute(url: string, view: Window): string {
  try {
    return new URL(url, view.document.baseURI).href;
  } catch {
    return location.href;
  }
}
