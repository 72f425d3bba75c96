import { randomBytes } from 'node:crypto';
import { SignJWT } from 'jose';
import { createServer } from '../packages/server/dist/index.js';

/** The real server, with a secret made for this run. `intercept` stands in for an app's sign-in. */
export async function startTeamServer(data) {
  const jwtSecret = randomBytes(32).toString('hex');
  const server = await createServer({ jwtSecret, data, logLevel: 'warn' });
  const intercept = (request, response) => {
    const [, user] = /^\/token\/(lead|colleague)$/.exec(request.url) ?? [];
    if (!user) return false;
    const token = new SignJWT({ team: 'claims' })
      .setProtectedHeader({ alg: 'HS256' })
      .setSubject(user)
      .setExpirationTime('1h');
    return token.sign(Buffer.from(jwtSecret)).then((text) => response.end(text));
  };
  return { ...server, intercept };
}
