import { buildApps } from './build-apps.js';
import { DEMO_MOUNTS } from './mounts.js';
import { serve } from './static-server.js';
import { startTeamServer } from './team-server.js';

await buildApps();
const team = await startTeamServer('.cache/demo-data');
const { intercept } = team;
const demo = await serve(DEMO_MOUNTS, { port: Number(process.env.PORT ?? 4173), intercept }).catch(
  (error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    return serve(DEMO_MOUNTS, { intercept });
  },
);
team.mount(demo.server, '/ctrlk');
console.log(`The CtrlK demo is at ${demo.url}/`);
