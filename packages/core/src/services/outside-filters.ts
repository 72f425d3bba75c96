import { closestAcross, isWithin, targetOf } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import { isGridState, type GridState } from '../grid/grid-state.js';
import type { Grid, Surroundings } from '../grid/grid.js';
import type { Context } from '../instance/context.js';
import { checksum } from '../kernel/checksum.js';
import { Lifetime } from '../kernel/lifetime.js';
import { andThen, inTurn, isListOf, isRecord, type Awaitable } from '../kernel/values.js';
import { waitFor } from '../kernel/wait-for.js';
import { isFilterValue, isInUse, mayHaveApplied, setFilter } from '../widgets/filter-controls.js';
import { isBlank, type WidgetValue } from '../widgets/widget.js';
import { hasValue } from '../widgets/write.js';
import { controlsAround, type NearControl } from './controls-around.js';
import { sharedService } from './shared.js';
import { gridsOf } from './attached-grids.js';
import { paramsLost } from '../page/screens/list-address.js';
import { sign } from '../signs/table.js';
import { redirectedOf, addressOfList } from './addresses.js';

/** More controls than these beside a list are a form, and no toolbar. */
const MOST_IN_TOOLBAR = 12;
const EFFECT_MS = 2000;
const ROWS_MS = 10_000;

const provenOf = /* @__PURE__ */ sharedService('proven-filters', ({ storage }) =>
  storage.collection({
    name: 'filter-controls',
    version: 1,
    background: true,
    isValid: (data): data is string[] => isListOf(data, 'string'),
  }),
);

/**
 * The controls beside a list that connected by itself. A view holds and works those that say that
 * they filter or page it, and those that this user has been seen to filter it with. Of any other it
 * holds a checksum, and says when that differs.
 */
class OutsideFilters implements Surroundings {
  private readonly seenToFilter = new Set<Element>();
  private readonly watching = new Lifetime();
  private readonly writing = new Lifetime();
  private watched?: Element;

  constructor(
    private readonly context: Context,
    private readonly grid: Grid,
  ) {
    grid.lifetime.add(() => this.watching.end());
    grid.lifetime.add(() => this.writing.end());
  }

  /** The user is changing a control. If other rows follow, with none selected to act on, it filters. */
  noteInput(control: Element): void {
    if (control === this.watched || this.grid.adapter.getSelectedRows?.().length) return;
    const { watching } = this;
    const before = this.rowsNow();
    watching.end();
    this.watched = control;
    watching.add(() => (this.watched = undefined));
    watching.listen(window, 'pointerdown', () => watching.end(), true);
    void andThen(
      waitFor(watching, EFFECT_MS, () => this.rowsNow() !== before),
      (hasFiltered) => {
        if (this.watched !== control) return;
        if (hasFiltered) this.seenToFilter.add(control);
        watching.end();
      },
    );
  }

  addTo(state: unknown): unknown {
    const near = isGridState(state) ? this.near() : [];
    if (!near.length) return state;
    const held = near.filter((each) => this.mayWork(each));
    const others = near.length > MOST_IN_TOOLBAR ? [] : near.filter((each) => !held.includes(each));
    const proven = held.flatMap(({ kind, label }) => (kind === 'unknown' ? label : []));
    if (proven.some((label) => !this.proven().includes(label)))
      provenOf(this.context).set(this.grid.storageKey, proven);

    const holdsFilter = held.some((each) => each.kind !== 'paging' && isInUse(each.found.widget));
    const { unheld: own = [] } = state as GridState;
    const unheld = own.filter((part) => part !== 'outside-filter' || !holdsFilter);
    if (others.some((each) => this.mayFilterUnheld(each))) unheld.push('outside-filter');
    return {
      ...(state as object),
      controls: Object.fromEntries(held.map(({ label, found }) => [label, found.widget.read()])),
      otherControls: Object.fromEntries(others.map((each) => [each.label, checksumOf(each)])),
      unheld: unheld.length ? unheld : undefined,
    };
  }

  unshared(): string[] {
    return this.near()
      .filter((each) => each.kind === 'unknown' && this.mayWork(each) && this.mayFilterUnheld(each))
      .map(({ label }) => label);
  }

  restore(state: unknown): Awaitable<string[]> {
    const { controls, otherControls } = isRecord(state) ? state : ({} as Record<string, unknown>);
    const wanted = Object.entries(isRecord(controls) ? controls : {});
    this.writing.end();
    const differing = (): string[] =>
      this.near()
        .filter((each) => isRecord(otherControls) && Object.hasOwn(otherControls, each.label))
        .filter(
          (each) => (otherControls as Record<string, unknown>)[each.label] !== checksumOf(each),
        )
        .map(({ label }) => label);
    const redirected = redirectedOf(this.context);
    const dropped = redirected.query ? paramsLost(redirected.query) : [];
    redirected.query = '';
    const written = inTurn(wanted, ([label, value]) =>
      andThen(isFilterValue(value) && this.write(label, value), (isDone) => {
        if (!isDone) dropped.push(label);
      }),
    );
    return andThen(written, () => [...dropped, ...(otherControls ? differing() : [])]);
  }

  private write(label: string, value: WidgetValue): Awaitable<boolean> {
    const find = (): NearControl | undefined => this.near().find((each) => each.label === label);
    const present = find();
    if (present ? hasValue(present.found.widget, value) : isBlank(value) || value === false)
      return true;
    if (present && !this.mayWork(present)) return false;
    const { adapter } = this.grid;
    const lifetime = this.writing;
    const rows = (): Element[] =>
      (adapter.getRowsOnPage?.() ?? []).flatMap(
        (id) => adapter.getRowElements?.(String(id))[0] ?? [],
      );
    // A page often draws its controls, and listens to them, only once it has its rows.
    const isReady = (): unknown => this.rowsNow() || (present && isInUse(present.found.widget));
    return andThen(waitFor(lifetime, ROWS_MS, isReady), async () => {
      const control = find();
      if (!control || !this.mayWork(control)) return false;
      const result = await setFilter(control.found.widget, value, () => this.rowsNow(), lifetime);
      if (result !== 'same-rows') return result === 'other-rows';
      return control.kind === 'paging' || mayHaveApplied(value, rows());
    });
  }

  /** Whether a control is in use, and is neither a part of the list's address nor the choice of a bulk action. */
  private mayFilterUnheld({ found: { widget, controls } }: NearControl): boolean {
    const inAddress = new URLSearchParams(
      Object.values(addressOfList(this.context) ?? {}).join('&'),
    );
    return (
      isInUse(widget) &&
      !controls.some((each) => inAddress.has(each.getAttribute('name') ?? '')) &&
      !closestAcross(widget.element, sign('bulkActions'))
    );
  }

  private mayWork({ kind, label, found }: NearControl): boolean {
    return (
      kind !== 'unknown' ||
      found.controls.some((control) => this.seenToFilter.has(control)) ||
      this.proven().includes(label)
    );
  }

  private proven(): string[] {
    return provenOf(this.context).get(this.grid.storageKey) ?? [];
  }

  private near(): NearControl[] {
    const elementOf = ({ adapter }: Grid): Element[] => [adapter.getElement?.() ?? []].flat();
    const [list] = elementOf(this.grid);
    const others = gridsOf(this.context).known().flatMap(elementOf);
    return list
      ? controlsAround(
          list,
          others.filter((other) => other !== list && isRendered(other)),
        )
      : [];
  }

  private rowsNow(): string {
    return String(this.grid.adapter.getRowsOnPage?.().map(String).sort() ?? '');
  }
}

function checksumOf({ found }: NearControl): string {
  return checksum(JSON.stringify(found.widget.read()));
}

export function holdOutsideFilters(context: Context, lifetime: Lifetime): void {
  const grids = gridsOf(context);
  grids.each(lifetime, (grid) => {
    if (grid.isAuto) grid.surroundings ??= new OutsideFilters(context, grid);
  });
  let last: WeakRef<Element> | undefined;
  const onInput = (event: Event): void => {
    const control = targetOf(event);
    if (!control || closestAcross(control, 'ctrlk-root, form[method=post i]')) return;
    // Looking for grids at each key would slow the typing down.
    const all = last?.deref() === control ? grids.known() : grids.all();
    last = new WeakRef(control);
    for (const { surroundings, adapter } of all) {
      const list = adapter.getElement?.();
      if (surroundings instanceof OutsideFilters && list && !isWithin(list, control))
        surroundings.noteInput(control);
    }
  };
  lifetime.listen(window, 'input', onInput, true);
}
