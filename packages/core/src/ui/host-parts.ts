import type { Kernel } from '../kernel/kernel.js';

/** The selectors of what our surfaces must mind in the page. */
export interface HostParts {
  pager: string;
  dialog: string;
}

declare module '../kernel/hooks.js' {
  interface CtrlKHooks {
    'ui:host-parts': { value: HostParts; context: undefined };
  }
}

/** By the standards alone, so that a bundle with only the palette holds no signs. A feature that reads the page adds them. */
export function hostParts({ hooks }: Pick<Kernel, 'hooks'>): HostParts {
  const standard = {
    pager: 'nav[aria-label*="pag" i]',
    dialog: 'dialog[open], [role=dialog], [role=alertdialog]',
  };
  return hooks.run('ui:host-parts', standard, undefined);
}
