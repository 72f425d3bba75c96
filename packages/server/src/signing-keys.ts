import { setTimeout as sleep } from 'node:timers/promises';
import { createRemoteJWKSet, customFetch, errors, type JWTVerifyGetKey } from 'jose';

/** Whatever the provider answers, and however many tokens name an unknown key, it is left alone for this long. */
const PAUSE_MS = 1000;

export class KeysUnavailable extends Error {
  override readonly name = 'KeysUnavailable';

  constructor(cause: unknown) {
    const { message, cause: inner } = cause as Error & { cause?: { code?: string } };
    super(`The keys at the JWKS address could not be fetched: ${inner?.code ?? message}`, {
      cause,
    });
  }
}

/** The keys of an identity provider, which may change them at any time. */
export class SigningKeys {
  private readonly remote: ReturnType<typeof createRemoteJWKSet>;
  private answeredAt = -Infinity;

  constructor(url: string) {
    // All who need the keys share one fetch. With an endless cooldown, an unknown key starts none but by `reload`.
    this.remote = createRemoteJWKSet(new URL(url), {
      cooldownDuration: Infinity,
      [customFetch]: (address, options) => this.fetchWhenDue(address, options),
    });
  }

  readonly getKey: JWTVerifyGetKey = (header, token) =>
    this.remote(header, token).catch((error: unknown) => {
      const isTokensFault =
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys ||
        error instanceof errors.JOSENotSupported;
      throw isTokensFault ? error : new KeysUnavailable(error);
    });

  reload(): Promise<void> {
    return this.remote
      .reload()
      .catch((error: unknown) => Promise.reject(new KeysUnavailable(error)));
  }

  private async fetchWhenDue(address: string, options: RequestInit): Promise<Response> {
    await sleep(Math.max(0, this.answeredAt + PAUSE_MS - performance.now()));
    return fetch(address, options).finally(() => (this.answeredAt = performance.now()));
  }
}
