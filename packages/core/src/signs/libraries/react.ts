interface Fiber {
  return?: Fiber | null;
  memoizedProps?: { value?: unknown } | null;
  memoizedState?: Hook | null;
}

interface Hook {
  memoizedState?: unknown;
  next?: Hook | null;
}

const MOST_COMPONENTS = 30;

/**
 * The first object that a React component around an element keeps in a ref or gives to its
 * children, and that `isWanted` knows. This is React's private state: it is only read.
 */
export function findInReact<T>(
  element: Element,
  isWanted: (candidate: Partial<T>) => unknown,
): T | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  let fiber = key ? (Reflect.get(element, key) as Fiber | null | undefined) : undefined;
  for (let depth = 0; fiber && depth < MOST_COMPONENTS; depth++) {
    const refs = [fiber.memoizedProps?.value];
    for (let hook = fiber.memoizedState; hook; hook = hook.next) refs.push(hook.memoizedState);
    for (const ref of refs) {
      const candidate = (ref as { current?: Partial<T> } | null | undefined)?.current;
      if (candidate && isWanted(candidate)) return candidate as T;
    }
    fiber = fiber.return;
  }
  return undefined;
}
