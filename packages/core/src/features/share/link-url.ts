import { percentDecoded } from '../../page/screens/address.js';

/** Mail tools percent-encode the fragment, sometimes twice. */
const PARAMETER =
  /(?:[?&]|%(?:25)?(?:3F|26))?(?<=[#/?&]|%(?:25)?(?:23|2F|3F|26))ctrlk(?:=|%(?:25)?3D)([^&#]*)/i;

/** The code in a URL's fragment, and the URL without it. */
export function splitLink(url: string): { code: string; rest: string } | undefined {
  const start = url.search(/#|%23/);
  const match = start < 0 ? null : PARAMETER.exec(url.slice(start));
  if (!match) return undefined;
  const before = url.slice(0, start + match.index);
  const after = url.slice(start + match.index + match[0].length);
  const joined = match[0].startsWith('?') ? after.replace(/^&/, '?') : after;
  const code = /^[\w.-]*/.exec(percentDecoded(match[1] ?? ''))?.[0] ?? '';
  return { code, rest: (before + joined).replace(/#$/, '') };
}

/** A hash router owns the fragment, so the code joins its route as a query parameter. */
export function joinLink(url: string, code: string): string {
  const base = (splitLink(url)?.rest ?? url).replace(/#$/, '');
  const fragment = base.split('#')[1];
  const joiner = fragment === undefined ? '#' : /^(?![/!])[^?]*=|\?/.test(fragment) ? '&' : '?';
  return `${base}${joiner}ctrlk=${code}`;
}
