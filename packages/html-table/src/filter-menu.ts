import {
  ancestorsOf,
  asOwnInput,
  classSays,
  closestAcross,
  controlsIn,
  drawnWithin,
  findRoots,
  isDisabled,
  isReadable,
  isRendered,
  isWithin,
  Lifetime,
  pause,
  press,
  queryAll,
  says,
  sign,
  textOf,
  tryToWrite,
  untilStill,
  waitFor,
} from '@ctrlk/core';
import { DrawnList } from './drawn-list.js';

const CHOICE =
  'input[type=checkbox], input[type=radio], [role=checkbox], [role=menuitemcheckbox], [role=menuitemradio], [role=option]';
const TEXT =
  'input:is(:not([type]), [type=text], [type=search], [type=number]):not([readonly], [role=combobox])';
const BUTTON = 'button, [role=button]';
const OPEN_MS = 2000;

/** What a header's filter menu is set to. */
export interface MenuState {
  choices: string[];
  texts: string[];
}

export function menuTriggerIn(header: HTMLElement): HTMLElement | undefined {
  const triggers = drawnWithin(header, sign('filterOpener')).filter(
    (each) => !each.querySelector('input, select') && !isReadable(each.textContent ?? ''),
  );
  return triggers.find((each) => each.matches(BUTTON)) ?? triggers[0];
}

/** Whether the header shows its menu's filter to be in force. */
export function showsFilter(header: HTMLElement): boolean {
  const trigger = menuTriggerIn(header);
  const parts = trigger
    ? [trigger, ...[...ancestorsOf(trigger)].filter((each) => isWithin(header, each))]
    : [];
  return parts.some(
    (each) => classSays('filteredClass', each) || each.matches('[aria-pressed=true]'),
  );
}

/** A menu is known by its controls: those that are drawn once its button has been pressed, and were not before. */
export class FilterMenu {
  private readonly before: Set<HTMLElement>;

  constructor(private readonly list: DrawnList) {
    this.before = new Set(this.drawnControls());
  }

  controls(selector: string): HTMLElement[] {
    return this.drawnControls().filter((each) => !this.before.has(each) && each.matches(selector));
  }

  /** Nothing while it is closed. */
  read(): MenuState | undefined {
    const [choices, texts] = [this.choices(), this.controls(TEXT) as HTMLInputElement[]];
    if (!choices.length && !texts.length) return undefined;
    return {
      choices: choices.filter(isChosen).map(labelOfChoice),
      texts: texts.map(({ value }) => value),
    };
  }

  /** Such as a choice of operator, which a view cannot hold. */
  hasOtherControls(): boolean {
    return this.controls('select, [role=combobox]').length > 0;
  }

  /** Opens it, sets it and confirms. A text is taken for the choice that reads so, or else is typed. */
  async write(
    trigger: HTMLElement,
    given: MenuState | string,
    lifetime: Lifetime,
  ): Promise<MenuState | undefined> {
    press(trigger);
    if (!(await waitFor(lifetime, OPEN_MS, () => this.read()))) return undefined;
    await untilStill(lifetime, () => String(this.choices().length));
    const wanted = typeof given === 'string' ? this.stateFor(given) : given;
    const labels = this.choices().map(labelOfChoice);
    const isOffered = wanted?.choices.every((label) => labels.includes(label));
    if (!wanted || !isOffered) return this.close(trigger);

    for (const label of labels) {
      const choice = this.choices().find((each) => labelOfChoice(each) === label);
      if (
        !choice ||
        isChosen(choice) === wanted.choices.includes(label) ||
        (choice.matches('[type=radio]') && isChosen(choice))
      )
        continue;
      asOwnInput(() => choice.click());
      await pause(lifetime, 0);
    }
    for (const [input, at] of this.controls(TEXT).map((each, place) => [each, place] as const)) {
      const [found] = controlsIn([input]);
      if (found)
        await tryToWrite(found.widget, wanted.texts[at] ?? '', { lifetime, timeoutMs: OPEN_MS });
    }
    // A menu that closes at the first choice cannot be read again.
    const state = this.read() ?? wanted;
    const buttons = this.controls(BUTTON);
    const confirm = buttons.find((each) => says('confirms', textOf(each)) && !isDisabled(each));
    const reset = buttons.find((each) => says('resets', textOf(each)));
    const finish = confirm ?? (isEmptyMenu(wanted) ? reset : undefined);
    if (finish) press(finish);
    else if (this.read()) this.close(trigger);
    await waitFor(lifetime, OPEN_MS, () => !this.read());
    return String(state.choices) ===
      String(labels.filter((label) => wanted.choices.includes(label)))
      ? state
      : undefined;
  }

  private stateFor(text: string): MenuState | undefined {
    const labels = this.choices()
      .map(labelOfChoice)
      .filter((label) => label.toLowerCase() === text.toLowerCase());
    if (labels.length === 1) return { choices: labels, texts: [] };
    return !this.choices().length && this.controls(TEXT).length
      ? { choices: [], texts: [text] }
      : undefined;
  }

  private close(trigger: HTMLElement): undefined {
    press(trigger);
    return undefined;
  }

  private choices(): HTMLElement[] {
    return this.controls(CHOICE).filter(
      (each) => !each.querySelector(CHOICE) && !says('all', labelOfChoice(each)),
    );
  }

  private drawnControls(): HTMLElement[] {
    const rows = new Set<Element | undefined>(
      this.list
        .drawing()
        .rows()
        .flatMap(({ elements }) => elements),
    );
    return queryAll(findRoots(), `${CHOICE}, ${TEXT}, ${BUTTON}, select, [role=combobox]`).filter(
      (each) =>
        !rows.has(closestAcross(each, 'tr, [role=row]')) &&
        isRendered(each.matches(CHOICE) ? (each.parentElement ?? each) : each),
    );
  }
}

export function isEmptyMenu({ choices, texts }: MenuState): boolean {
  return !choices.length && !texts.some(Boolean);
}

function isChosen(choice: HTMLElement): boolean {
  return choice.matches(':checked, [aria-checked=true], [aria-selected=true]');
}

function labelOfChoice(choice: HTMLElement): string {
  const boxes = [
    (choice as HTMLInputElement).labels?.[0] ?? [],
    [...ancestorsOf(choice)].slice(0, 5),
  ].flat();
  return boxes.map((box) => textOf(box)).find(Boolean) ?? '';
}
