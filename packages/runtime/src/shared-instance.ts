import { createCtrlK, type ApisOf, type CtrlKCore, type Options, type Plugin } from '@ctrlk/core';
import { features } from './features.js';

export type CtrlK = CtrlKCore & ApisOf<typeof features>;

declare global {
  var ctrlkConfig: Partial<Options> | undefined;
}

export interface Shared {
  instance: CtrlK;
  /** How often the drop-in script has run in this page. */
  scripts: number;
  /** The first script tag's `data-*`. */
  attributes?: Record<string, string | undefined>;
  /** The options that differ for the drop-in. */
  defaults?: Partial<Options>;
}

const SLOT = Symbol.for('ctrlk');

/** The script tag and the package meet here, whichever of them loads first. */
export function sharedInstance(): Shared {
  const holder = globalThis as { [SLOT]?: Shared };
  return (holder[SLOT] ??= create());
}

function create(): Shared {
  const scriptCheck: Plugin<'scriptCheck', void> = {
    name: 'scriptCheck',
    install({ hooks }) {
      const message =
        'The CtrlK script is included more than once. Keep one tag; the others do nothing.';
      hooks.add('doctor:issues', (issues) =>
        shared.scripts > 1
          ? [...issues, { code: 'script-included-twice', severity: 'warning' as const, message }]
          : issues,
      );
    },
  };
  const instance = createCtrlK({
    features: [...features, scriptCheck],
    pageOptions: () => ({
      global: { ...shared.defaults, ...globalThis.ctrlkConfig },
      attributes: shared.attributes,
    }),
  });
  const shared: Shared = { instance, scripts: 0 };
  return shared;
}
