import {
  observeDensity,
  observeKeybinding,
  observeSelection,
  observeViewValue,
  selectionActions,
  type CtrlK,
  type DensityLevel,
  type Observable,
  type RowId,
  type SelectionActions,
} from '@ctrlk/runtime';
import {
  computed,
  defineComponent,
  h,
  shallowRef,
  toValue,
  type ComputedRef,
  type MaybeRefOrGetter,
  type WritableComputedRef,
} from 'vue';
import { useCtrlk } from './plugin.js';
import { whileActive } from './while-active.js';

/** It holds what a server would render until the component is mounted, so hydration agrees. */
function useObserved<Source extends Observable<unknown>>(
  create: (instance: CtrlK) => Source,
): [ComputedRef<Source['initial']>, ComputedRef<Source>] {
  const instance = useCtrlk();
  const source = computed(() => create(instance));
  const value = shallowRef<unknown>(source.value.initial);
  whileActive(
    () => source.value,
    () => {
      const update = (): unknown => (value.value = source.value.get());
      const stop = source.value.subscribe(update);
      update();
      return stop;
    },
  );
  return [computed(() => value.value), source];
}

/** JSON that outlasts the component and is part of views and links. The ref works with `v-model`; replace an object, do not change it. */
export function useCtrlkView<T>(
  key: MaybeRefOrGetter<string>,
  initial: T,
): [WritableComputedRef<T>, (next: T | ((previous: T) => T)) => void] {
  const [value, source] = useObserved((instance) =>
    // `v-model` gives a number for a field that holds one, and a text for one that does not.
    observeViewValue(instance, toValue(key), initial, { isForField: true }),
  );
  const set = (next: T | ((previous: T) => T)): void => source.value.set(next);
  return [computed({ get: () => value.value, set }), set];
}

export function useCtrlkDensity(): ComputedRef<DensityLevel> {
  return useObserved(observeDensity)[0];
}

export function useCtrlkSelection(): [ComputedRef<ReadonlySet<RowId>>, SelectionActions] {
  return [useObserved(observeSelection)[0], selectionActions(useCtrlk())];
}

export function useCtrlkKeybinding(commandId: MaybeRefOrGetter<string>): {
  shortcut: ComputedRef<string | null>;
  formatted: ComputedRef<string>;
} {
  const [binding] = useObserved((instance) =>
    observeKeybinding(instance, { command: toValue(commandId) }),
  );
  return {
    shortcut: computed(() => binding.value.shortcut),
    formatted: computed(() => binding.value.formatted),
  };
}

/** A `<kbd>` with a command's key as the user has it, or with the given keys. Nothing if there is none. */
export const Shortcut = /* @__PURE__ */ defineComponent(
  (props: { command?: string; keys?: string }) => {
    const [binding] = useObserved((instance) =>
      observeKeybinding(instance, { command: props.command, keys: props.keys }),
    );
    return () => (binding.value.formatted ? h('kbd', binding.value.formatted) : null);
  },
  { name: 'Shortcut', props: ['command', 'keys'] },
);
