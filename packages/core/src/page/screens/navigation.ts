/** How this document was loaded. */
export function navigationOf(view: Window = window): Partial<PerformanceNavigationTiming> {
  return view.performance.getEntriesByType('navigation')[0] ?? {};
}
