import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { APPS, PYTHON, SCRIPT_PATH, SPLIT_PATH } from './libraries.js';
import { startApp } from './sqlite-app.js';

export const TICKETS = '/admin/desk/ticket/';

export const startDjango = ({ withScript = true, isSplit = false } = {}) =>
  startApp([PYTHON, '-B', 'serve.py'], {
    cwd: join(APPS, 'django'),
    env: (database) => ({
      DJANGO_SETTINGS_MODULE: 'settings',
      DATABASE: database,
      SCRIPT: withScript ? (isSplit ? SPLIT_PATH : SCRIPT_PATH) : '',
      TEMPLATES: isSplit ? 'split-templates' : 'templates',
    }),
  });

/** Starts Django's admin on a new database for one test, and signs in to its list of tickets. */
export async function openDjango(site, options) {
  const { url, rows, stop } = await startDjango(options);
  onTestFinished(stop);

  const page = await site.goto(url + TICKETS, { alsoAllow: url });
  await page.fill('#id_username', 'clerk');
  await page.fill('#id_password', 'only for tests');
  await Promise.all([page.waitForURL(url + TICKETS), page.click('[type=submit]')]);
  return { page, url, rows };
}
