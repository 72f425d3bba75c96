/** A part is `*` where any will do. A host that starts with `*.` is that domain and all below it. */
export interface Site {
  scheme: string;
  host: string;
  port: string;
}

const ANY = '*';
const SITE = /^(?:(\*|https?):\/\/)?(\*|(?:\*\.)?[^\s/:?#*@\\[]+|\[[\da-f:]+\])(?::(\d+|\*))?$/i;
/** What follows the host and port. The look back spares the slashes of the scheme. */
const PATH = /(?<![:/])[/?#].*/;

/** Reads an address, a match pattern or a bare host. */
export function parseSite(written: unknown): Site | undefined {
  if (written === '<all_urls>') return { scheme: ANY, host: ANY, port: ANY };
  if (typeof written !== 'string') return undefined;
  const [, scheme = ANY, host, port = ANY] = SITE.exec(written.trim().replace(PATH, '')) ?? [];
  if (!host || Number(port) > 65535) return undefined;
  const [, wildcard = '', name] = /^(\*\.?)?(.*)/.exec(host) ?? [];
  if (name && !URL.canParse(`http://${name}`)) return undefined;
  // As the browser writes a host: in lower case, and in ASCII.
  const hostname = name ? new URL(`http://${name}`).hostname : '';
  return { scheme: scheme.toLowerCase(), host: wildcard + hostname, port };
}

/** The one scheme, host and port of a web page's address. */
export function siteAt(address: string | undefined): Site | undefined {
  if (!address || !/^https?:/.test(address) || !URL.canParse(address)) return undefined;
  const { protocol, hostname, port } = new URL(address);
  const scheme = protocol.slice(0, -1);
  return { scheme, host: hostname, port: port || (scheme === 'https' ? '443' : '80') };
}

export const onAnyPort = (site: Site): Site => ({ ...site, port: ANY });

export function nameOf({ scheme, host, port }: Site): string {
  return `${scheme === ANY ? '' : `${scheme}://`}${host}${port === ANY ? '' : `:${port}`}`;
}

export function patternOf(site: Site): string {
  return `${site.scheme === ANY ? '*://' : ''}${nameOf(site)}/*`;
}

function coversPart(wide: string, narrow: string): boolean {
  if (wide === ANY || wide === narrow) return true;
  return wide.startsWith('*.') && `.${narrow}`.endsWith(wide.slice(1));
}

export function covers(wide: Site, narrow: Site): boolean {
  return (['scheme', 'host', 'port'] as const).every((part) =>
    coversPart(wide[part], narrow[part]),
  );
}

/** The addresses that belong to both, if there are any. */
export function overlapOf(one: Site, other: Site): Site | undefined {
  const [scheme, host, port] = (['scheme', 'host', 'port'] as const).map((part) => {
    if (coversPart(one[part], other[part])) return other[part];
    return coversPart(other[part], one[part]) ? one[part] : undefined;
  });
  return scheme && host && port ? { scheme, host, port } : undefined;
}
