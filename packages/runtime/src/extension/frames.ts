/** The window around this frame, if it can be seen into. Not `parent`, a name that pages give their own variables. */
export function outerWindow(): Window | undefined {
  return window.frameElement?.ownerDocument.defaultView ?? undefined;
}

/** Whether this frame is left to the CtrlK of the page around it, which works in the frames of its own origin. */
export function isLeftToParent(): boolean {
  const outer = outerWindow()?.location;
  // Pages that set `document.domain` see into each other, though the outer site may be off.
  return outer !== undefined && (outer.origin === location.origin || outer.protocol === 'about:');
}
