import { unlessOdd } from '../dom/odd-elements.js';
import { queryAll, type PageRoot } from '../dom/roots.js';
import { closestAcross, isWithin } from '../dom/tree.js';
import type { GridAdapter } from '../grid/adapter.js';
import { DEFAULT_GRID } from '../grid/grids.js';
import { listOf } from '../grid/list.js';
import { nameOnPage } from '../grid/name-on-page.js';
import type { Context } from '../instance/context.js';
import type { Plugin } from '../instance/plugin.js';
import type { DoctorIssue } from '../kernel/hooks.js';
import type { Lifetime } from '../kernel/lifetime.js';
import { ROOT_AGE_MS } from '../page/watcher.js';
import { sign } from '../signs/table.js';
import { gridsOf } from './attached-grids.js';
import { sharedTexts } from './messages.js';
import { holdOutsideFilters } from './outside-filters.js';
import { pageWatcherOf } from './shared.js';
import { toListsInSight } from './twin-lists.js';
import { useGrids } from './use-grids.js';
import { noticeList, slicesOf } from './view-services.js';

declare module '../kernel/options.js' {
  interface Options {
    autoConnect: boolean;
  }
}

export interface GridDetector {
  selector: string;
  /** The id of its first grid on a page that has no name of its own. */
  id?: string;
  /** What a grid that matches and is not connected lacks, in the doctor's words: "AG Grid 31 or later". */
  needs?: string;
  /** Returns nothing for an element that is no such grid, or not yet. */
  connect(element: HTMLElement): GridAdapter | undefined;
  /** The app's own element that a grid is drawn in, if its name is not found from the grid's. */
  containerOf?(element: HTMLElement): Element | undefined;
  /** It reads only what is drawn, and so leaves alone what lies in a grid that is connected. */
  givesWay?: boolean;
}

/** A plugin that connects the grids that its detectors find on the page. */
export function autoConnect(...detectors: GridDetector[]): Plugin<'autoConnect', void> {
  return connectingWith(() => () => detectors);
}

/** `begin` runs at each start, and returns how to get the detectors for the page as it is. */
export function connectingWith(
  begin: (context: Context, lifetime: Lifetime) => (roots: PageRoot[]) => GridDetector[],
): Plugin<'autoConnect', void> {
  return {
    name: 'autoConnect',
    messages: sharedTexts,
    // Grids stay connected across a second `init()`, with whatever is waiting for them.
    install(context, lifetime) {
      const disconnect = (): void => {
        for (const grid of gridsOf(context).known()) if (grid.isAuto) grid.lifetime.end();
      };
      lifetime.add(disconnect);
      lifetime.add(
        context.bus.watch('ctrlk:initialized', () => {
          if (!context.options.autoConnect) disconnect();
        }),
      );
      // They connect again, as what they are now known to be.
      lifetime.add(context.bus.watch('profiles:changed', disconnect));
    },
    start(context, lifetime) {
      const watcher = pageWatcherOf(context);
      const detectorsFor = begin(context, lifetime);
      const lacking = new Set<string>();
      const find = watcher.cached((roots) => {
        lacking.clear();
        for (const detector of detectorsFor(roots)) {
          for (const element of queryAll(roots, detector.selector)) {
            const isServed = unlessOdd(element, () => connect(context, element, detector));
            if (!isServed && detector.needs) lacking.add(detector.needs);
          }
        }
      }, ROOT_AGE_MS);
      lifetime.add(
        context.hooks.add('doctor:issues', (issues) => {
          slicesOf(context).find();
          return [...issues, ...Array.from(lacking, notServed)];
        }),
      );
      useGrids(context, lifetime);
      holdOutsideFilters(context, lifetime);
      lifetime.add(slicesOf(context).addFinder(find));
      lifetime.add(
        context.hooks.add('view:restore', (view) => toListsInSight(view, gridsOf(context).known())),
      );
      lifetime.add(
        context.bus.watch('grid:changed', ({ gridId, change }) => {
          const grid = gridsOf(context)
            .known()
            .find(({ id }) => id === gridId);
          if (grid?.isAuto && change === 'rows') noticeList(context, gridId, grid.adapter);
        }),
      );
      // A grid that the app's adapter has let go of is free again, with no change to the page.
      lifetime.add(context.bus.watch('grid:detached', () => watcher.invalidate()));
    },
  };
}

function notServed(needs: string): DoctorIssue {
  return {
    code: 'grid-not-served',
    severity: 'warning',
    message: `A grid is not connected. It needs ${needs}.`,
  };
}

/** False if the grid is free, and the detector cannot serve it. */
function connect(context: Context, element: HTMLElement, detector: GridDetector): boolean {
  const grids = gridsOf(context);
  const known = grids.known();
  const isConnected = known.some(({ adapter }) => {
    const own = adapter.getElement();
    return own === element || (detector.givesWay && own && isWithin(own, element));
  });
  if (isConnected || grids.isTakenByApp(element) || closestAcross(element, sign('ignore')))
    return true;
  const found = detector.connect(element);
  if (!found) return false;
  const adapter = listOf(found);
  const unused = (name: string, isTaken: (id: string) => boolean): string => {
    let id = name;
    for (let count = 2; isTaken(id); count++) id = `${name}-${count}`;
    return id;
  };
  const firstName = nameOnPage(element) ?? detector.id ?? DEFAULT_GRID;
  const name = nameOnPage(detector.containerOf?.(element)) ?? firstName;
  const gridId = unused(name, (id) => known.some((grid) => grid.id === id));
  const formerId =
    name === firstName
      ? undefined
      : unused(firstName, (id) =>
          known.some((grid) => grid.id === id || grid.formerKey?.endsWith(`\n${id}`)),
        );
  noticeList(context, gridId, adapter);
  grids.connect(adapter, gridId, formerId);
  return true;
}
