import type { JSX } from 'preact';
import { browserShortcut } from '../browser-shortcut.js';
import { chrome, type Tab } from '../chrome.js';
import { ask, turnOn } from '../requests.js';
import { covers, onAnyPort, patternOf, siteAt, type Site } from '../site.js';
import { entriesOn, type SiteList } from '../site-list.js';
import { findFrame } from '../tab-commands.js';
import { text } from '../text.js';
import { showPage } from './page.js';

/** What only the page can tell. One that is busy answers late, so the popup is drawn without it first. */
let inPage = { frames: [] as string[], isRunning: false };

async function activeTab(): Promise<Tab | undefined> {
  return (await chrome.tabs.query({ active: true, currentWindow: true }))[0];
}

/** The addresses of the frames that a tab shows, as a portal does. */
async function framesIn(tabId: number): Promise<string[]> {
  const [top] = await chrome.scripting
    .executeScript({
      target: { tabId },
      injectImmediately: true,
      func: () =>
        [...document.querySelectorAll<HTMLIFrameElement>('iframe, frame')]
          .filter((frame) => frame.offsetWidth > 1 && frame.offsetHeight > 1)
          .map((frame) => frame.src),
    })
    // The browser refuses its own pages.
    .catch(() => []);
  return top?.result ?? [];
}

function sitesAt(addresses: (string | undefined)[]): Site[] {
  const sites = addresses.flatMap((address) => siteAt(address) ?? []);
  return [...new Map(sites.map((site) => [patternOf(site), site])).values()];
}

function SiteSwitch({
  list,
  at,
  isFrame,
}: {
  list: SiteList;
  at: Site;
  isFrame: boolean;
}): JSX.Element {
  const on = entriesOn(list, at);
  const isOn = on.length > 0;
  const isManaged = list.entries.some(
    (each) => each.isManaged && each.site && covers(each.site, at),
  );
  const state = isOn ? (isManaged ? 'onByPolicy' : 'on') : isManaged ? 'notAllowed' : 'off';
  const toggle = (): Promise<void> =>
    isOn
      ? ask(
          'remove',
          on.map(({ written }) => written),
        )
      : turnOn(list, onAnyPort(at), at);
  return (
    <li>
      <div>
        {isFrame && <small>{text('inFrame')}</small>}
        <b dir="ltr">{['80', '443'].includes(at.port) ? at.host : `${at.host}:${at.port}`}</b>
        <span role="status" class={isOn ? 'state on' : 'state'}>
          {text(state)}
        </span>
      </div>
      {state !== 'onByPolicy' && (
        <button class={isOn ? '' : 'primary'} onClick={toggle}>
          {text(isOn ? 'turnOff' : 'turnOn')}
        </button>
      )}
    </li>
  );
}

const redraw = showPage(async () => {
  const [tab, list, shortcut] = await Promise.all([activeTab(), ask('list'), browserShortcut()]);
  if (!tab) return null;
  const sites = sitesAt([tab.url, ...inPage.frames]);
  const isOn = sites.some((site) => entriesOn(list, site).length);
  const run = (command: string): Promise<void> =>
    ask('run', tab.id, command).then(() => window.close());
  return (
    <main>
      <h1>CtrlK</h1>
      {sites.length ? (
        <ul class="rows">
          {sites.map((at, index) => (
            <SiteSwitch list={list} at={at} isFrame={index > 0} />
          ))}
        </ul>
      ) : (
        <p>{text('noWebPage')}</p>
      )}
      {inPage.isRunning && !isOn && sites.length > 0 && <p>{text('untilReload')}</p>}
      <nav>
        {isOn && (
          <>
            <button onClick={() => run('palette.toggle')}>
              {text('openPalette')} {shortcut && <kbd>{shortcut}</kbd>}
            </button>
            <button onClick={() => run('help.show')}>{text('helpHere')}</button>
          </>
        )}
        <a href="options.html" target="_blank">
          {text('sites')}
        </a>
        <a href="options.html#help" target="_blank">
          {text('help')}
        </a>
      </nav>
    </main>
  );
});

void activeTab().then(async (tab) => {
  if (!tab) return;
  const [frames, frame] = await Promise.all([framesIn(tab.id), findFrame(tab.id)]);
  inPage = { frames, isRunning: Boolean(frame) };
  redraw();
});
