import { isConcealed } from '../../dom/concealment.js';
import { press } from '../../dom/press.js';
import { queryAll } from '../../dom/roots.js';
import { closestAcross } from '../../dom/tree.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { andThen, inTurn } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import { textOf } from '../../page/names/text.js';
import { openerAt } from '../../widgets/drivers.js';
import { OpenSections } from '../../widgets/sections.js';
import type { Field } from './field.js';

interface Seen {
  field: Field;
  /** Outermost first. */
  openers: { element: HTMLElement; text: string }[];
  /** What it held when it was last drawn, and for which record. */
  last: { value: unknown; shown: unknown; print: string; isEmpty: boolean };
  record: string;
}

const OPENER = '[role=tab], [aria-expanded]:not([aria-haspopup], [role=combobox])';
const OPEN_MS = 1000;

export const isOpener = (element: Element): boolean => Boolean(closestAcross(element, OPENER));

/** The fields of tabs and accordions that draw them only while they are open. They are known once they have been seen. */
export class SeenFields {
  private readonly seen = new Map<string, Seen>();

  constructor(private readonly lifetime: Lifetime) {}

  note(drawn: Field[], record: string): void {
    const sections = new OpenSections();
    for (const field of drawn) {
      const { element } = field;
      if (!element) continue;
      const openers = sections.around(element);
      if (!openers.length) continue;
      const last = {
        value: field.read(),
        shown: field.shown(),
        print: field.print(),
        isEmpty: field.isEmpty(),
      };
      this.seen.set(field.id, {
        field,
        last,
        record,
        openers: openers.map((each) => ({ element: each, text: textOf(each) })),
      });
    }
  }

  /** Those that are not drawn now, each with the opener at which it stands. What they hold is known only for the same record. */
  missing(drawn: Field[], record: string): { field: Field; place: HTMLElement }[] {
    const ids = new Set(drawn.map(({ id }) => id));
    return [...this.seen.values()].flatMap((seen) => {
      const { field, openers } = seen;
      if (ids.has(field.id)) return [];
      const present = openers.flatMap((opener) => findOpener(opener) ?? []);
      const closed = present.find((opener) => openerAt(opener)?.read() === false);
      if (closed)
        return isConcealed(closed)
          ? []
          : { field: this.standIn(seen, seen.record === record), place: closed };
      // Its section is open without it, or gone. One that is only being opened is seen again.
      if (!present.length) this.seen.delete(field.id);
      return [];
    });
  }

  private standIn({ field, last, openers }: Seen, isKnown: boolean): Field {
    const { id, label, section, required } = field;
    const isPrivate = field.isPrivate();
    const reveal = (): unknown =>
      inTurn(openers, (opener) =>
        andThen(
          waitFor(this.lifetime, OPEN_MS, () => findOpener(opener)),
          (element) => {
            if (element && openerAt(element)?.read() === false) press(element);
          },
        ),
      );
    return {
      id,
      label,
      section,
      required,
      reveal,
      controls: [],
      isRegistered: false,
      isUnknown: !isKnown,
      read: () => (isKnown ? last.value : undefined),
      shown: () => (isKnown ? last.shown : undefined),
      print: () => last.print,
      isEmpty: () => isKnown && last.isEmpty,
      isFillable: () => true,
      isPrivate: () => isPrivate,
    };
  }
}

/** A framework may have drawn it anew. */
function findOpener({ element, text }: Seen['openers'][number]): HTMLElement | undefined {
  if (element.isConnected) return element;
  const [found, another] = queryAll([document], OPENER).filter((each) => textOf(each) === text);
  return another ? undefined : found;
}
