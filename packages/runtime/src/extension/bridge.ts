// Runs beside the page, in the extension's own world, and is CtrlK's only way to the extension.
import { isPressOf } from './browser-shortcut.js';
import { send } from './channel.js';
import { chrome, isFirefox, logError } from './chrome.js';
import { isLeftToParent } from './frames.js';
import { serveProfiles } from './serve-profiles.js';
import { serveRecords } from './serve-records.js';
import type { FrameChoice, TabMessage } from './tab-commands.js';

/** Whether the page was last used in a frame of another origin. */
function isUsedElsewhere(page: Document): boolean {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  if (!element?.matches('iframe, frame')) return false;
  const inner = (element as HTMLIFrameElement).contentDocument;
  return inner === null || isUsedElsewhere(inner);
}

/** No page has the focus while the popup or the address bar has it, and every page around the focused frame does. */
const FITS: Record<FrameChoice, () => boolean> = {
  focused: () => document.hasFocus() && !isUsedElsewhere(document),
  topInUse: () => window === window.top && !isUsedElsewhere(document),
  drawnFrame: () => window !== window.top && innerWidth > 1 && innerHeight > 1,
  top: () => window === window.top,
};

function takeCommands(): void {
  const name = 1 + Math.random();
  chrome.runtime.onMessage.addListener((message: TabMessage, _sender, answer) => {
    if ('find' in message) {
      if (FITS[message.find]()) answer(name);
    } else if (message.frame === name) {
      if (!FITS.focused()) window.focus();
      send('run', message.run);
      answer(true);
    }
  });
}

/** Has the toolbar's button show that CtrlK is on in this tab. The answer is the browser's shortcut. */
async function announce(): Promise<unknown> {
  return chrome.runtime?.id && chrome.runtime.sendMessage({}).catch(logError);
}

/** Firefox offers an extension's key to the page first. This listener comes before the page's, and hides it from them. */
function guardShortcut(): void {
  let shortcut = '';
  void announce().then((answer) => (shortcut = typeof answer === 'string' ? answer : ''));
  const hide = (event: KeyboardEvent): void => {
    if (event.isTrusted && isPressOf(shortcut, event)) event.stopImmediatePropagation();
  };
  window.addEventListener('keydown', hide, true);
}

function start(): void {
  if (isFirefox()) guardShortcut();
  if (isLeftToParent()) return;
  serveRecords();
  serveProfiles().catch(logError);
  takeCommands();
  window.addEventListener('pageshow', ({ persisted }) => {
    if (persisted) void announce();
  });
}

// A page gets the script again when its site is turned off and on, or on while it loads.
const world = globalThis as { hasBridge?: boolean };
if (!world.hasBridge) start();
world.hasBridge = true;
if (!isLeftToParent()) void announce();
