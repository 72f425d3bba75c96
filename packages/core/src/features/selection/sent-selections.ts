import { unshadowed } from '../../dom/unshadowed.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isListOf, isRecord } from '../../kernel/values.js';
import { tabStore } from '../../services/tab-store.js';
import { says } from '../../signs/table.js';
import { wordsOn } from './clicks.js';
import { isKeptRecord, type KeptRecord } from './guest-row-set.js';

/** A selection whose action has left the page, until its list is seen again. */
export interface SentSelection {
  before: KeptRecord;
  taken: string[];
  isSure: boolean;
  /** The checkboxes' values of the rows that were taken. */
  values: string[];
  /** The page that came asked about these rows, and has had no yes. */
  isAsked?: boolean;
}

export function sentSelectionsOf(context: Context): Collection<SentSelection> {
  const isValid = (data: unknown): data is SentSelection =>
    isRecord(data) &&
    isKeptRecord(data.before) &&
    [data.taken, data.values].every((list) => isListOf(list, 'string'));
  return tabStore(context).collection({
    name: 'sent-selection',
    version: 1,
    background: true,
    isValid,
  });
}

/** On a page whose form carries the rows that were just sent, notes whether the user goes through with it. */
export function watchQuestion(context: Context, lifetime: Lifetime): void {
  const stored = sentSelectionsOf(context);
  for (const [key, sent] of stored.entries()) {
    const carries = (form: HTMLFormElement): boolean => {
      const hidden = Array.from(
        unshadowed(form).querySelectorAll<HTMLInputElement>('[type=hidden]'),
        ({ value }) => value.split(','),
      );
      const held = new Set(hidden.flat());
      return sent.values.length > 0 && sent.values.every((value) => held.has(value));
    };
    const forms = [...document.querySelectorAll('form')].filter(carries);
    if (!forms.length || sent.isAsked === false) continue;
    stored.set(key, { ...sent, isAsked: true });
    for (const form of forms)
      lifetime.listen(form, 'submit', ({ submitter }: SubmitEvent) => {
        const isAsked = Boolean(submitter && says('declines', wordsOn(submitter)));
        stored.set(key, { ...sent, isAsked });
      });
  }
}
