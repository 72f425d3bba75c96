import { queryAll } from '../../dom/roots.js';
import { closestAcross, targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isInViewport } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { FIELD } from '../../page/names/namer.js';
import { HintMarks } from '../../services/hints/hint-marks.js';
import { pageWatcherOf } from '../../services/shared.js';
import type { NoticeAction } from '../../ui/notices.js';
import { dockWhileShown, StatusBar } from '../../ui/status-bar.js';
import { drawMarks, type Mark } from './overlay.js';

const PRESSES = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'click',
  'dblclick',
  'auxclick',
  'touchend',
];
const PICTURE_OR_FIELD = `img, svg, i, a, button, ${FIELD}`;

export interface Turn {
  text(): string;
  actions(): NoticeAction[];
  marks(): Mark[];
  /** By key. */
  keys?: Record<string, () => void>;
  /** Without it, the user cannot point. */
  onPoint?(element: HTMLElement): void;
  onEnd(): void;
}

/** What letters can stand for: each text, picture and control. */
function pointable(context: Context): HTMLElement[] {
  const hasOwnText = (element: Element): boolean =>
    [...unshadowed(element).childNodes].some(
      (node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim(),
    );
  const isEmptyBox = (element: Element): boolean => !unshadowed(element).firstChild;
  return queryAll(
    pageWatcherOf(context).roots(),
    'body *:not(svg *, a *, button *, option, script, style, ctrlk-root)',
  ).filter(
    (each) =>
      (unshadowed(each).matches(PICTURE_OR_FIELD) || hasOwnText(each) || isEmptyBox(each)) &&
      isInViewport(each),
  );
}

/** Keeps every press and key from the page, shows marks and a bar, and says what the user points at. Returns how to draw anew. */
export function holdPage(context: Context, lifetime: Lifetime, turn: Turn): () => void {
  const { i18n, keys, ui, windows } = context;
  const show = dockWhileShown(ui, lifetime);
  const drawBoxes = drawMarks(context, lifetime, turn.marks);
  let hints: { marks: HintMarks; elements: HTMLElement[] } | undefined;
  const draw = (): void => {
    drawBoxes();
    const end = { title: i18n.t(turn.onPoint ? 'dialog.close' : 'dialog.cancel'), run: turn.onEnd };
    show(
      <StatusBar part="playback teaching" text={turn.text()} actions={[...turn.actions(), end]} />,
    );
  };
  const onPress = (event: Event): void => {
    const target = targetOf(event) as HTMLElement | null;
    if (!target || closestAcross(target, 'ctrlk-root')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A disabled control gets no click, but it gets this.
    if (event.type === 'pointerup') lifetime.delay(0, () => turn.onPoint?.(target));
  };
  const onKey = (event: KeyboardEvent): boolean => {
    const act = event.key === 'Escape' ? turn.onEnd : turn.keys?.[event.key];
    if (closestAcross(targetOf(event), 'ctrlk-root') && event.key !== 'Escape') return false;
    if (act) act();
    else if (turn.onPoint && !hints && event.key === 'Enter')
      hints = { marks: new HintMarks(context, lifetime), elements: pointable(context) };
    else {
      const heard = hints?.marks.hear(event);
      if (typeof heard === 'object') turn.onPoint?.(heard);
      if (heard !== true)
        return !/^(Arrow|Page|Home|End|F\d)/.test(event.key) && !event.ctrlKey && !event.metaKey;
    }
    if (!act) hints?.marks.draw(hints.elements);
    return true;
  };
  lifetime.add(
    windows.each((view, life) => {
      for (const type of PRESSES)
        life.listen(view, type, onPress, { capture: true, passive: false });
      life.listen(view, 'scroll', () => hints?.marks.draw((hints.elements = pointable(context))), {
        capture: true,
        passive: true,
      });
    }),
  );
  lifetime.add(keys.dispatcher.grabbers.add(onKey));
  for (const event of ['ui:displaced', 'palette:opened'])
    lifetime.add(context.bus.watch(event, turn.onEnd));
  draw();
  return draw;
}
