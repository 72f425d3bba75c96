/** Escapes the characters that separate the parts of a storage key. */
export function escapeKey(part: string): string {
  return part.replace(/[%:#\n]/g, encodeURIComponent);
}

export function unescapeKey(part: string): string {
  return part.replace(/%(25|3A|23|0A)/g, decodeURIComponent);
}
