import type { JSX } from 'preact';
import { browserShortcut, isMac } from '../browser-shortcut.js';
import { chrome } from '../chrome.js';
import { ask, turnOn } from '../requests.js';
import { covers, nameOf } from '../site.js';
import { problemOf, siteNamed, type Entry, type SiteList } from '../site-list.js';
import { deleteRecordsOf, originsWithRecords } from '../stored-records.js';
import { text } from '../text.js';
import { showPage } from './page.js';

function SiteRow({ list, entry }: { list: SiteList; entry: Entry }): JSX.Element {
  const { site, written, allowed, isManaged } = entry;
  const problem = problemOf(entry);
  const isWhole = site && allowed.some((part) => covers(part, site));
  const parts = [...new Set(allowed.map(nameOf))].join(', ');
  // A site of the user's own is left without its permission when they refuse the browser's prompt.
  const reason = problem === 'notAllowed' && !isManaged ? 'off' : problem;
  const state = reason ?? (isWhole ? 'on' : 'onOnlyAt');
  return (
    <li>
      <div>
        {isManaged && <small>{text('byPolicy')}</small>}
        <b dir="ltr">{site ? nameOf(site) : written}</b>
        <span class={problem ? 'state problem' : 'state on'}>{text(state, parts)}</span>
      </div>
      {site && !isWhole && <button onClick={() => turnOn(list, site)}>{text('allow')}</button>}
      {!isManaged && <button onClick={() => ask('remove', [written])}>{text('turnOff')}</button>}
    </li>
  );
}

function NewSite({ list }: { list: SiteList }): JSX.Element {
  const add = (event: Event): void => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const site = siteNamed(new FormData(form).get('site'));
    if (!site) return;
    void turnOn(list, site);
    form.reset();
  };
  const check = (event: Event): void => {
    const field = event.currentTarget as HTMLInputElement;
    field.setCustomValidity(siteNamed(field.value) ? '' : text('noSite'));
  };
  return (
    <form onSubmit={add}>
      <input
        name="site"
        dir="ltr"
        required
        aria-label={text('address')}
        placeholder="https://erp.example.com"
        onInput={check}
      />
      <button class="primary">{text('turnOn')}</button>
    </form>
  );
}

function SavedRow({ origin }: { origin: string }): JSX.Element {
  const remove = (): void => {
    if (confirm(text('confirmDelete', origin))) void deleteRecordsOf(origin);
  };
  return (
    <li>
      <div>
        <b dir="ltr">{origin}</b>
      </div>
      <button onClick={remove}>{text('delete')}</button>
    </li>
  );
}

function Help({ shortcut }: { shortcut: string }): JSX.Element {
  const control = isMac() ? '⌘' : 'Ctrl+';
  const keys = [
    [`${control}K`, 'helpPalette'],
    [shortcut || text('noKey'), 'helpShortcut'],
    [`${control}/`, 'helpKeys'],
    ['?', 'helpQuestion'],
  ] as const;
  // No link may lead to the browser's own pages.
  const changeShortcut = (): unknown =>
    chrome.commands.openShortcutSettings?.() ??
    chrome.tabs.create({ url: 'chrome://extensions/shortcuts' });
  const arrive = (section: HTMLElement | null): void => {
    if (location.hash !== '#help' || !section) return;
    section.focus();
    history.replaceState(null, '', location.pathname);
  };
  return (
    <section id="help" tabIndex={-1} ref={arrive}>
      <h2>{text('help')}</h2>
      <dl>
        {keys.map(([key, meaning]) => (
          <>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{text(meaning)}</dd>
          </>
        ))}
      </dl>
      <button onClick={changeShortcut}>{text('changeShortcut')}</button>
    </section>
  );
}

showPage(async () => {
  const [list, origins, shortcut] = await Promise.all([
    ask('list'),
    originsWithRecords(),
    browserShortcut(),
  ]);
  return (
    <main>
      <h1>CtrlK</h1>
      <section>
        <h2>{text('sites')}</h2>
        <p>{text(list.entries.length ? 'aboutSites' : 'noSites')}</p>
        <ul class="rows">
          {list.entries.map((entry) => (
            <SiteRow list={list} entry={entry} />
          ))}
        </ul>
        <NewSite list={list} />
      </section>
      <Help shortcut={shortcut} />
      {origins.length > 0 && (
        <section>
          <h2>{text('saved')}</h2>
          <p>{text('aboutSaved')}</p>
          <ul class="rows">
            {origins.map((origin) => (
              <SavedRow key={origin} origin={origin} />
            ))}
          </ul>
        </section>
      )}
    </main>
  );
});
