import { ensureText } from '../../kernel/errors.js';
import type { EventBus } from '../../kernel/event-bus.js';
import { isListOf } from '../../kernel/values.js';
import type { ViewSlices } from '../../kernel/view-state.js';

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'array' : typeof value);

export class ViewValues {
  private readonly values = new Map<string, unknown>();

  constructor(
    private readonly bus: EventBus,
    private readonly slices: ViewSlices,
  ) {}

  /**
   * Makes a key part of views from now on. Only the first call for a key counts.
   * With `isForField`, a text may come back as a number, and the reverse.
   */
  define(key: string, initial: unknown, { isForField = false } = {}): void {
    ensureText(key, 'The key of a view value');
    if (this.values.has(key)) return;
    this.values.set(key, initial);
    // A link can come from anyone, and a component that expects a list would fail on a number.
    const fits = (value: unknown): boolean =>
      initial === null ||
      initial === undefined ||
      (isForField && isListOf([initial, value], 'string', 'number')) ||
      (value !== null && kindOf(value) === kindOf(initial));
    this.slices.register(`app:${key}`, {
      capture: () => this.values.get(key) ?? null,
      restore: (value) => {
        if (fits(value)) this.set(key, value);
      },
    });
  }

  get<T>(key: string, fallback: T): T {
    return this.values.has(key) ? (this.values.get(key) as T) : fallback;
  }

  set(key: string, value: unknown): void {
    this.define(key, value);
    if (Object.is(value, this.values.get(key))) return;
    this.values.set(key, value);
    this.bus.emit('view:value-changed', { key });
  }
}
