import type { PageRoot } from '../../dom/roots.js';
import { ancestorsOf, closestAcross, isWithin } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { Context } from '../../instance/context.js';
import type { CommandParam } from '../../kernel/command.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { attempt } from '../../kernel/values.js';
import type { MessageKey } from '../../locales/en.js';
import { pressableSelector } from '../../page/controls.js';
import { Namer } from '../../page/names/namer.js';
import { HEADING } from '../../page/names/sections.js';
import { shorten, textOf } from '../../page/names/text.js';
import { holdsSecret, isPrivate } from '../../page/privacy.js';
import { dataRowOf } from '../../page/records/rows.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { param } from '../../services/built-in.js';
import { pageWatcherOf } from '../../services/shared.js';
import { activeAdapter } from '../../services/use-grids.js';
import { paramPage } from '../../ui/param-page.js';
import { listPage, type PickerItem, type PickerPage } from '../../ui/picker-page.js';
import { descriptionsOf, likeliest, subjectOf, type Description } from './descriptions.js';
import { MEANINGS, type Lesson, type Meaning } from './lessons.js';
import { understood, type Mark } from './overlay.js';
import { holdPage } from './pointing.js';
import { recordsBehind, searchWith } from './ways-in.js';

/** What these are said of holds records, whose texts no lesson keeps. */
const OF_RECORDS: Meaning[] = [
  'list',
  'notAList',
  'record',
  'recordKey',
  'recordLink',
  'opensOnDoubleClick',
];
const ICON = 'M5 12l5 5 9-10';

/** A failure that leads here knows what it is looking for, and what to do once it has been shown. */
export interface Errand {
  meaning: Meaning;
  name?: string;
  then(element: HTMLElement): unknown;
}

/** Lets the user point at parts of the page and say what they are, until Escape or the end of an errand. */
export function teach(context: Context, outer: Lifetime, errand?: Errand): void {
  const { commands, i18n, ui } = context;
  const turn = new Lifetime();
  const end = outer.add(() => turn.end());
  const roots = (): PageRoot[] => pageWatcherOf(context).roots();
  const titleOf = (element: Element): string => {
    const text =
      dataRowOf(element) || isPrivate(element)
        ? ''
        : shorten(textOf(element) || new Namer([]).nameOf(element));
    return holdsSecret(text) ? '' : text;
  };

  function point(
    text: string,
    onPoint: (element: HTMLElement) => void,
    marks = (): Mark[] => understood(context),
  ): void {
    turn.end();
    holdPage(context, turn, {
      text: () => `${text} ${i18n.t('teach.how')}`,
      actions: () => [],
      marks,
      onPoint,
      onEnd: end,
    });
  }

  function begin(): void {
    if (errand)
      point(i18n.t(`teach.show.${errand.meaning}`), (element) =>
        propose(element, errand.meaning, errand.name),
      );
    else point(i18n.t('teach.point'), askMeaning);
  }

  /** Leaving the picker with no answer leads back to pointing. */
  function ask(page: PickerPage): void {
    turn.end();
    let isAnswered = false;
    turn.add(() => (isAnswered = true));
    const { lifetime } = ui.pick(page).dialog;
    lifetime.add(() =>
      turn.delay(0, () => {
        if (!isAnswered) begin();
      }),
    );
  }

  function askMeaning(element: HTMLElement): void {
    const columns = (): string[] =>
      (activeAdapter(context, 'getColumns')?.getColumns() ?? []).flatMap(
        ({ headerName }) => headerName || [],
      );
    const questions: Partial<Record<Meaning, CommandParam>> = {
      name: param(i18n, 'text', 'teach.name', { default: titleOf(element) }),
      filterBox: param(i18n, 'text', 'columns.which', {
        choices: () => columns().map((title) => ({ value: title, title })),
      }),
    };
    const itemFor = (meaning: Meaning): PickerItem => {
      const title = i18n.t(`teach.is.${meaning}`);
      const item = { id: meaning, title, icon: ICON, element: subjectOf(element, meaning) };
      const question = questions[meaning];
      const run = (text?: string): void =>
        meaning === 'opener' ? askWhatOpens(element) : propose(element, meaning, text);
      const next = (params: CommandParam[]): PickerPage =>
        paramPage({ id: meaning, title, params }, i18n, ({ text }) => run(String(text)));
      return question ? { ...item, next: () => next([question]) } : { ...item, run: () => run() };
    };
    const items = (Object.keys(MEANINGS) as Meaning[]).map(itemFor);
    ask(listPage({ title: i18n.t('teach.what'), placeholder: i18n.t('teach.what') }, () => items));
  }

  /** What it shows is in sight now, or else is pressed open by the user before teaching. */
  function askWhatOpens(opener: HTMLElement): void {
    const hiddenBox = (field: HTMLElement): HTMLElement =>
      ([...ancestorsOf(field)].findLast((box) => !isWithin(box, opener)) as
        HTMLElement | undefined) ?? field;
    const keepFor = (box: HTMLElement): void => {
      const boxes = [...ancestorsOf(box)].filter((each) =>
        isWithin(hiddenBox(box), each),
      ) as HTMLElement[];
      propose(
        opener,
        'opener',
        boxes
          .flatMap((each) =>
            descriptionsOf(each, roots())
              .slice(0, 1)
              .map(({ selector }) => selector),
          )
          .join(', '),
      );
    };
    point(i18n.t('teach.show.opened'), keepFor, () => [{ element: opener, kind: 'match' }]);
  }

  function propose(pointed: HTMLElement, given: Meaning, text?: string): void {
    let element = subjectOf(pointed, given);
    // A name alone would not offer what is no control.
    const meaning =
      given === 'name' && !closestAcross(element, `${pressableSelector()}, ${HEADING}`)
        ? 'clickable'
        : given;
    let all: Description[] = [];
    let [at, isOnlyThere] = [0, false];
    const describe = (): void => {
      all = descriptionsOf(element, roots());
      at = text ? 0 : likeliest(all, element, meaning);
    };
    const chosen = (): Description => all[at] as Description;
    const keep = (): void => {
      const { selector, matches } = chosen();
      const record = meaning === 'recordLink' ? recordsBehind(matches) : undefined;
      if (meaning === 'recordLink' && !record) {
        ui.notify(i18n.t('teach.noNumber'), { kind: 'error', key: 'teaching' });
        return begin();
      }
      const lesson: Lesson = {
        meaning,
        selector,
        text,
        record,
        search: meaning === 'searchBox' ? searchWith(element, selector) : undefined,
        title: OF_RECORDS.includes(meaning) ? '' : titleOf(element),
        screen: kindOfScreen(),
        isOnlyThere,
      };
      turn.end();
      commands.run('teaching.keep', 'notice', lesson);
      if (!errand) return begin();
      end();
      attempt(
        () => errand.then(element),
        (error) =>
          commands.reportFailure({ id: 'teaching.start', title: i18n.t('teach.showMe') }, error),
      );
    };
    const changing = (change: () => unknown) => (): void => {
      change();
      draw();
    };
    const keys = {
      Enter: keep,
      ArrowUp: changing(() => (at = Math.min(at + 1, all.length - 1))),
      ArrowDown: changing(() => (at = Math.max(at - 1, 0))),
      ArrowLeft: changing(() => {
        const { parentElement } = unshadowed(element);
        if (parentElement && parentElement !== element.ownerDocument.body) element = parentElement;
        describe();
      }),
      ArrowRight: changing(() => (isOnlyThere = !isOnlyThere)),
    };
    const titles = (): Record<string, MessageKey> => ({
      Enter: 'teach.keep',
      ArrowUp: 'teach.wider',
      ArrowDown: 'teach.narrower',
      ArrowLeft: 'teach.around',
      ArrowRight: isOnlyThere ? 'teach.everywhere' : 'teach.onlyHere',
    });
    describe();
    turn.end();
    const draw = holdPage(context, turn, {
      text: () =>
        i18n.t('teach.matches', {
          meaning: text && meaning !== 'opener' ? text : i18n.t(`teach.is.${meaning}`),
          count: chosen().matches.length,
        }),
      actions: () =>
        Object.entries(keys).map(([key, run]) => ({
          title: `${i18n.t(titles()[key] as MessageKey)} ${context.keys.format(key)}`,
          run,
        })),
      marks: () => chosen().matches.map((each) => ({ element: each, kind: 'match' })),
      keys,
      onEnd: errand ? end : begin,
    });
  }

  begin();
}
