import { render } from 'preact';
import { detach } from '../../dom/tree.js';
import { isInViewport, isRendered, viewportRect } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { gridsOf } from '../../services/attached-grids.js';
import { closedItemsOf } from '../../services/closed-menus.js';
import { controlsOf, guessesOf, pageFieldsOf } from '../../services/page-scans.js';
import { pageWatcherOf } from '../../services/shared.js';
import { rectIn } from '../../ui/outline.js';

const MOST_DRAWN = 400;
const REDRAW_MS = 50;
const STYLES = `
.known { position: fixed; border: 1.5px solid var(--kind); border-radius: 4px; pointer-events: none; --kind: #4f5bff; }
.known > span, .legend { padding: 0 4px; border-radius: 3px; background: var(--kind); color: #fff; font-size: 10px; line-height: 14px; white-space: nowrap; }
.known > span { position: absolute; inset: auto auto 100% -1.5px; }
.known[data-kind=menu] { --kind: #9333ea; }
.known[data-kind=list] { --kind: #b45309; border-width: 2px; }
.known[data-kind=record] { --kind: #b45309; border-style: dashed; border-width: 1px; }
.known[data-kind=field] { --kind: #047857; }
.known[data-kind=match] { --kind: #be185d; border-width: 2px; background: #be185d1f; }
`;

export interface Mark {
  element: Element;
  kind: 'control' | 'menu' | 'list' | 'record' | 'field' | 'match';
  label?: string;
}

/** What CtrlK takes the parts of the page for. The first of each kind says what its colour means. */
export function understood(context: Context): Mark[] {
  const { i18n } = context;
  const lists = gridsOf(context)
    .all()
    .map(({ adapter }) => adapter);
  const fields = pageFieldsOf(context)().filter(({ isOfRecord }) => isOfRecord);
  const controls = [...controlsOf(context)().controls, ...guessesOf(context)()].filter(
    ({ kind, element }) =>
      kind !== 'heading' &&
      kind !== 'region' &&
      !fields.some(({ controls: own }) => own.includes(element)),
  );
  const elements = {
    list: lists.flatMap((list) => list.getElement() ?? []),
    record: lists.flatMap((list) =>
      list
        .getRowsOnPage()
        .slice(0, MOST_DRAWN)
        .flatMap((id) => list.getRowElements(String(id))),
    ),
    field: fields.map(({ widget }) => widget.box ?? widget.element),
    menu: [...new Set(closedItemsOf(context)().map(({ opener }) => opener.element))],
    control: controls.map(({ element }) => element),
  };
  return Object.entries(elements).flatMap(([kind, all]) =>
    all
      .filter((each) => isRendered(each) && isInViewport(each))
      .map(
        (element, at) =>
          ({ element, kind, label: at ? undefined : i18n.t(`teach.kind.${kind}`) }) as Mark,
      ),
  );
}

/** Draws boxes over the page from our own layer, and returns how to draw them anew. */
export function drawMarks(context: Context, lifetime: Lifetime, marks: () => Mark[]): () => void {
  const { ui } = context;
  const holder = document.createElement('div');
  holder.setAttribute('aria-hidden', 'true');
  ui.addStyles(STYLES);
  ui.layer().prepend(holder);
  const draw = (): void => {
    const boxes = marks()
      .filter(({ element }) => isRendered(element))
      .slice(0, MOST_DRAWN)
      .map(({ element, kind, label }) => {
        const { left, top, width, height } = rectIn(
          holder.parentElement as HTMLElement,
          viewportRect(element),
        );
        return (
          <div
            class="known"
            part="known"
            data-kind={kind}
            style={`left:${left}px;top:${top}px;width:${width}px;height:${height}px`}
          >
            {label && <span>{label}</span>}
          </div>
        );
      });
    render(boxes, holder);
  };
  const drawSoon = lifetime.throttle(REDRAW_MS, draw);
  lifetime.add(() => {
    render(null, holder);
    detach(holder);
  });
  lifetime.add(pageWatcherOf(context).onStale(drawSoon));
  lifetime.add(
    context.windows.each((view, life) => {
      for (const type of ['scroll', 'resize'])
        life.listen(view, type, drawSoon, { capture: true, passive: true });
    }),
  );
  draw();
  return draw;
}
