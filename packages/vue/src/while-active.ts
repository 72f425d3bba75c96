import type { Dispose } from '@ctrlk/runtime';
import { getCurrentInstance, onActivated, onDeactivated, onMounted, shallowRef, watch } from 'vue';

/**
 * Holds a registration while the component is mounted and not put away by `<KeepAlive>`, and makes
 * it anew when `identity` changes. On a server it never runs.
 */
export function whileActive(identity: () => unknown, register: () => Dispose | undefined): void {
  const component = getCurrentInstance();
  const isActive = shallowRef(!component && typeof document !== 'undefined');
  if (component) {
    onMounted(() => {
      // An async child may mount when its `<KeepAlive>` has already put it away.
      let owner = component.parent;
      while (owner && !owner.isDeactivated) owner = owner.parent;
      isActive.value = !owner;
    });
    onActivated(() => (isActive.value = true));
    onDeactivated(() => (isActive.value = false));
  }
  watch(
    [isActive, identity],
    ([active], _, onCleanup) => {
      const dispose = active ? register() : undefined;
      if (dispose) onCleanup(dispose);
    },
    { immediate: true, flush: 'sync' },
  );
}
