import { closestAcross, targetOf } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { sharedService } from '../../../services/shared.js';

/** The address at which a trial or a failed line has left its values in a form, unless the user has typed there since. */
export const leftoversOf = /* @__PURE__ */ sharedService(
  'table-leftovers',
  (): { address?: string } => ({}),
);

export function watchLeftovers(context: Context, lifetime: Lifetime): void {
  const leftovers = leftoversOf(context);
  lifetime.add(
    context.bus.watch('macro:ended', ({ run }) => {
      leftovers.address = run.progress.table?.isDirty ? location.href : undefined;
    }),
  );
  const onInput = (event: Event): void => {
    if (event.isTrusted && !closestAcross(targetOf(event), 'ctrlk-root'))
      leftovers.address = undefined;
  };
  lifetime.listen(window, 'beforeinput', onInput, true);
}
