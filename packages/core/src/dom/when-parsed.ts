import type { Lifetime } from '../kernel/lifetime.js';

/** Runs `task` once the page's markup is all there, since the script may be in its head. */
export function whenParsed(lifetime: Lifetime, task: () => void): void {
  if (document.readyState === 'loading') lifetime.listen(document, 'DOMContentLoaded', task);
  else task();
}
