import { parseArgs } from 'node:util';
import { SETTING_NAMES } from './config.js';
import { flagOf, loadConfig } from './load-config.js';
import { createServer } from './server.js';

const HELP = `Usage: ctrlk-server [--port N] [--data DIR] [options]

Team views, account storage and live follow for CtrlK.
Set CTRLK_JWT_SECRET (HS256) or CTRLK_JWKS_URL first: there is no default.

  --port N                      4174; 0 takes any free port
  --host HOST                   127.0.0.1
  --data DIR                    The folder for SQLite; ctrlk-data
  --origins A,B                 The origins of pages that may call it
  --database-url URL            PostgreSQL, in place of SQLite
  --redis-url URL               Redis, for live rooms across instances
  --jwks-url URL, --jwt-issuer TEXT, --jwt-audience TEXT
  --team-claim NAME             The token's claim with the team, a text or a list; team
  --teams A,B-*                 The values of that claim that are teams; all but built-in roles
  --log-level LEVEL             silent, error, warn, info, debug; info
  --max-views-per-team N        1000
  --max-views-per-user N        Half of the team's, and at least 100
  --max-messages-per-second N   30
  --config FILE                 ctrlk.config.ts
  --help

Each is also a variable, such as CTRLK_PORT. Later wins: the file, variables, flags.`;

async function main(): Promise<void> {
  // A secret given as a flag would show in the list of processes.
  const names = [...SETTING_NAMES.filter((name) => name !== 'jwtSecret').map(flagOf), 'config'];
  const { values } = parseArgs({
    options: {
      ...Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);

  const server = await createServer(await loadConfig(values, process.env));
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => {
      server.close();
    });
  console.log(`The CtrlK server is at ${await server.listen()}`);
}

main().catch((error: Error) => {
  console.error(
    `ctrlk-server: ${error.message || String((error as AggregateError).errors?.[0] ?? error)}`,
  );
  process.exit(1);
});
