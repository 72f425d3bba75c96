import type { Context } from '../../../instance/context.js';
import { ensure } from '../../../kernel/errors.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { addressToKeep } from '../../../page/screens/revisit.js';
import { LOADING_MS } from '../../../page/settling/settle.js';
import { afterRouting } from '../../../services/addresses.js';
import type { MacroEngine } from '../macro-engine.js';
import { OPEN_RECORD, type Opening } from '../open-step.js';

/** Has a recording keep "Open Issue 47" as a step, and plays it. */
export function recordOpenings(context: Context, lifetime: Lifetime, macros: MacroEngine): void {
  const { bus, commands, hooks, i18n } = context;
  lifetime.add(
    bus.watch('record:opening', ({ shape: { title: kind, pattern, address }, number, title }) => {
      const opening: Opening = { shape: { title: kind, pattern, address }, number };
      macros.recorder?.settle();
      macros.recorder?.steps.add({ commandId: OPEN_RECORD, title, args: [opening] });
    }),
  );
  // The next step must never find the page of another record, so this ends only where it has arrived.
  const execute = async ({ shape, number }: Opening): Promise<void> => {
    const { origin, href } = new URL(shape.address.replace('{number}', number), location.href);
    const isSound = /^\d+$/.test(number) && origin === location.origin && addressToKeep(href);
    ensure(isSound, 'macro-failed', i18n.t('macro.notThere'));
    ensure(!hooks.run('record:unsaved', 0, undefined), 'macro-failed', i18n.t('macro.wouldLose'));
    if (location.href === href) return;
    location.assign(href);
    const hasArrived = await waitFor(lifetime, LOADING_MS, () => location.href === href);
    ensure(hasArrived, 'macro-failed', i18n.t('macro.ledElsewhere'));
    await new Promise<void>((resolve) => afterRouting(context, lifetime, resolve));
  };
  lifetime.add(commands.register({ id: OPEN_RECORD, title: OPEN_RECORD, hidden: true, execute }));
}
