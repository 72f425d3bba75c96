import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { APPS, SCRIPT_PATH } from './libraries.js';
import { startApp } from './sqlite-app.js';

export const ISSUES = '/projects/desk/issues';
const REDMINE = '/usr/share/redmine';

/** Starts Debian's Redmine on a new database, which has the issues 1 to 10. */
export function startRedmine() {
  if (!existsSync(REDMINE))
    throw new Error('There is no Redmine. Install redmine, redmine-sqlite and ruby-webrick.');
  return startApp(['/usr/bin/ruby', join(APPS, 'redmine/serve.rb')], {
    cwd: REDMINE,
    env: (database) => ({
      LANG: 'C.UTF-8',
      RAILS_ENV: 'production',
      RAILS_SERVE_STATIC_FILES: '1',
      DATABASE_URL: `sqlite3:${database}?timeout=5000`,
      SCRIPT: SCRIPT_PATH,
    }),
  });
}
