/** A record's key with its text, or with `null` where there is none. */
export type Change = [key: string, value: string | null];

/**
 * What passes between CtrlK, in the page's world, and the bridge, in the extension's. The page can hear
 * and send all of it, so nothing here names a site: the bridge serves only the one that it runs in.
 */
interface Messages {
  /** To the bridge: CtrlK has loaded. The answer is `records`, at once if they have come. */
  hello: null;
  /** To the bridge. */
  write: Change;
  /** To the bridge: the page has a CtrlK of its own. */
  'gave-way': null;
  /** All of the site's records, or `null` where they stay in the site's own storage. */
  records: Change[] | null;
  /** What another tab has written. */
  changed: Change[];
  /** The key of a write that the browser refused. */
  refused: string;
  /** What the administrator's policy has for this site, each as JSON. */
  profiles: string[];
  /** A command's id. */
  run: string;
}

const typeOf = (name: string): string => `ctrlk-extension:${name}`;

/** As text, since Firefox lets no object pass between the two worlds. */
export function send<Name extends keyof Messages>(name: Name, message: Messages[Name]): void {
  window.dispatchEvent(new CustomEvent(typeOf(name), { detail: JSON.stringify(message) }));
}

export function hear<Name extends keyof Messages>(
  name: Name,
  listener: (message: Messages[Name]) => void,
): void {
  window.addEventListener(typeOf(name), (event) =>
    listener(JSON.parse((event as CustomEvent<string>).detail)),
  );
}
