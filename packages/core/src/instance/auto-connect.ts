import type { GridAdapter } from '../grid/adapter.js';
import { DEFAULT_GRID, nameOnPage } from '../grid/grids.js';

import { closestAcross } from '../keys/focus.js';
import { queryAll } from '../page/watcher.js';
import type { Plugin } from './plugin.js';
import { pageWatcherOf } from './shared.js';
import { useGrids } from './use-grids.js';
import { gridsOf, ROOT_AGE_MS, slicesOf } from './view-services.js';

declare module '../kernel/options.js' {
  interface Options {
    autoConnect: boolean;
  }
}

export interface GridDetector {
  selector: string;
  /** The id of its first grid on a page that has no name of its own. */
  id?: string;
  /** Returns nothing for an element that is no such grid, or not yet. */
  connect(element: HTMLElement): GridAdapter | undefined;
}

/** A plugin that connects the grids that its detectors find on the page. */
export function autoConnect(...detectors: GridDetector[]): Plugin<'autoConnect', void> {
  return {
    name: 'autoConnect',
    install() {},
    start(context, lifetime) {
      const grids = gridsOf(context);
      const connected = new Set<Element>();
      const connect = (
        element: HTMLElement,
        { connect, id = DEFAULT_GRID }: GridDetector,
      ): void => {
        if (
          connected.has(element) ||
          grids.isTakenByApp(element) ||
          closestAcross(element, '[data-ctrlk-ignore]')
        )
          return;
        const adapter = connect(element);
        if (!adapter) return;
        const taken = grids.known().map((grid) => grid.id);
        const name = nameOnPage(element) ?? id;
        let gridId = name;
        for (let count = 2; taken.includes(gridId); count++) gridId = `${name}-${count}`;
        connected.add(element);
        lifetime.add(grids.connect(adapter, gridId));
      };
      const find = pageWatcherOf(context).cached((roots) => {
        for (const detector of detectors)
          for (const element of queryAll(roots, detector.selector)) connect(element, detector);
      }, ROOT_AGE_MS);
      grids.each(lifetime, ({ adapter, isAuto }, life) => {
        const element = adapter.getElement?.();
        life.add(() =>
          isAuto && element ? connected.delete(element) : pageWatcherOf(context).invalidate(),
        );
      });
      useGrids(context, lifetime);
      lifetime.add(slicesOf(context).addFinder(find));
    },
  };
}
