import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { paletteKeyOf } from '../../services/palette-key.js';
import { keyProblems } from './key-problems.js';
import type { Keymap } from './keymap.js';

const PALETTE = 'palette.toggle';
const LETTERS = [...'POLMUIQYGWXZ'];

/** Offers another key for the palette, once the user has had to force it open. */
export function offerFreeKey(context: Context, lifetime: Lifetime, keymap: Keymap): void {
  const { bus, i18n, keys, ui } = context;
  const paletteKey = paletteKeyOf(context);
  const offer = (): void => {
    if (!paletteKey.wasForced) return;
    paletteKey.wasForced = false;
    const free = freeKey(context, keymap.get(PALETTE));
    if (!free) return;
    const values = { keys: keys.format(free) };
    const run = async (): Promise<void> => {
      if (await keymap.set(PALETTE, free)) ui.notify(i18n.t('keymap.opensPalette', values));
    };
    ui.notify(i18n.t('keymap.paletteTaken'), {
      actions: [{ title: i18n.t('keymap.useForPalette', values), run }],
    });
  };
  lifetime.add(bus.watch('palette:forced', offer));
  lifetime.add(bus.watch('ctrlk:initialized', offer));
}

/** The first that nothing uses, of those after the key that has just failed. */
function freeKey(context: Context, taken: string | null): string | undefined {
  // On Apple devices Option types in a field.
  const held = context.keys.isApple ? ['Control+Shift'] : ['Alt', 'Alt+Shift'];
  const all = held.flatMap((modifiers) => LETTERS.map((letter) => `${modifiers}+${letter}`));
  return all
    .slice(all.indexOf(taken ?? '') + 1)
    .find((shortcut) => !keyProblems(context, PALETTE, shortcut).messages.length);
}
