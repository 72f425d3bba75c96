import { unshadowed } from '../../dom/unshadowed.js';
import type { Context } from '../../instance/context.js';
import { checksum } from '../../kernel/checksum.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { navigationOf } from '../../page/screens/navigation.js';
import { browserStore } from '../../services/tab-store.js';

const MOST_KNOWN = 20;
/** The answer's load begins within this time of the form being sent, by two clocks that may differ a little. */
const ANSWER_MS = 2000;
const CLOCK_SLACK_MS = 200;

interface Posted {
  /** The addresses that forms were last posted to, and when. */
  to: Record<string, number>;
}

const bare = (href: string): string => href.split('#')[0] as string;

/**
 * Returns whether this document may be the answer to a POST. No browser says so, so the
 * page that sends a form notes where to, and an answer is what arrives there with no redirect, in any tab.
 */
export function watchPosts(context: Context, lifetime: Lifetime): boolean {
  const stored = browserStore(context).collection({
    name: 'posted-to',
    version: 1,
    background: true,
    isValid: (data): data is Posted => isRecord(data) && isRecord(data.to),
  });
  const note = (action: string): void => {
    // The address itself may hold a token.
    const entries = [
      ...Object.entries(stored.get('forms')?.to ?? {}),
      [checksum(bare(action)), Date.now()] as const,
    ];
    stored.set('forms', { to: Object.fromEntries(entries.slice(-MOST_KNOWN)) });
  };
  // A script's `submit()` fires only `formdata`, and a button may name another address than its form's.
  for (const type of ['submit', 'formdata']) {
    lifetime.listen<SubmitEvent>(
      window,
      type,
      ({ target, submitter }) => {
        const form = unshadowed(target as HTMLFormElement);
        const button = submitter as HTMLButtonElement | null | undefined;
        if ((button?.formMethod || form.method) === 'post')
          note(button?.hasAttribute('formaction') ? button.formAction : form.action);
      },
      true,
    );
  }
  const isAnswer = (): boolean => {
    const { name, redirectCount, type } = navigationOf();
    if (!name || redirectCount) return false;
    const postedAt = stored.get('forms')?.to[checksum(bare(name))] ?? Infinity;
    const age = performance.timeOrigin - postedAt;
    // A reload or Back sends it again, and another site's form leaves no note.
    const isFromElsewhere =
      document.referrer !== '' && !document.referrer.startsWith(`${location.origin}/`);
    return isFromElsewhere || (age > -CLOCK_SLACK_MS && (age < ANSWER_MS || type !== 'navigate'));
  };
  // Read at once, since a form on this page may be posted to the same address.
  return isAnswer();
}
