export const ROW_HEIGHT = 40;
export const HEADING_HEIGHT = 30;
export const LIST_HEIGHT = 380;
export const ROWS_IN_SIGHT = Math.floor(LIST_HEIGHT / ROW_HEIGHT);
const SPARE_ROWS = 4;

/** A heading that stands above the row at `index`. */
export interface Heading {
  index: number;
  title: string;
}

/** Where rows stand in a list of any length, of which only those near the viewport are drawn. */
export class ListLayout {
  constructor(
    private readonly length: number,
    private readonly headings: readonly Heading[] = [],
  ) {}

  get height(): number {
    return this.length ? this.topOf(this.length - 1) + ROW_HEIGHT : 0;
  }

  topOf(index: number): number {
    return index * ROW_HEIGHT + this.headingsUpTo(index) * HEADING_HEIGHT;
  }

  headingOf(index: number): Heading | undefined {
    return this.headings[this.headingsUpTo(index) - 1];
  }

  /** The rows to draw. The active one is always among them, for `aria-activedescendant`. */
  rowsAround(scrollTop: number, active: number): number[] {
    const firstInSight = countWhile(this.length, (index) => this.topOf(index) < scrollTop);
    const first = Math.max(0, firstInSight - SPARE_ROWS);
    const end = Math.min(this.length, firstInSight + ROWS_IN_SIGHT + SPARE_ROWS);
    const rows = Array.from({ length: end - first }, (_, offset) => first + offset);
    if (active >= this.length) return rows;
    return active < first ? [active, ...rows] : active >= end ? [...rows, active] : rows;
  }

  /** The least scrolling that shows a row, with its heading if it is the first under one. */
  scrollToShow(index: number, scrollTop: number, viewport: number): number {
    const top = this.topOf(index);
    const withHeading = this.headingOf(index)?.index === index ? top - HEADING_HEIGHT : top;
    return Math.min(withHeading, Math.max(scrollTop, top + ROW_HEIGHT - viewport));
  }

  private headingsUpTo(index: number): number {
    return countWhile(this.headings.length, (at) => (this.headings[at] as Heading).index <= index);
  }
}

/** Binary search, for a test that holds from 0 up to some index and never after. */
function countWhile(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
