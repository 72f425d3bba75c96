import { render, type ComponentChild } from 'preact';
import { chrome, logError } from '../chrome.js';
import { text } from '../text.js';

/** Draws one of the extension's pages, and again whenever the sites or their permissions change, or the result is called. */
export function showPage(draw: () => Promise<ComponentChild>): () => void {
  const root = document.documentElement;
  root.lang = text('language');
  root.dir = root.lang === 'ar' ? 'rtl' : 'ltr';
  let drawn = Promise.resolve();
  const update = (): void => {
    drawn = drawn.then(async () => render(await draw(), document.body)).catch(logError);
  };
  const { permissions, storage } = chrome;
  for (const event of [storage.onChanged, permissions.onAdded, permissions.onRemoved])
    event.addListener(update);
  update();
  return update;
}
