import { unshadowed } from './unshadowed.js';

/** Null for anything but a same-origin frame. */
export function frameDocument(element: Element): Document | null {
  const isFrame = element.localName === 'iframe' || element.localName === 'frame';
  return isFrame ? (element as HTMLIFrameElement).contentDocument : null;
}

/** The parent as drawn: through slots, out of shadow roots, and out of frames below our page. */
export function parentOf(element: Element): Element | null {
  const own = unshadowed(element);
  return own.assignedSlot ?? own.parentElement ?? containerOf(own.parentNode);
}

/** The host of a shadow root, or the frame of a document. */
function containerOf(node: Node | null): Element | null {
  const root = node as (Node & { host?: Element; defaultView?: Window | null }) | null;
  if (root?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) return root.host ?? null;
  return root === document ? null : (root?.defaultView?.frameElement ?? null);
}

/** The element itself, then each parent as drawn. */
export function* ancestorsOf(element: Element | null): Generator<Element> {
  for (let current = element; current; current = parentOf(current)) yield current;
}

/** `closest`, across shadow roots and frames. */
export function closestAcross(element: Element | null, selector: string): Element | undefined {
  for (let current = element; current; current = containerOf(unshadowed(current).getRootNode())) {
    const found = unshadowed(current).closest(selector);
    if (found) return found;
  }
  return undefined;
}

/** The element that an event started at, also inside an open shadow root. */
export function targetOf(event: Event): Element | null {
  const target = (event.composedPath()[0] ?? event.target) as Node | null;
  return unshadowed(target)?.nodeType === 1 ? (target as Element) : null;
}

export function* childrenOf(parent: ParentNode | null): Generator<Element> {
  let child = unshadowed(parent)?.firstElementChild;
  for (; child; child = unshadowed(child).nextElementSibling) yield child;
}

/** Whether `element` is `container` or is drawn inside it. */
export function isWithin(container: Element, element: Element | null): boolean {
  if (unshadowed(container).contains(element)) return true;
  // In one tree, only a slot draws what it does not contain.
  const root = unshadowed(container).getRootNode();
  if (root.nodeType === Node.DOCUMENT_NODE && unshadowed(element)?.getRootNode() === root)
    return false;
  return [...ancestorsOf(element)].includes(container);
}

/** Not `remove()`, which Prototype replaces with one that throws for a node with no parent. */
export function detach(node: Node | undefined): void {
  node?.parentNode?.removeChild(node);
}

/** The nodes drawn in an element: those of its shadow root, or those assigned to it as a slot. */
export function drawnNodesOf(element: Element): Iterable<Node> {
  const own = unshadowed(element);
  const assigned = own.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length ? assigned : (own.shadowRoot ?? own).childNodes;
}

/** The elements drawn inside one that match, through shadow roots and slots. */
export function drawnWithin(
  element: Element,
  selector: string,
  found: HTMLElement[] = [],
): HTMLElement[] {
  for (const node of drawnNodesOf(element)) {
    const child = unshadowed(node as HTMLElement);
    if (child.nodeType !== Node.ELEMENT_NODE) continue;
    if (child.matches(selector)) found.push(node as HTMLElement);
    drawnWithin(node as Element, selector, found);
  }
  return found;
}

/** As `drawnWithin`, with the element itself if it matches. */
export function matchesFrom(element: HTMLElement, selector: string): HTMLElement[] {
  return drawnWithin(element, selector, unshadowed(element).matches(selector) ? [element] : []);
}

/** What an id in one of an element's attributes names. One that the app has taken out of the page still names what is in it. */
export function namedFrom(element: Element, id: string | null): HTMLElement | null {
  const own = unshadowed(element);
  const root = own.isConnected ? (own.getRootNode() as Document | ShadowRoot) : own.ownerDocument;
  return id ? root.getElementById(id) : null;
}
