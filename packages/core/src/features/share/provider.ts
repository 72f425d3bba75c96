import { CtrlKError } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { Store } from '../../kernel/store.js';
import { isRecord, type Awaitable } from '../../kernel/values.js';
import type { ViewState } from '../../kernel/view-state.js';

export interface SharedViewInfo {
  id: string;
  name: string;
  /** The audience. */
  scope: 'team' | 'private';
  owner?: string;
  /** The `viewScope` that it was made on. None means any. */
  screen?: string | null;
  createdAt: number;
  expiresAt?: number | null;
  useCount: number;
  /** False keeps it out of what this user is offered for removal. */
  mayRemove?: boolean;
}

export interface SharedView extends SharedViewInfo {
  state: ViewState;
}

export interface ShareProvider {
  /** Adds the view, or replaces the one with its id. It may return another id, or `{ id }`. */
  save(view: SharedView): unknown;
  load(id: string): Awaitable<SharedView | null | undefined>;
  list(): Awaitable<SharedViewInfo[]>;
  delete(id: string): unknown;
  /** Without it, a use is counted by saving the view again. */
  countUse?(id: string): unknown;
}

/** The app's storage, for everyone who uses it in this browser. */
export function storeForAll({ bus, i18n, log, options }: Kernel): Store {
  return new Store(bus, Object.create(options, { userId: { value: '' } }), i18n, log);
}

export function localProvider(kernel: Kernel, namespace: string): ShareProvider {
  const { i18n, options } = kernel;
  const isValid = (data: unknown): data is SharedView =>
    isRecord(data) && typeof data.name === 'string' && isRecord(data.state);
  const views = storeForAll(kernel).collection({
    name: `shared-${namespace}`,
    version: 1,
    background: true,
    isValid,
  });
  const isVisible = ({ scope, owner }: SharedView): boolean =>
    scope === 'team' || owner === String(options.userId);
  return {
    save(view) {
      if (views.set(view.id, view)) return;
      views.delete(view.id);
      throw new CtrlKError('storage-write-failed', i18n.t('storage.failed'));
    },
    load: (id) => structuredClone([views.get(id)].find((view) => view && isVisible(view))),
    list: () => structuredClone([...views.entries().values()].filter(isVisible)),
    delete: (id) => views.delete(id),
  };
}
