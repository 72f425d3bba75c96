import { createRemoteJWKSet, jwtVerify, type JWTVerifyGetKey } from 'jose';
import type { ServerConfig } from './config.js';

export interface User {
  id: string;
  team: string;
  name: string;
  /** In milliseconds. */
  expiresAt: number;
}

/** Resolves to nothing for any token that is not good. */
export type Authenticate = (token: unknown) => Promise<User | undefined>;

const PUBLIC_KEY_ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'ES256', 'ES384', 'EdDSA'];

const isId = (value: unknown): value is string =>
  typeof value === 'string' && value !== '' && value.length <= 200 && !value.includes('\0');

export function authenticator({
  jwtSecret,
  jwksUrl,
  jwtIssuer,
  jwtAudience,
}: ServerConfig): Authenticate {
  const secret = new TextEncoder().encode(jwtSecret);
  const getKey: JWTVerifyGetKey = jwksUrl ? createRemoteJWKSet(new URL(jwksUrl)) : () => secret;
  const rules = {
    algorithms: jwksUrl ? PUBLIC_KEY_ALGORITHMS : ['HS256'],
    requiredClaims: ['exp'],
    issuer: jwtIssuer,
    audience: jwtAudience,
  };
  return async (token) => {
    const verified = await jwtVerify(String(token), getKey, rules).catch(() => undefined);
    const { sub, team, name, exp = 0 } = verified?.payload ?? {};
    return isId(sub) && isId(team)
      ? { id: sub, team, name: isId(name) ? name : sub, expiresAt: exp * 1000 }
      : undefined;
  };
}
