import { press } from '../../dom/press.js';
import { ancestorsOf, drawnWithin, isWithin } from '../../dom/tree.js';
import { clearText } from '../../dom/typing.js';
import { textOf } from '../../page/names/text.js';
import { sign } from '../../signs/table.js';
import type { Piece } from '../shown-text.js';
import {
  CHOSEN_OPTION,
  CONTROL,
  isWrittenAs,
  shownValueOf,
  TEXT_INPUT,
  textsIn,
  type Widget,
  type WidgetValue,
  type Writing,
} from '../widget.js';
import { OptionList } from './option-list.js';

const SHOWN_MS = 500;
const GONE_MS = 300;

export interface Choosing {
  widget: Widget;
  control: HTMLElement;
  box: HTMLElement;
  pieces(): Piece[];
}

export async function chooseAll(
  given: string[],
  { widget, control, box, pieces }: Choosing,
  writing: Writing,
): Promise<void> {
  const options = new OptionList(control, box, writing);
  const now = (): string[] => textsIn(shownValueOf(widget));
  const isList =
    given.length === 1 && given[0]?.includes(', ') && !(await options.offers(given[0]));
  const wanted = isList ? (given[0] as string).split(', ') : given;
  const holds = (text: string): boolean =>
    now().some((each) => isWrittenAs(each, text) || each.split(', ').includes(text));

  for (const text of wanted.filter((each) => !holds(each))) {
    if (!(await options.choose(text))) break;
    await writing.until(() => holds(text), SHOWN_MS);
    // A remote list must not be searched for the next value with this one's text still in it.
    if (wanted.length > 1) await writing.until(() => false, 100);
  }
  if (!wanted.length) drawnWithin(box, sign('clearer')).slice(-1).forEach(press);
  const isWanted = (text: string): boolean => wanted.some((each) => isWrittenAs(text, each));
  const extras = now()
    .flatMap((text) => (isWanted(text) ? [] : text.split(', ')))
    .filter((text) => !isWanted(text));
  // A single select has dropped its old value by now. Nothing is taken away for a value that could not be set.
  for (const text of wanted.every(holds) ? extras : []) {
    if (!holds(text) || (await removeChip(text, pieces, box, writing))) continue;
    if (control.matches(TEXT_INPUT) && (control as HTMLInputElement).value === text)
      clearText(control);
    else if (await options.choose(text)) await writing.until(() => !holds(text), SHOWN_MS);
  }
  await options.close();
}

/** Presses a chip's own button. Returns whether the chip went. */
async function removeChip(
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

/** In a list that is always open. */
export async function pressOptions(
  options: () => HTMLElement[],
  isMultiple: boolean,
  value: WidgetValue,
  writing: Writing,
): Promise<void> {
  const isChosen = (option: Element): boolean => option.matches(CHOSEN_OPTION);
  for (const text of options().map((option) => textOf(option))) {
    const option = options().find((each) => textOf(each) === text);
    const isWanted = textsIn(value).includes(text);
    if (!option || isWanted === isChosen(option) || !(isWanted || isMultiple)) continue;
    press(option);
    await writing.until(() => isChosen(option) === isWanted, SHOWN_MS);
  }
}
