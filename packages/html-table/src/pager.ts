import {
  closestAcross,
  drawnWithin,
  fromSigns,
  IS_COMPLETE,
  isDisabled,
  isRendered,
  isWithin,
  Lifetime,
  parentOf,
  press,
  says,
  sign,
  tidy,
  unshadowed,
  untilStill,
  waitFor,
  wordsOfSign,
} from '@ctrlk/core';
import { DrawnList } from './drawn-list.js';

const BUTTON = 'button, a, [role=button], li';
const pageOf = /* @__PURE__ */ fromSigns(
  () => new RegExp(String.raw`${wordsOfSign('page')}\s*(\d+)\s*${wordsOfSign('of')}\s*\d+`, 'i'),
);
const FIGURE = String.raw`(\d[\d,.]*)`;
const range = /* @__PURE__ */ fromSigns(
  () =>
    new RegExp(
      String.raw`${FIGURE}\s*${wordsOfSign('to')}\s*${FIGURE}\s*${wordsOfSign('of')}\s*${FIGURE}`,
    ),
);
const COUNT = /^\d[\d,.\s]*\s\p{L}[\p{L} ]*$/u;
const namesStep = (text: string): boolean => says('nextPage', text) || says('previousPage', text);
const LEVELS = 6;
const TURN_MS = 5000;
/** With fewer rows, "Page 1 of 3" beside a table more likely counts the steps of a form. */
const FEWEST_PAGED_ROWS = 5;

const numberIn = (text = ''): number => Number(text.replace(/\D/g, ''));

/** The pager of a list, as far as the page shows it. */
export class Pager {
  private pageSize = 0;

  constructor(private readonly list: DrawnList) {}

  /** From 0. Nothing where the page does not say. */
  page(): number | undefined {
    const marked = this.pagers().flatMap((pager) => drawnWithin(pager, sign('currentPage')));
    const numbered = marked.find(
      (each) =>
        /^\d+$/.test(tidy(each.textContent)) && !closestAcross(each, sign('pageSizeChooser')),
    );
    if (numbered) return numberIn(numbered.textContent ?? '') - 1;
    const words = this.words();
    const [, from, to] = range().exec(words) ?? [];
    this.pageSize =
      from && numberIn(from) === 1
        ? numberIn(to)
        : Math.max(this.pageSize, numberIn(to) - numberIn(from) + 1);
    if (from) return Math.floor((numberIn(from) - 1) / this.pageSize);
    const said = pageOf().exec(words)?.[1];
    return said ? Number(said) - 1 : undefined;
  }

  /** Whether the list may have other pages. */
  exists(): boolean {
    return (
      this.pagers().length + this.find('a[rel=next]').length > 0 ||
      this.page() !== undefined ||
      Boolean(this.step('next'))
    );
  }

  total(): number | undefined {
    const [taught] = this.find(sign('total'));
    const said =
      taught?.textContent?.match(/\d[\d,.]*/g)?.at(-1) ?? range().exec(this.words())?.[3];
    if (said) return numberIn(said);
    // "61 orders" in or beside the pager. As many as are shown may be only the size of a page.
    const least =
      this.list.shownRows().length + Number(Boolean(this.towards(1) ?? this.towards(-1)));
    const counts = this.plainTexts(true).filter((text) => COUNT.test(text) && !says('page', text));
    const [count, another] = new Set(counts.map(numberIn).filter((number) => number >= least));
    return another ? undefined : count;
  }

  /** The pages that it links to, where each has an address of its own. */
  addresses(): string[] {
    const links = this.pagers().flatMap((pager) =>
      drawnWithin(pager, 'a[href]'),
    ) as HTMLAnchorElement[];
    const isToPage = (link: HTMLAnchorElement): boolean =>
      /^\d+$/.test(tidy(link.textContent)) || namesStep(signsOfStep(link));
    return links
      .filter((link) => loadsPage(link) && link.origin === location.origin && isToPage(link))
      .map(({ href }) => href);
  }

  /** Presses the button or link that leads nearest to the page that many further on, or back. */
  turn(by: number): boolean {
    const button = this.towards(by);
    if (button) press(button);
    return Boolean(button);
  }

  /** Presses the pager's own buttons. It follows no link, since the address holds that. */
  async turnTo(wanted: number, lifetime: Lifetime): Promise<boolean> {
    for (let now = this.page(); now !== undefined && now !== wanted; now = this.page()) {
      const rows = this.list.signature();
      const button = this.towards(wanted - now);
      if (!button || loadsPage(button)) return false;
      press(button);
      const from = now;
      await waitFor(
        lifetime,
        TURN_MS,
        () => this.page() !== from && ![rows, ''].includes(this.list.signature()),
      );
      await untilStill(lifetime, () => this.list.signature());
      if (Math.abs((this.page() ?? from) - wanted) >= Math.abs(from - wanted)) return false;
    }
    return (this.page() ?? 0) === wanted;
  }

  private pagers(): HTMLElement[] {
    const marked = this.find(sign('pager'));
    return IS_COMPLETE && !marked.length ? unmarkedPagers(this.find('a[href]')) : marked;
  }

  /** The texts in the pager that lead nowhere, and with `isAround` those right beside it. */
  private plainTexts(isAround = false): string[] {
    const boxes = this.pagers().flatMap((pager) => [
      pager,
      ...drawnWithin(pager, '*'),
      ...((isAround && pager.parentElement?.children) || []),
    ]);
    return [...new Set(boxes)]
      .filter((box) => !closestAcross(box, `a, button, select, ${sign('pageSizeChooser')}`))
      .flatMap((box) => [...box.childNodes])
      .flatMap((node) => (node.nodeType === Node.TEXT_NODE ? tidy(node.textContent) : []));
  }

  private towards(by: number): HTMLElement | undefined {
    // Where nothing marks this page, it is the one number that is no link.
    const [plain, another] = new Set(this.plainTexts().filter((text) => /^\d+$/.test(text)));
    const now = this.page() ?? (plain && !another ? Number(plain) - 1 : undefined);
    const wanted = by === -Infinity ? 0 : Math.max(0, (now ?? NaN) + by);
    if (wanted === now) return undefined;
    const pagers = this.pagers();
    const numbered = this.buttons().find(
      (each) =>
        tidy(each.textContent) === String(wanted + 1) &&
        (closestAcross(each, sign('pager')) ?? pagers.some((pager) => pager.contains(each))) &&
        !closestAcross(each, sign('pageSizeChooser')),
    );
    return numbered ?? this.step(by > 0 ? 'next' : 'previous');
  }

  private step(way: 'next' | 'previous'): HTMLElement | undefined {
    // In a form, a step that is written out more likely belongs to a wizard.
    const isPagers = (button: HTMLElement): unknown =>
      closestAcross(button, sign('pager')) ??
      ((!closestAcross(button, 'form') ||
        (button.matches('[type=button]') && !tidy(button.textContent))) &&
        (way === 'previous' || this.list.rows().size >= FEWEST_PAGED_ROWS));
    const steps = this.buttons().filter(
      (each) => says(`${way}Page`, signsOfStep(each)) && isPagers(each),
    );
    const taught = this.find(sign(`${way}Page`)).find(
      (each) => isRendered(each) && !isDisabled(each),
    );
    // Others leap over several pages.
    return taught ?? steps.find((each) => !/jump|more|\b\d+ pages/i.test(signsOfStep(each)));
  }

  /** The innermost of each, and none that is off. */
  private buttons(): HTMLElement[] {
    return this.find(BUTTON).filter(
      (each) =>
        !each.querySelector(BUTTON) &&
        // Among links, an item without one leads nowhere.
        !(each.matches('li') && each.parentElement?.querySelector('a, button')) &&
        !isDisabled(each) &&
        !closestAcross(each, '.disabled') &&
        isRendered(each),
    );
  }

  private words(): string {
    return this.beside()
      .map((node) => node.textContent)
      .join(' ');
  }

  private find(selector: string): HTMLElement[] {
    return this.beside().flatMap((node) => {
      const element = node as HTMLElement;
      if (node.nodeType !== Node.ELEMENT_NODE) return [];
      return [
        ...(unshadowed(element).matches(selector) ? [element] : []),
        ...unshadowed(element).querySelectorAll<HTMLElement>(selector),
      ];
    });
  }

  /** What is drawn with the list, as far as the next list. */
  private beside(): Node[] {
    const nodes: Node[] = [];
    const { element } = this.list;
    const own = this.list.drawing().box;
    // A grid may keep its pager inside itself.
    const holdsRows = (node: Node): unknown =>
      (node as Partial<Element>).querySelector?.('[role=row], tr') ??
      (node as Partial<Element>).matches?.('[role=row]');
    if (element.localName !== 'table')
      nodes.push(...[...element.children].filter((child) => !holdsRows(child)));
    let box: Element = element;
    for (let level = 0; level < LEVELS; level += Number(!isWithin(own, box))) {
      const parent = parentOf(box);
      if (!parent || parent.localName === 'html') break;
      const others = [...unshadowed(parent).childNodes].filter(
        (node) =>
          node !== box &&
          node.nodeType !== Node.COMMENT_NODE &&
          !(node as Partial<Element>).matches?.('script, style'),
      );
      const isList = (node: Node): unknown =>
        (node as Partial<Element>).matches?.('table') || holdsRows(node);
      if (!isWithin(own, parent) && others.some(isList)) {
        // What comes after the last list can belong to no other.
        const after = others.filter(
          (node) => node.compareDocumentPosition(box) & Node.DOCUMENT_POSITION_PRECEDING,
        );
        if (!after.some(isList)) nodes.push(...after);
        break;
      }
      nodes.push(...others.filter((node) => !isList(node)));
      box = parent;
    }
    return nodes;
  }
}

/** A box of numbers that count from 1, of which one is plain and the others link to this page with another query. */
function unmarkedPagers(links: HTMLElement[]): HTMLElement[] {
  const numbered = (links as HTMLAnchorElement[]).filter(
    (link) =>
      /^\d+$/.test(tidy(link.textContent)) &&
      link.pathname === location.pathname &&
      loadsPage(link),
  );
  return [...new Set(numbered.flatMap((link) => link.parentElement ?? []))].filter((box) => {
    const numbers = [...box.childNodes].filter((node) => /^\d+$/.test(tidy(node.textContent)));
    const plain = numbers.filter((node) => !numbered.includes(node as HTMLAnchorElement));
    return plain.length === 1 && tidy(numbers[0]?.textContent) === '1';
  });
}

function signsOfStep(button: HTMLElement): string {
  const item = button.parentElement?.childElementCount === 1 ? button.parentElement : undefined;
  const names = [button, item].flatMap((each) =>
    ['aria-label', 'title', 'rel', 'class'].map((name) => each?.getAttribute(name) ?? ''),
  );
  const text = tidy(button.textContent);
  return namesStep(text) ? text : names.join(' ').replace(/_/g, '-');
}

function loadsPage(button: HTMLElement): boolean {
  return button.matches(
    'a[href]:not([href=""], [href="#"], [href^="javascript:void"], [href="javascript:;"]), form :is([type=submit], button:not([type]))',
  );
}
