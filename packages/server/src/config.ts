export interface ServerConfig {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** The folder of the SQLite database. */
  data: string;
  /** A `postgres://` URL or a Unix socket's address, in place of SQLite. */
  databaseUrl?: string;
  /** A `redis://` URL or a Unix socket's path, which lets several instances share live rooms. */
  redisUrl?: string;
  /** For HS256 tokens. */
  jwtSecret?: string;
  jwksUrl?: string;
  jwtIssuer?: string;
  jwtAudience?: string;
  /** The claim that names a user's team, or lists their teams. `team` unless given. */
  teamClaim?: string;
  /** The values of that claim that are teams, in which `*` stands for any text. All but a provider's built-in ones, unless given. */
  teams?: string[];
  /** Who may publish a profile: users' ids, or values of the team's claim, with `*` as in `teams`. Everybody, unless given. */
  profilePublishers?: string[];
  /** The origins of pages that may call it, besides its own. */
  origins: string[];
  logLevel: 'silent' | 'error' | 'warn' | 'info' | 'debug';
  maxViewsPerTeam: number;
  /** Half of the team's, and at least 100, unless given. */
  maxViewsPerUser?: number;
  maxMessagesPerSecond: number;
}

export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

/** Gives `ctrlk.config.ts` its types. */
export function defineConfig(config: Partial<ServerConfig>): Partial<ServerConfig> {
  return config;
}

interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  fromText?(text: string): unknown;
  /** It may hold a password, so no message repeats it. */
  isSecret?: boolean;
}

const TEXT: Rule = {
  expected: 'a non-empty text',
  accepts: (value) => typeof value === 'string' && value !== '',
};
const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'];

const wholeNumber = (min: number, max: number): Rule => ({
  expected: `a whole number from ${min} to ${max}`,
  accepts: (value) =>
    Number.isInteger(value) && (value as number) >= min && (value as number) <= max,
  fromText: (text) => (/^\d+$/.test(text) ? Number(text) : text),
});
const url = (...schemes: string[]): Rule => ({
  expected: `a URL that starts with ${schemes.join(':// or ')}://`,
  accepts: (value) =>
    typeof value === 'string' &&
    URL.canParse(value) &&
    schemes.includes(new URL(value).protocol.slice(0, -1)),
  isSecret: true,
});
/** A URL, or the address of a Unix socket in a form that the driver reads. */
const urlOrSocket = (rule: Rule, socket: RegExp): Rule => ({
  ...rule,
  expected: `${rule.expected}, or the address of a Unix socket`,
  accepts: (value) => rule.accepts(value) || (typeof value === 'string' && socket.test(value)),
});
const splitAtCommas = (text: string): string[] => text.split(',').map((each) => each.trim());

const NAMES: Rule = {
  expected: 'a list of one or more names or patterns, such as payroll or team-*',
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(TEXT.accepts),
  fromText: splitAtCommas,
};

const RULES: Record<keyof ServerConfig, Rule> = {
  host: TEXT,
  port: wholeNumber(0, 65_535),
  data: TEXT,
  databaseUrl: urlOrSocket(url('postgres', 'postgresql'), /^(postgres(ql)?:\/\/[^/]*@|socket:)?\//),
  redisUrl: urlOrSocket(url('redis', 'rediss'), /^(unix:\/\/)?\/[^/]/),
  jwtSecret: { ...TEXT, isSecret: true },
  jwksUrl: url('https', 'http'),
  jwtIssuer: TEXT,
  jwtAudience: TEXT,
  teamClaim: TEXT,
  teams: NAMES,
  profilePublishers: NAMES,
  origins: {
    expected: 'a list of origins such as https://app.example.com, with no path and no *',
    accepts: (value) =>
      Array.isArray(value) &&
      value.every(
        (origin) =>
          URL.canParse(origin) && !origin.includes('*') && new URL(origin).origin === origin,
      ),
    fromText: splitAtCommas,
  },
  logLevel: {
    expected: `one of ${LOG_LEVELS.join(', ')}`,
    accepts: (value) => LOG_LEVELS.includes(value as string),
  },
  maxViewsPerTeam: wholeNumber(1, 1_000_000),
  maxViewsPerUser: wholeNumber(1, 1_000_000),
  maxMessagesPerSecond: wholeNumber(1, 10_000),
};
const DEFAULTS: ServerConfig = {
  host: '127.0.0.1',
  port: 4174,
  data: 'ctrlk-data',
  origins: [],
  logLevel: 'info',
  maxViewsPerTeam: 1000,
  maxMessagesPerSecond: 30,
};

export const SETTING_NAMES = Object.keys(RULES) as (keyof ServerConfig)[];

export interface Layer {
  values: Record<string, unknown>;
  /** Names where a setting came from, for a message. */
  sourceOf(name: string): string;
  isText?: boolean;
}

/** Later layers win. Throws a `ConfigError` that names a wrong value and its source. */
export function resolveConfig(layers: Layer[]): ServerConfig {
  const config = { ...DEFAULTS };
  for (const { values, sourceOf, isText } of layers) {
    for (const [name, given] of Object.entries(values)) {
      if (given === undefined) continue;
      if (!Object.hasOwn(RULES, name))
        throw new ConfigError(
          `${sourceOf(name)} is no setting. There are: ${SETTING_NAMES.join(', ')}.`,
        );
      const rule = RULES[name as keyof ServerConfig];
      const value = isText && rule.fromText ? rule.fromText(given as string) : given;
      if (!rule.accepts(value))
        throw new ConfigError(
          `${sourceOf(name)} must be ${rule.expected}${rule.isSecret ? '' : `, not ${JSON.stringify(given)}`}.`,
        );
      Reflect.set(config, name, value);
    }
  }
  if (!config.jwtSecret && !config.jwksUrl) {
    throw new ConfigError(
      'Tokens cannot be checked. Set CTRLK_JWT_SECRET to a long random text (openssl rand -hex 32), or CTRLK_JWKS_URL to the address of your keys.',
    );
  }
  if (config.jwtSecret && config.jwksUrl)
    throw new ConfigError('Set CTRLK_JWT_SECRET or CTRLK_JWKS_URL, not both.');
  return config;
}
