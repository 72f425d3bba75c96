/** The keys of a sheet with a search box: the arrows go round it and the rows, and Enter in it presses the first row. */
export function moveAmongRows(event: KeyboardEvent, panel: Element, rowSelector: string): void {
  const stops = [...panel.querySelectorAll<HTMLElement>(`[type=search], ${rowSelector}`)];
  const at = stops.indexOf(event.target as HTMLElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (at < 0 || (!step && (event.key !== 'Enter' || at > 0))) return;
  event.preventDefault();
  if (step) stops.at((at + step) % stops.length)?.focus();
  else stops[1]?.click();
}
