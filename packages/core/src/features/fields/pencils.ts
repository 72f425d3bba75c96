import { unlessOdd } from '../../dom/odd-elements.js';
import { press } from '../../dom/press.js';
import { queryAll, type PageRoot } from '../../dom/roots.js';
import { ancestorsOf, closestAcross, drawnWithin } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import { slug } from '../../page/ids/id.js';
import { withoutLabelMarks } from '../../page/names/namer.js';
import { isReadable, textOf } from '../../page/names/text.js';
import { sign } from '../../signs/table.js';
import { isEditLink, isHarmless, PRESSABLE } from '../../widgets/scripted-openers.js';
import { CONTROL } from '../../widgets/widget.js';
import { absentField, type Placed } from './field.js';

const MOST_LEVELS = 3;
/** There a pencil opens a record, or another screen. */
const LIST_OR_MENU = 'thead ~ tbody, [role=row], [role=menu], nav';

/** The labelled values whose input is drawn only once the pencil beside them is pressed. */
export function findPencils(roots: readonly PageRoot[]): Placed[] {
  const all = queryAll(roots, PRESSABLE).flatMap(
    (pencil) => unlessOdd(pencil, () => fieldBehind(pencil)) ?? [],
  );
  // A label that comes again is a column of a list.
  return all.filter((one) =>
    all.every((other) => other === one || other.field.id !== one.field.id),
  );
}

function fieldBehind(pencil: HTMLElement): Placed | undefined {
  if (closestAcross(pencil, LIST_OR_MENU) || !isEditLink(pencil)) return undefined;
  if (!isHarmless(pencil) || !isRendered(pencil)) return undefined;
  for (const box of [...ancestorsOf(pencil)].slice(1, MOST_LEVELS + 1) as HTMLElement[]) {
    const own = unshadowed(box);
    const pencils = [...own.querySelectorAll(PRESSABLE)].filter(isEditLink);
    if (pencils.length > 1 || drawnWithin(box, CONTROL).length) break;
    const label = labelOf(own, pencil);
    if (!isReadable(label)) continue;
    const field = absentField({ id: slug(label), label, section: '', required: false });
    // The page may draw the whole row anew.
    const [parent, at] = [own.parentElement, [...(own.parentElement?.children ?? [])].indexOf(box)];
    return {
      place: pencil,
      field: {
        ...field,
        reveal: () => press(pencil),
        home: () => (own.isConnected ? box : (parent?.children[at] as HTMLElement | undefined)),
        isFillable: () => false,
      },
    };
  }
  return undefined;
}

/** The term or header before a box, the one label in it, or its text up to a colon. */
function labelOf(box: HTMLElement, pencil: Element): string {
  const inner = [...box.querySelectorAll(`dt, th, ${sign('label')}`)].filter(
    (each) => !pencil.contains(each),
  );
  if (inner.length > 1) return '';
  const before = box.previousElementSibling;
  const label = inner[0] ?? (unshadowed(before)?.matches('dt, th, label') ? before : null);
  return withoutLabelMarks(
    label ? textOf(label, pencil) : (/^[^:：\d]+[:：](?!\/)/.exec(textOf(box, pencil))?.[0] ?? ''),
  );
}
