import { press } from '../dom/press.js';
import { ancestorsOf, drawnWithin, isWithin } from '../dom/tree.js';
import { sign } from '../signs/table.js';
import type { Piece } from './shown-text.js';
import { CONTROL, type Writing } from './widget.js';

const GONE_MS = 300;

export function isChip({ element }: Piece, box: Element): boolean {
  return [...ancestorsOf(element)].some(
    (each) => each !== box && isWithin(box, each) && each.matches(sign('chip')),
  );
}

/** Presses a chip's own button. Returns whether the chip went. */
export async function removeChip(
  text: string,
  pieces: () => Piece[],
  box: HTMLElement,
  writing: Writing,
): Promise<boolean> {
  const all = pieces();
  const piece = all.find((each) => each.text === text);
  if (!piece) return false;
  for (const chip of ancestorsOf(piece.element)) {
    const holdsMore = all.some((other) => other !== piece && isWithin(chip, other.element));
    if (chip === box || holdsMore || drawnWithin(chip, CONTROL).length) break;
    const remover = drawnWithin(chip, sign('chipRemover')).findLast(
      (each) => !isWithin(each, piece.element),
    );
    if (!remover) continue;
    press(remover);
    break;
  }
  return Boolean(await writing.until(() => pieces().every((each) => each.text !== text), GONE_MS));
}
