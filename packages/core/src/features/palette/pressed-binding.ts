import { targetOf } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Binding } from '../../keys/binding-table.js';
import { fieldKindOf } from '../../keys/field-keys.js';
import { readKey, type KeyPress } from '../../keys/match.js';
import { isBare, sequenceId, strokeId } from '../../keys/stroke.js';

/** The palette's binding for a key. Bare keys and chords are never taken from the page, so they give none. */
export function pressedBinding(
  { keys }: Context,
  event: KeyboardEvent,
  press: KeyPress = event,
): Binding | undefined {
  const target = targetOf(event);
  const pressed = readKey(press, keys.isApple, fieldKindOf(target) === 'text')
    .filter((stroke) => !isBare(stroke))
    .map(strokeId);
  return keys.bindings
    .of('palette.toggle')
    .find(
      ({ steps, scope }) =>
        pressed.includes(sequenceId(steps, keys.isApple)) &&
        keys.activeScopes(target).includes(scope),
    );
}
