import { messageOf } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { Lifetime } from '../kernel/lifetime.js';
import { isPromise, type Awaitable } from '../kernel/values.js';
import type { PickerItem, PickerList, PickerPage, PickerSource } from './picker-page.js';

interface Frame {
  page: PickerPage;
  query: string;
  active: number;
  /** Whether the user has moved the highlight since typing. */
  isChosen?: boolean;
}

/** Sources are asked once typing pauses, since each question may be a request. */
const SOURCE_DELAY_MS = 80;
const CLOSEST_DELAY_MS = 200;
/** How far a refresh looks for the highlighted item, on either side of where it was. */
const FOLLOW_DISTANCE = 100;

/** What a picker shows: a stack of pages, the query, the items and the highlight. No DOM. */
export class PickerState {
  list: PickerList = [];
  problems: string[] = [];
  /** Settles once the items that are on their way have been listed. */
  pending?: Promise<unknown>;
  private readonly frames: Frame[] = [];
  private readonly waitingFor = new Set<unknown>();
  private readonly found = new Map<PickerSource, PickerItem[]>();
  private closest: PickerItem[] = [];
  private readonly pageLife = new Lifetime();
  private readonly queryLife = new Lifetime();

  /** `onChange` is told whether the highlight should be scrolled into sight. */
  constructor(
    private readonly kernel: Kernel,
    private readonly onChange: (follow: boolean) => void,
  ) {}

  get frame(): Readonly<Frame> {
    return this.frames.at(-1) as Frame;
  }

  get depth(): number {
    return this.frames.length;
  }

  get activeItem(): PickerItem | undefined {
    return this.awaitsChoice ? undefined : this.list.at(this.frame.active);
  }

  /** With only weak matches, or a first that calls for care, nothing is highlighted until the user chooses one. */
  get awaitsChoice(): boolean {
    const { length, weakCount, caution } = this.list;
    return length > 0 && (weakCount === length || Boolean(caution)) && !this.frame.isChosen;
  }

  get isLoading(): boolean {
    return this.waitingFor.size > 0;
  }

  push(page: PickerPage): void {
    this.frames.push({ page, query: page.initialQuery ?? '', active: 0 });
    this.enterPage();
  }

  pop(): void {
    this.frames.pop();
    this.enterPage();
  }

  setQuery(query: string): void {
    Object.assign(this.frame, { query, active: 0, isChosen: false });
    this.askSources();
    this.rebuild(true);
    this.queryLife.delay(CLOSEST_DELAY_MS, () => this.askForClosest());
  }

  /** The user moves the highlight. */
  choose(index: number, follow: boolean): void {
    Object.assign(this.frame, { isChosen: true });
    this.setActive(index, follow);
  }

  private setActive(index: number, follow: boolean): void {
    Object.assign(this.frame, { active: Math.max(0, Math.min(index, this.list.length - 1)) });
    this.onChange(follow);
  }

  /** Lists again, with the highlight staying on its item. */
  refresh(): void {
    const { active } = this.frame;
    const id = this.activeItem?.id;
    this.list = this.compose();
    for (let step = 0; id !== undefined && step <= FOLLOW_DISTANCE; step++) {
      const at = [active - step, active + step].find(
        (near) => near >= 0 && this.list.at(near)?.id === id,
      );
      if (at !== undefined) return this.setActive(at, at !== active);
    }
    this.setActive(active, false);
  }

  hurry(): void {
    const { page } = this.frame;
    if (page.hurry?.()) this.setQuery(this.frame.query);
  }

  end(): void {
    this.queryLife.end();
    this.pageLife.end();
  }

  private enterPage(): void {
    this.end();
    const { page } = this.frame;
    this.askSources();
    this.wait(
      this.pageLife,
      page.title,
      () => page.load?.(),
      () => {},
    );
    this.rebuild(true);
  }

  private askSources(): void {
    this.queryLife.end();
    this.found.clear();
    this.closest = [];
    const { page, query } = this.frame;
    this.awaitPending();
    const sources = page.sources?.() ?? [];
    if (!sources.length) return;
    const request = new AbortController();
    this.queryLife.add(() => request.abort());
    const stopWaiting = this.markWaiting(this.queryLife);
    this.queryLife.delay(SOURCE_DELAY_MS, () => {
      for (const source of sources) {
        this.found.set(source, []);
        const search = (): Awaitable<PickerItem[]> => source.search(query, request.signal);
        this.wait(this.queryLife, source.title ?? source.id, search, (items) =>
          this.found.set(source, items),
        );
      }
      stopWaiting();
      this.refresh();
    });
  }

  private awaitPending(): void {
    const { page, query } = this.frame;
    const arriving = (this.pending = page.pending?.(query));
    if (!arriving) return;
    this.wait(
      this.queryLife,
      page.title,
      () => arriving,
      () => {
        this.pending = undefined;
        // The best match may be among them, so the highlight must not follow its item.
        if (this.frame.isChosen) return;
        this.list = [];
        this.setActive(0, true);
      },
    );
  }

  private askForClosest(): void {
    const { page, query } = this.frame;
    const { length, weakCount = 0, offerCount = 0 } = this.list;
    if (length > weakCount + offerCount) return;
    page.closest?.(query, this.queryLife).then(
      (items) => {
        if (!items.length || this.frame.page !== page || this.frame.query !== query) return;
        this.closest = items;
        this.refresh();
      },
      (error: unknown) => this.kernel.bus.emit('error', { error, source: `picker:${page.title}` }),
    );
  }

  /** An answer that comes after `lifetime` has ended is dropped, a failure too. */
  private wait<T>(
    lifetime: Lifetime,
    name: string,
    task: () => Awaitable<T>,
    use: (value: T) => void,
  ): void {
    let isWanted = true;
    lifetime.add(() => (isWanted = false));
    const fail = (error: unknown): void => {
      const problem = this.kernel.i18n.t('picker.failed', { name, reason: messageOf(error) });
      this.problems.push(problem);
      lifetime.add(() => (this.problems = this.problems.filter((other) => other !== problem)));
      this.kernel.bus.emit('error', { error, source: `picker:${name}` });
    };
    try {
      const result = task();
      if (!isPromise(result)) return use(result);
      const stopWaiting = this.markWaiting(lifetime);
      const settle =
        <V>(handle: (value: V) => void) =>
        (value: V) => {
          if (!isWanted) return;
          handle(value);
          stopWaiting();
          this.refresh();
        };
      result.then(settle(use), settle(fail));
    } catch (error) {
      fail(error);
    }
  }

  private markWaiting(lifetime: Lifetime): () => void {
    const ticket = {};
    this.waitingFor.add(ticket);
    return lifetime.add(() => this.waitingFor.delete(ticket));
  }

  private rebuild(follow: boolean): void {
    this.list = this.compose();
    this.setActive(this.frame.active, follow);
  }

  private compose(): PickerList {
    const own = this.frame.page.list(this.frame.query);
    const headings = [...(own.headings ?? [])];
    const strong = own.length - (own.weakCount ?? 0);
    const extra: PickerItem[] = [];
    for (const [source, items] of this.found) {
      if (items.length)
        headings.push({ index: strong + extra.length, title: source.title ?? source.id });
      for (const item of items) extra.push(item);
    }
    const { closest } = this;
    const weakCount = own.length - strong + closest.length;
    if (weakCount)
      headings.push({ index: strong + extra.length, title: this.kernel.i18n.t('picker.weak') });
    return {
      headings,
      weakCount,
      offerCount: own.offerCount,
      caution: strong ? own.caution : undefined,
      length: own.length + extra.length + closest.length,
      at(index) {
        if (index < strong) return own.at(index);
        const later = index - extra.length;
        return (
          extra[index - strong] ??
          (later < own.length ? own.at(later) : closest[later - own.length])
        );
      },
    };
  }
}
