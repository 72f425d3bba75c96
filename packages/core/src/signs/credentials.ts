/** The parameters that let somebody in. No layer can take one back. */
export const CREDENTIAL =
  /csrf|xsrf|nonce|secret|passw|api_?key|sess(ion)?_?id|^(jwt|((access|auth|id|refresh)[_-]?)?token)$/i;

/** An address that can be given to someone else. All but the credentials stays as it was written. */
export function withoutCredentials(url: string): string {
  return url.replace(/\?([^#]*)/g, (_, query: string) => {
    const pairs = query.split('&').filter((pair) => !CREDENTIAL.test(pair.split('=')[0] ?? ''));
    return pairs.length ? `?${pairs.join('&')}` : '';
  });
}
