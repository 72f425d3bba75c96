import { unlessOdd } from '../../dom/odd-elements.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { CtrlKError } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import type { ControlKind } from '../../page/controls.js';
import { closedItemCommand, type ClosedItem } from '../../services/closed-menus.js';
import { withKeptIds } from '../../services/kept-ids.js';
import { withPart } from '../../services/load-part.js';
import { activateControl } from '../../services/use-widgets.js';
import type { Offer } from './record-rows.js';

const ICONS: Record<ControlKind, string> = {
  button: 'M6 7h12a3 3 0 013 3v4a3 3 0 01-3 3H6a3 3 0 01-3-3v-4a3 3 0 013-3zM9 12h6',
  link: 'M7 17L17 7M9 7h8v8',
  tab: 'M3 19V5h8v4h10v10z',
  menu: 'M4 7h16M4 12h16M4 17h16',
  toggle: 'M4 4h16v16H4zM8 12l3 3 5-6',
  field: 'M3 6h18v12H3zM7 9v6',
  heading: 'M6 5v14M18 5v14M6 12h12',
  region: 'M4 4h16v16H4zM10 4v16',
};

/** The page's controls as commands, as they were at one moment. */
export class PageCommands {
  readonly list: Command[] = [];
  readonly get: (id: string) => Command | undefined;

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,

    offers: readonly Offer[],
    closedItems: readonly ClosedItem[],
  ) {
    const categories = new Map(
      [...Object.keys(ICONS), 'row', 'item'].map((kind) => [kind, context.i18n.t(`kind.${kind}`)]),
    );

    for (const offer of offers) {
      const { element, kind } = offer.control;

      this.add(
        element,
        unlessOdd(element, () =>
          this.commandFor(
            offer,
            categories.get(offer.isRow ? 'row' : offer.isGuess ? 'item' : kind),
          ),
        ),
      );
    }
    for (const item of closedItems)
      this.add(item.opener.element, closedItemCommand(context, lifetime, item));
    this.get = withKeptIds(context, this.list);
  }

  private add(element: Element, offered: Command | undefined): void {
    const command = offered && this.context.hooks.run('discovery:command', offered, { element });
    if (!command) return;
    // A hook that gives another title has given another name.
    if (command.name && !command.title.includes(command.name)) command.name = undefined;

    this.list.push(command);
  }

  private commandFor(offer: Offer, category: string | undefined): Command {
    const { control, title, name, href, kind, context, standing, record, destroys, detail } = offer;
    const { element, id } = control;
    const { ctrlkCategory, ctrlkKeywords } = unshadowed(element).dataset;
    const keywords = [
      ...(ctrlkKeywords?.split(',').map((keyword) => keyword.trim()) ?? []),
      ...offer.keywords,
    ];
    return {
      id,
      title,
      name,
      href,
      kind,
      context,
      record,
      destroys,
      detail,
      // The app has said where it belongs.
      standing: ctrlkCategory && standing !== 'minor' ? undefined : standing,
      element,
      icon: ICONS[offer.isRow ? 'link' : control.kind],
      category: ctrlkCategory || category,
      keywords: keywords.length ? keywords : undefined,
      execute: () => this.activate(id, element, offer),
    };
  }

  /** A re-render may have replaced the element since it was listed; the id finds its successor. */
  private activate(id: string, listed: HTMLElement, { control, isRow }: Offer): void {
    const { commands, i18n, ui } = this.context;
    const element = unshadowed(listed).isConnected
      ? listed
      : (commands.get(id)?.element as HTMLElement | undefined);
    if (!element) throw new CtrlKError('element-gone', i18n.t('discovery.gone'));
    if (isRow)
      withPart(
        this.context,
        () => import('./open-row.js'),
        ({ openRow }) => openRow(this.context, this.lifetime, element),
      );
    else if (!activateControl(this.context, this.lifetime, element, control.kind))
      ui.flash(element);
  }
}
