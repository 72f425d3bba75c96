import type { FastifyBaseLogger } from 'fastify';
import { errors, jwtVerify, type JWTPayload } from 'jose';
import type { ServerConfig } from './config.js';
import { MAX_HEADER_BYTES, Refusal } from './limits.js';
import { KeysUnavailable, SigningKeys } from './signing-keys.js';
import { teamRule, type TeamRule } from './teams.js';

export interface User {
  id: string;
  /** The team that they publish and broadcast to. */
  team: string;
  /** Every team whose views and broadcasts they see. */
  teams: string[];
  /** The claim's other values. Each may once have counted as a team, and hold views of the user's own. */
  nonTeams: string[];
  name: string;
  /** In milliseconds. */
  expiresAt: number;
}

/** Rejects with a `Refusal`, whose reason it has logged. `team` chooses among the token's teams. */
export type Authenticate = (token: unknown, team?: unknown) => Promise<User>;

const PUBLIC_KEY_ALGORITHMS = [
  ...['RS', 'PS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => family + bits)),
  'EdDSA',
  'Ed25519',
];
/** How far the provider's clock may be ahead of ours, and behind it. */
const AHEAD_SECONDS = 60;
const BEHIND_SECONDS = 5;

const isId = (value: unknown): value is string =>
  typeof value === 'string' && value !== '' && value.length <= 200 && !value.includes('\0');

export function authenticator(config: ServerConfig, log: FastifyBaseLogger): Authenticate {
  const verify = verifier(config);
  const isTeam = teamRule(config.teams);
  return async (token, team) => {
    try {
      if (typeof token !== 'string' || !token) throw new Error('there is none');
      if (token.length > MAX_HEADER_BYTES) throw new Error('it is too long');
      return userOf(await verify(token), config.teamClaim ?? 'team', isTeam, team);
    } catch (error) {
      const { message: reason } = error as Error;
      if (error instanceof KeysUnavailable) {
        log.error({ reason }, 'A token could not be checked');
        throw new Refusal(
          503,
          'unavailable',
          'The keys that tokens are checked with could not be fetched.',
        );
      }
      log.warn({ reason }, 'A token was refused');
      throw new Refusal(401, 'unauthorized', `The token was refused: ${reason}.`);
    }
  };
}

function verifier({
  jwtSecret,
  jwksUrl,
  jwtIssuer,
  jwtAudience,
}: ServerConfig): (token: string) => Promise<JWTPayload> {
  const secret = new TextEncoder().encode(jwtSecret);
  const keys = jwksUrl ? new SigningKeys(jwksUrl) : undefined;
  const rules = {
    algorithms: keys ? PUBLIC_KEY_ALGORITHMS : ['HS256'],
    requiredClaims: ['exp'],
    clockTolerance: AHEAD_SECONDS,
    issuer: jwtIssuer,
    audience: jwtAudience,
  };
  const verify = async (token: string): Promise<JWTPayload> =>
    (await jwtVerify(token, keys?.getKey ?? (() => secret), rules)).payload;
  return (token) =>
    verify(token).catch(async (error: unknown) => {
      const mayBeRotated =
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWSSignatureVerificationFailed;
      if (!keys || !mayBeRotated) throw error;
      await keys.reload();
      return verify(token);
    });
}

function userOf(
  claims: JWTPayload,
  teamClaim: string,
  isTeam: TeamRule,
  chosenTeam: unknown,
): User {
  const { sub, exp = 0 } = claims;
  if (exp + BEHIND_SECONDS < Date.now() / 1000) throw new Error('it has expired ("exp")');
  if (!isId(sub)) throw new Error('its "sub" claim is missing or is no text');
  const claim = claimAt(claims, teamClaim);
  const teams: string[] = [];
  const nonTeams: string[] = [];
  for (const value of new Set([claim].flat().filter(isId)))
    (isTeam(value, Array.isArray(claim)) ? teams : nonTeams).push(value);
  if (!teams.length) {
    const why = nonTeams.length ? ', only built-in roles or values that "teams" leaves out' : '';
    throw new Error(`its "${teamClaim}" claim names no team${why}`);
  }
  const team = teams.find((each) => each === (chosenTeam ?? teams[0]));
  if (!team) throw new Error(`its "${teamClaim}" claim does not hold the team that was asked for`);
  const name = [claims.name, claims.preferred_username].find(isId) ?? sub;
  return { id: sub, team, teams, nonTeams, name, expiresAt: exp * 1000 };
}

/** Auth0 names its claims by URL, dots included, and Keycloak nests them. */
function claimAt(claims: JWTPayload, path: string): unknown {
  if (Object.hasOwn(claims, path)) return claims[path];
  let value: unknown = claims;
  for (const name of path.split('.')) value = (value as JWTPayload | null | undefined)?.[name];
  return value;
}
