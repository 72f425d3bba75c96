import { goTo } from '../../dom/focus.js';
import { targetOf } from '../../dom/tree.js';
import { isInViewport } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';

/** Long enough for a box to slide open. */
const OPENING_MS = 700;

/** Ends a jump as soon as the user turns to something else. Typing is meant for the field. */
export function endOnUsersMove({ windows }: Context, jump: Lifetime): void {
  const hear = (event: Event): void => {
    const { key = '', ctrlKey, altKey, metaKey } = event as KeyboardEvent;
    if (event.isTrusted && (key.length !== 1 || ctrlKey || altKey || metaKey)) jump.end();
  };
  jump.add(
    windows.each((view, life) => {
      for (const type of ['pointerdown', 'keydown', 'wheel'])
        life.listen(view, type, hear, { capture: true, passive: true });
    }),
  );
}

/** An app that has opened a box goes on to focus and scroll to a field of its own choice. This undoes that, once. */
export function holdFocus(element: HTMLElement, jump: Lifetime, lifetime: Lifetime): void {
  const stop = jump.listen(element.ownerDocument, 'focusin', (event) => {
    if (targetOf(event) === element) return;
    stop();
    goTo(element, lifetime);
  });
  jump.delay(OPENING_MS, () => {
    jump.end();
    if (element.matches(':focus') && !isInViewport(element)) goTo(element, lifetime);
  });
}
