import { targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { fieldKindOf } from '../../keys/field-keys.js';
import { hostParts } from '../../ui/host-parts.js';
import { pressedBinding } from './pressed-binding.js';

/** A place where listeners hear an event: a node, and whether in the capture phase. */
type Station = [node: Element, isCapture: boolean];

/** How far along its stations a modifier's keydown came, and how far uncancelled. */
interface Trace {
  target: Element | null;
  heardUpTo: number;
  freeUpTo: number;
}

/**
 * A dialog that traps every key stops or cancels the Ctrl of Ctrl+K too, which nothing that uses
 * Ctrl+K does. So the K is taken just before the place where the Ctrl was trapped, unless something
 * has used it by then.
 */
export function workInDialogs(context: Context, lifetime: Lifetime): void {
  const { dispatcher } = context.keys;
  const listeners = new Lifetime();
  let trace: Trace | undefined;
  /** Added during dispatch, it runs after the page's own listeners at that station. */
  const listenAt = ([node, isCapture]: Station, listener: (event: KeyboardEvent) => void) =>
    listeners.listen(node, 'keydown', listener, isCapture);

  function onKey(event: KeyboardEvent): boolean {
    listeners.end();
    const isModifier = /^(Control|Meta|Alt)$/.test(event.key);
    if (!isModifier && !pressedBinding(context, event)) return false;
    const target = targetOf(event);
    const composed = event.composedPath();
    const path = composed.map((node) => unshadowed(node as Element));
    const { dialog } = hostParts(context);
    const dialogAt = path.findIndex((node) => node.matches?.(dialog));
    if (dialogAt < 0 && !isLeftBehindDialog(target, dialog)) return false;
    const stations = [
      ...path.map((node): Station => [node, true]).reverse(),
      ...path.map((node): Station => [node, false]),
    ];
    if (isModifier) {
      const own = (trace = { target, heardUpTo: 0, freeUpTo: 0 });
      stations.forEach((station, at) =>
        listenAt(station, () => {
          own.heardUpTo = at;
          if (!event.defaultPrevented) own.freeUpTo = at;
        }),
      );
      return false;
    }
    if (trace?.target !== target) return false;
    const { heardUpTo, freeUpTo } = trace;
    // An editor may use the key all the same, so it goes first, unless no key reaches it.
    // Outside the dialog, a framework may run the editor's handler and the trap from one listener.
    const trapAt = freeUpTo + 1 - path.length;
    const host = (path[dialogAt]?.getRootNode() as ShadowRoot | undefined)?.host;
    const isAfterEditor = trapAt > 0 && (trapAt <= dialogAt || composed[trapAt] === host);
    if (isEditor(target) && heardUpTo >= path.length - 1 && !isAfterEditor) return false;
    // The first station is the window's capture phase, which is now.
    if (!freeUpTo) return dispatcher.handle(event);
    listenAt(stations[freeUpTo] as Station, (seen) => {
      if (seen === event && dispatcher.handle(event)) event.stopImmediatePropagation();
    });
    return false;
  }

  lifetime.add(() => listeners.end());
  lifetime.add(dispatcher.grabbers.add(onKey));
}

/** Some dialogs leave the focus on the body, and trap keys at the document. */
function isLeftBehindDialog(target: Element | null, dialog: string): boolean {
  return target === document.body && [...document.querySelectorAll(dialog)].some(isRendered);
}

function isEditor(target: Element | null): boolean {
  return fieldKindOf(target) === 'text' && target?.localName !== 'input';
}
