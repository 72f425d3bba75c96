import type { Command, CommandSource } from './command.js';
import { CtrlKError, ensureFunction } from './errors.js';
import type { EventBus } from './event-bus.js';
import type { Dispose } from './lifetime.js';
import { Registrations } from './registrations.js';
import { entryOf, isPromise } from './values.js';

export interface DoctorIssue {
  code: string;
  severity: 'error' | 'warning' | 'info';
  message: string;
}

/** Every known hook. Features and apps add theirs by declaration merging. */
export interface CtrlKHooks {
  'command:allow': {
    value: boolean;
    context: { id: string; command: Command; args: unknown[]; source: CommandSource };
  };
  'view:capture': { value: Record<string, unknown>; context: { forLink: boolean } };
  'view:restore': { value: Record<string, unknown>; context: { source: string } };
  /** In pixels; `null` leaves each grid its own. */
  'grid:row-height': { value: number | null; context: undefined };
  /** The selected rows, for features that act on them. */
  'selection:ids': { value: (string | number)[]; context: undefined };
  /** The record that the user is working on. */
  'record:current': { value: string | number | null; context: undefined };
  /** Whether the app's own setter has taken a value that a macro gives a field. */
  'field:write': { value: boolean; context: { element: HTMLElement; value: unknown } };
  /** Whether this is the page of a record that awaits its review, and whether a field is empty. */
  'record:unreviewed': { value: boolean; context: undefined };
  'record:has-empty-field': { value: boolean; context: undefined };
  /** How many edits leaving the page would lose. */
  'record:unsaved': { value: number; context: undefined };
  /** The ids of the commands that have a key, an alias or a star of the user's. */
  'commands:kept': { value: string[]; context: undefined };
  /** What to call a command that is not there now. */
  'command:title': { value: string; context: { id: string } };
  'doctor:issues': { value: DoctorIssue[]; context: undefined };
}

type HookName = keyof CtrlKHooks | (string & {});
type Value<N> = N extends keyof CtrlKHooks ? CtrlKHooks[N]['value'] : unknown;
type HookContext<N> = N extends keyof CtrlKHooks ? CtrlKHooks[N]['context'] : unknown;
type Hook<N> = (value: Value<N>, context: HookContext<N>) => Value<N> | undefined;

interface Link {
  fn: (value: never, context: never) => unknown;
  priority: number;
}

export class Hooks {
  private readonly chains = new Map<string, Registrations<Link>>();

  constructor(private readonly bus: EventBus) {}

  /** Lowest priority runs first. A hook that returns `undefined` passes its value on unchanged. */
  add<N extends HookName>(name: N, fn: Hook<N>, { priority = 0 } = {}): Dispose {
    ensureFunction(fn, 'A hook');
    return entryOf(this.chains, name, () => new Registrations()).add({ fn, priority });
  }

  has(name: HookName): boolean {
    return Boolean(this.chains.get(name)?.size);
  }

  /** A hook that throws is reported and skipped, except that `command:allow` then refuses. */
  run<N extends HookName>(name: N, initial: Value<N>, context: HookContext<N>): Value<N> {
    const chain = this.chains.get(name)?.values() ?? [];
    let value = initial;
    for (const { fn } of chain.sort((a, b) => a.priority - b.priority)) {
      try {
        const next = fn(value as never, context as never);
        if (isPromise(next)) {
          throw new CtrlKError('invalid-argument', `A "${name}" hook must not be async.`);
        }
        if (next !== undefined) value = next as Value<N>;
      } catch (error) {
        this.bus.emit('error', { error, source: `hook:${name}` });
        if (name === 'command:allow') return false as Value<N>;
      }
    }
    return value;
  }
}
