import {
  closestAcross,
  densityLook,
  languagesOnDemand,
  Lifetime,
  offerAnotherTry,
  palette,
  withPart,
  type Plugin,
} from '@ctrlk/core';
import type { Startable } from '../from-tag.js';
import { createShared, type CtrlK } from '../shared.js';
import { IDLE_RECORDS, isNeededAtStart, watchForUse } from './needs.js';

/** The default keys that can act on a page of which nothing is stored, with their commands. */
const FIRST_KEYS = {
  'Ctrl+G': 'navigate.goTo',

  'Ctrl+D': 'density.cycle',
  'Ctrl+/': 'keymap.show',
  'Ctrl+Shift+S': 'share.copyLink',
  'Alt+J': 'hints.toggle',
  'Alt+N': 'fields.nextEmpty',
  F6: 'focus.nextZone',
  'Shift+F6': 'focus.prevZone',
};
const WORKED_ON =
  'form, input, select, textarea, table, [contenteditable], [role=grid], [role=treegrid], [role=combobox]';

/** An instance whose later stages are chunks. `ctrlk.load()` resolves once it has them all. */
export function createFetched(attributes: object): Startable {
  const shared = createShared([languagesOnDemand, palette, densityLook]);
  const { instance } = shared;
  const waiting = new Lifetime();
  let pressed: Element | null | undefined;

  /** Returns how to load a stage, which gives nothing once it is there. */
  function stage(fetch: () => Promise<readonly Plugin[]>): () => Promise<void> | undefined {
    let loading: Promise<void> | undefined;
    let isLoaded = false;
    const load = (): Promise<void> | undefined => {
      if (isLoaded) return undefined;
      loading ??= fetch().then(
        (features) => {
          isLoaded = true;
          shared.add(features, pressed);
        },
        (error: unknown) => {
          loading = undefined;
          throw error;
        },
      );
      return loading;
    };
    return load;
  }
  const loadNoting = stage(async () => (await import('./noting.js')).noting);
  const loadFinding = stage(async () => {
    const [{ finding }] = await Promise.all([import('./finding.js'), loadNoting()]);
    return finding;
  });
  const loadWorking = stage(async () => {
    const [{ working, namedLibraries }] = await Promise.all([
      import('./working-chunk.js'),
      loadFinding(),
    ]);
    const onPage = namedLibraries.filter(({ selector }) => document.querySelector(selector));
    await Promise.all(onPage.map((library) => library.load()));
    waiting.end();
    return working;
  });
  const orTell = (loading: Promise<void> | undefined): Promise<void> | undefined => {
    const again = (): void => {
      orTell(loadWorking());
    };
    loading?.catch((error: unknown) => offerAnotherTry(instance, error, again));
    return loading;
  };
  const load = async (): Promise<CtrlK> => {
    const [{ namedLibraries }] = await Promise.all([import('./working-chunk.js'), loadWorking()]);
    await Promise.all(namedLibraries.map((library) => library.load()));
    return instance;
  };

  function standIn(shortcut: string, commandId: string): void {
    const { commands, keys } = instance;
    const id = `load:${commandId}`;
    const run = (): void => {
      if (commands.has(commandId)) commands.run(commandId, 'shortcut');
    };
    const execute = (): unknown => withPart(instance, loadWorking, run);
    waiting.add(
      commands.register({ id, title: commandId, hidden: true, transient: true, execute }),
    );
    waiting.add(keys.bind(shortcut, id, { isDefault: true }));
  }

  const start = (): void => {
    const isNeeded = (): boolean => isNeededAtStart(attributes, IDLE_RECORDS);
    // Later stages bring options, and must see a link before anything rewrites the address.
    if (isNeeded()) {
      const begin = (): unknown => instance.init();
      void loadWorking()?.then(begin, () => {
        begin();
        orTell(loadWorking());
      });
    } else instance.init();
    for (const [shortcut, commandId] of Object.entries(FIRST_KEYS)) standIn(shortcut, commandId);
    const pending = (_: unknown, { query }: { query: string }) => ({
      commands: orTell(query ? loadWorking() : loadFinding()),
    });
    instance.hooks.add('palette:pending', pending);
    // The keymap offers a free key.
    waiting.add(
      instance.bus.watch('palette:forced', () => {
        orTell(loadWorking());
      }),
    );
    let hasAsked = false;
    watchForUse(instance, waiting, (target, event) => {
      if (event.type === 'pointerdown' && !closestAcross(target, 'ctrlk-root')) pressed = target;
      if (hasAsked) return;
      const { key = '', ctrlKey, metaKey, altKey } = event as KeyboardEvent;
      const isShortcut = key !== '' && (ctrlKey || metaKey || altKey);
      const hasMarkedKeys = key !== '' && document.querySelector('[data-ctrlk-shortcut]');
      if (!hasMarkedKeys && (isShortcut || !closestAcross(target, WORKED_ON))) return;
      hasAsked = true;
      orTell(loadWorking());
    });
    // Nobody leaves a page without first moving the pointer or pressing a key.
    for (const type of ['pointermove', 'pointerdown', 'keydown'])
      waiting.listen(window, type, () => loadNoting()?.catch(() => {}), {
        capture: true,
        once: true,
      });
    waiting.listen(window, 'hashchange', () => {
      if (isNeeded()) orTell(loadWorking());
    });
  };
  Object.assign(instance, { load });
  return Object.assign(shared, { start });
}
