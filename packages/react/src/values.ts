import {
  observeDensity,
  observeKeybinding,
  observeSelection,
  observeViewValue,
  selectionActions,
  type CtrlK,
  type DensityLevel,
  type Keybinding,
  type Observable,
  type RowId,
  type SelectionActions,
} from '@ctrlk/runtime';
import {
  createElement,
  useMemo,
  useSyncExternalStore,
  type DependencyList,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { useCtrlk } from './provider.js';

function useObserved<Source extends Observable<unknown>>(
  create: (instance: CtrlK) => Source,
  deps: DependencyList = [],
): [Source['initial'], Source] {
  const instance = useCtrlk();
  const source = useMemo(() => create(instance), [instance, ...deps]);
  return [useSyncExternalStore(source.subscribe, source.get, () => source.initial), source];
}

/** As `useState`, for JSON that outlasts the component and is part of views and links. */
export function useCtrlkView<T>(
  key: string,
  initial: T,
): [T, (next: T | ((previous: T) => T)) => void] {
  const [value, { set }] = useObserved(
    (instance) => observeViewValue(instance, key, initial),
    [key],
  );
  return [value, set];
}

export function useCtrlkDensity(): DensityLevel {
  return useObserved(observeDensity)[0];
}

export function useCtrlkSelection(): [ReadonlySet<RowId>, SelectionActions] {
  const [selected, { actions }] = useObserved((instance) => ({
    ...observeSelection(instance),
    actions: selectionActions(instance),
  }));
  return [selected, actions];
}

export function useCtrlkKeybinding(commandId: string): Keybinding {
  return useObserved(
    (instance) => observeKeybinding(instance, { command: commandId }),
    [commandId],
  )[0];
}

export interface ShortcutProps extends HTMLAttributes<HTMLElement> {
  command?: string;
  keys?: string;
}

/** A `<kbd>` with a command's key as the user has it, or with the given keys. Nothing if there is none. */
export function Shortcut({ command, keys, ...attributes }: ShortcutProps): ReactElement | null {
  const [{ formatted }] = useObserved(
    (instance) => observeKeybinding(instance, { command, keys }),
    [command, keys],
  );
  return formatted ? createElement('kbd', attributes, formatted) : null;
}
