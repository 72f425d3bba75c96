import { isConcealed } from '../../dom/concealment.js';
import { press } from '../../dom/press.js';
import { queryAll } from '../../dom/roots.js';
import { closestAcross } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { andThen, inTurn, isRecord } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import { textOf } from '../../page/names/text.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { tabStore } from '../../services/tab-store.js';
import { sign } from '../../signs/table.js';
import { openerAt } from '../../widgets/drivers.js';
import { OpenSections } from '../../widgets/sections.js';
import { absentField, type Field, type FieldInfo, type Placed } from './field.js';

interface Seen {
  field: Field;
  /** Outermost first. One from before a reload has only its text. */
  openers: { element?: HTMLElement; text: string }[];
  /** What it held when it was last drawn, and for which record. */
  last?: { value: unknown; shown: unknown; print: string; isEmpty: boolean; record: string };
}

/** What outlasts a reload. It holds no value. */
type Kept = FieldInfo & { openers: string[] };

const isKept = (data: unknown): data is Kept =>
  isRecord(data) &&
  Array.isArray(data.openers) &&
  [data.id, data.label, data.section, ...data.openers].every((each) => typeof each === 'string');

const openerSelector = (): string =>
  `${sign('tab')}, [aria-expanded]:not([aria-haspopup], [role=combobox])`;
const OPEN_MS = 1000;

export const isOpener = (element: Element): boolean =>
  Boolean(closestAcross(element, openerSelector()));

/** The fields of tabs and accordions that draw them only while they are open. They are known once they have been seen. */
export class SeenFields {
  private readonly seen = new Map<string, Seen>();

  private kept?: Collection<Kept[]>;
  /** The kind of screen whose kept fields have been read. */
  private screen?: string;

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
  ) {}

  /** Adds those seen on this kind of screen before a reload, and stores them all, now and from here on. */
  keep(): void {
    this.kept ??= tabStore(this.context).collection({
      name: 'seen-fields',
      version: 1,
      background: true,
      isValid: (data): data is Kept[] => Array.isArray(data) && data.every(isKept),
    });
    const screen = kindOfScreen();
    const before = this.kept.get(screen) ?? [];
    for (const each of screen === this.screen ? [] : before)
      if (!this.seen.has(each.id))
        this.seen.set(each.id, {
          field: absentField(each),
          openers: each.openers.map((text) => ({ text })),
        });
    this.screen = screen;
    const now = [...this.seen.values()].map(
      ({ field: { id, label, section, required }, openers }) => ({
        id,
        label,
        section,
        required,
        openers: openers.map(({ text }) => text),
      }),
    );
    if (now.length && JSON.stringify(now) !== JSON.stringify(before)) this.kept.set(screen, now);
  }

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
        record,
      };
      this.seen.set(field.id, {
        field,
        last,
        openers: openers.map((each) => ({ element: each, text: textOf(each) })),
      });
    }
    if (this.kept) this.keep();
  }

  /** Those that are not drawn now, each with the opener at which it stands. What they hold is known only for the same record. */
  missing(drawn: Field[], record: string): Placed[] {
    const ids = new Set(drawn.map(({ id }) => id));
    return [...this.seen.values()].flatMap((seen) => {
      const { field, openers } = seen;
      if (ids.has(field.id)) return [];
      const present = openers.flatMap((opener) => findOpener(opener) ?? []);
      const closed = present.find((opener) => openerAt(opener)?.read() === false);
      if (closed)
        return isConcealed(closed) ? [] : { field: this.standIn(seen, record), place: closed };
      // Its section is open without it, or gone. One that is only being opened is seen again.
      if (!present.length) this.seen.delete(field.id);
      return [];
    });
  }

  private standIn({ field, last, openers }: Seen, record: string): Field {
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
    const absent = { ...absentField(field), reveal, isPrivate: () => isPrivate };
    if (last?.record !== record) return absent;
    return {
      ...absent,
      isUnknown: false,
      read: () => last.value,
      shown: () => last.shown,
      print: () => last.print,
      isEmpty: () => last.isEmpty,
    };
  }
}

/** A framework may have drawn it anew. */
function findOpener({ element, text }: Seen['openers'][number]): HTMLElement | undefined {
  if (element?.isConnected) return element;
  const [found, another] = queryAll([document], openerSelector()).filter(
    (each) => textOf(each) === text,
  );
  return another ? undefined : found;
}
