import { IS_COMPLETE } from '../../build-kind.js';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { holdsWords, slug } from '../../page/ids/id.js';
import { leaveUnlessUnsaved } from '../go-to-screen.js';
import type { RecordShape } from './profile.js';

declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    /** The user has chosen a record by its number, and the page is about to go there. */
    'record:opening': { shape: RecordShape; number: string; title: string };
  }
}

/** The number that a query gives for a record of this shape: "T-47", "ticket 47" and "47" all give 47. */
export function numberIn(query: string, { title, pattern }: RecordShape): string | undefined {
  const [before, after] = pattern.split('{number}').map(slug);
  return new RegExp(`^(?:${slug(title)})?-?(?:${before})?-?(\\d+)-?(?:${after})?$`).exec(
    slug(query),
  )?.[1];
}

/** Has the palette offer the records that a query names, before all but a result that shows that number too. */
export function offerRecords(
  context: Context,
  lifetime: Lifetime,
  shapes: (query: string) => RecordShape[],
): void {
  const offer = (results: Command[], { query }: { query: string }): Command[] => {
    const offers = (/\d/.test(query) ? shapes(query) : []).flatMap((shape) => {
      const number = numberIn(query, shape);
      if (!number) return [];
      const href = shape.address.replace('{number}', number);
      const title = context.i18n.t('record.open', { title: shape.title, number });
      const execute = (): void =>
        leaveUnlessUnsaved(context, title, () => {
          if (IS_COMPLETE) context.bus.emit('record:opening', { shape, number, title });
          location.assign(href);
        });
      return { id: `open:${href}`, title, detail: href, href, transient: true, execute };
    });
    const at = Number(
      results.slice(0, 1).some(({ title, transient }) => !transient && holdsWords(title, query)),
    );
    return offers.length ? [...results.slice(0, at), ...offers, ...results.slice(at)] : results;
  };
  lifetime.add(context.hooks.add('palette:results', offer, { priority: -2 }));
}
