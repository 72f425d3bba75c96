import { DEMO_MOUNTS } from './mounts.js';
import { serve } from './static-server.js';

const port = Number(process.env.PORT ?? 4173);
const { url } = await serve(DEMO_MOUNTS, { port }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve(DEMO_MOUNTS);
});
console.log(`The CtrlK demo is at ${url}/`);
