import { buildApps } from './build-apps.js';
import { DEMO_MOUNTS } from './mounts.js';
import { serve } from './static-server.js';

await buildApps();

const port = Number(process.env.PORT ?? 4173);
const { url } = await serve(DEMO_MOUNTS, { port }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve(DEMO_MOUNTS);
});
console.log(`The CtrlK demo is at ${url}/`);
