import { isConcealed } from '../../dom/concealment.js';
import { inDocumentOrder } from '../../dom/document-order.js';
import { focusInPlace } from '../../dom/focus.js';
import { ancestorsOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { ensure, ensureText } from '../../kernel/errors.js';
import type { Dispose, Lifetime } from '../../kernel/lifetime.js';
import { reachability } from '../../page/modal.js';
import { ariaName } from '../../page/names/namer.js';
import { isDisabled } from '../../page/states.js';
import { pageWatcherOf } from '../../services/shared.js';
import { landmarkZones, markedZones, type Zone } from './find-zones.js';

export interface ZoneOptions {
  label?: string;
  /** Lower comes first. Zones with none follow, in the order of the page. */
  order?: number;
}

const FOCUSABLE =
  ':is(a[href], button, input:not([type=hidden]), select, textarea, summary, [contenteditable=true], [tabindex]):not([tabindex="-1"])';

export class FocusNavigator {
  private readonly added = new Map<string, Zone>();
  /** For each element, what last had the focus inside it. */
  private readonly lastFocus = new WeakMap<Element, HTMLElement>();
  private readonly onPage: () => {
    marked: Zone[];
    landmarks: Zone[];
    isReachable(element: Element): boolean;
  };

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
  ) {
    this.onPage = pageWatcherOf(context).cached((roots) => ({
      marked: markedZones(roots),
      landmarks: landmarkZones(roots, context.i18n),
      isReachable: reachability(roots),
    }));
  }

  addZone(id: string, element: Element, { label, order }: ZoneOptions = {}): Dispose {
    ensureText(id, 'The id of a zone');
    ensure(
      unshadowed(element)?.nodeType === 1,
      'invalid-argument',
      `Zone "${id}" needs an element.`,
    );
    const zone = {
      id,
      element: element as HTMLElement,
      label: label ?? (ariaName(element) || id),
      order,
    };
    this.added.set(id, zone);
    return () => {
      if (this.added.get(id) === zone) this.added.delete(id);
    };
  }

  /** Reads the page again, and returns the ids of the zones in sight, in turn. */
  discover(): string[] {
    pageWatcherOf(this.context).invalidate();
    return this.zones().map(({ id }) => id);
  }

  /** Focus goes to where it last was in the zone, or to its first control. False if it is not in sight. */
  focusZone(id: string): boolean {
    const { bus, ui } = this.context;
    const zones = this.zones();
    const zone = zones.find((each) => each.id === id);
    if (!zone) return false;
    // A control of a zone inside this one would make that the current zone.
    const suits = (element: HTMLElement | undefined): element is HTMLElement =>
      Boolean(
        element?.isConnected &&
        isRendered(element) &&
        !isDisabled(element) &&
        zoneAround(element, zones) === zone,
      );
    const target =
      [
        this.lastFocus.get(zone.element),
        ...unshadowed(zone.element).querySelectorAll<HTMLElement>(FOCUSABLE),
      ].find(suits) ?? zone.element;
    unshadowed(target).scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    focusInPlace(target, this.lifetime);
    ui.flash(zone.element, zone.label);
    ui.announce(zone.label);
    bus.emit('zone:focused', { id, label: zone.label });
    return true;
  }

  nextZone(): string | null {
    return this.step(1);
  }

  prevZone(): string | null {
    return this.step(-1);
  }

  /** @internal */
  noteFocus(element: HTMLElement): void {
    for (const box of ancestorsOf(element)) {
      this.lastFocus.set(box, element);
      if (unshadowed(box).hasAttribute('data-ctrlk-zone')) break;
    }
  }

  /** @internal The app's zones, or the page's landmarks where it has none. */
  zones(): Zone[] {
    const { marked, landmarks, isReachable } = this.onPage();
    const added = [...this.added.values()].filter(({ element }) => element.isConnected);
    const own = [
      ...added,
      ...marked.filter(
        (zone) => !added.some(({ id, element }) => id === zone.id || element === zone.element),
      ),
    ];
    const place = ({ order }: Zone): number => order ?? Number.MAX_SAFE_INTEGER;
    return (own.length ? own : landmarks)
      .filter(({ element }) => isRendered(element) && isReachable(element) && !isConcealed(element))
      .sort((a, b) => place(a) - place(b) || inDocumentOrder(a.element, b.element));
  }

  private step(by: 1 | -1): string | null {
    const zones = this.zones();
    const current = zoneAround(this.context.ui.focusedElement(), zones);
    const next = current
      ? zones.at((zones.indexOf(current) + by) % zones.length)
      : zones.at(by > 0 ? 0 : -1);
    return next && this.focusZone(next.id) ? next.id : null;
  }
}

function zoneAround(element: Element | null, zones: Zone[]): Zone | undefined {
  for (const box of ancestorsOf(element)) {
    const zone = zones.find((each) => each.element === box);
    if (zone) return zone;
  }
  return undefined;
}
