import {
  commandIdentity,
  featureOf,
  liveCommand,
  liveField,
  type BindOptions,
  type Command,
  type FieldOptions,
} from '@ctrlk/runtime';
import {
  shallowRef,
  toValue,
  unref,
  type MaybeRef,
  type MaybeRefOrGetter,
  type ShallowRef,
} from 'vue';
import { useCtrlk } from './plugin.js';
import { whileActive } from './while-active.js';

type WithRefs<T> = { [Key in keyof T]: MaybeRef<T[Key]> };

/** An object that may be a ref or a getter, and whose properties may be refs. */
function plain<T>(source: MaybeRefOrGetter<WithRefs<T>>): T {
  return Object.fromEntries(
    Object.entries(toValue(source)).map(([name, value]) => [name, unref(value)]),
  ) as T;
}

export function useCtrlkCommand(command: MaybeRefOrGetter<WithRefs<Command>>): void {
  const instance = useCtrlk();
  const latest = (): Command => plain<Command>(command);
  whileActive(
    () => commandIdentity(latest()),
    () => instance.commands.register(liveCommand(latest)),
  );
}

export function useCtrlkShortcut(
  shortcut: MaybeRefOrGetter<string | null | undefined>,
  handler: () => unknown,
  options: MaybeRefOrGetter<BindOptions> = {},
): void {
  const instance = useCtrlk();
  whileActive(
    () => JSON.stringify([toValue(shortcut), toValue(options)]),
    () => {
      const keys = toValue(shortcut);
      return keys ? instance.keys.handle(keys, handler, toValue(options)) : undefined;
    },
  );
}

export type FieldComposableOptions = WithRefs<FieldOptions>;

/** Returns a template ref for the control. It is not needed where `element` is given, or the control has this id or name. */
export function useCtrlkField(
  id: MaybeRefOrGetter<string>,
  options: MaybeRefOrGetter<FieldComposableOptions> = {},
): ShallowRef<Element | null> {
  const instance = useCtrlk();
  const attached = shallowRef<Element | null>(null);
  const latest = (): FieldOptions => ({ element: attached.value, ...plain<FieldOptions>(options) });
  whileActive(
    () => toValue(id),
    () => featureOf(instance, 'fields').register(toValue(id), liveField(toValue(id), latest)),
  );
  return attached;
}
