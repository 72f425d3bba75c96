import { entryOf } from '../kernel/values.js';
import type { Step } from './parse.js';
import { sequenceId } from './stroke.js';

export interface BindOptions {
  /** `global` unless given. */
  scope?: string;
  /** `true`: even keys that a text field uses. `false`: never in a field. */
  allowInInput?: boolean;
  /** Fires again while the key is held. */
  repeat?: boolean;
  /** The key applies only while this is true, though the command may run in other ways. */
  when?(): unknown;
  /** A default gives way to every other binding of the same key. */
  isDefault?: boolean;
}

export interface Binding extends BindOptions {
  shortcut: string;
  commandId: string;
  scope: string;
  steps: Step[];
  /** The user chose it, so it wins over every other binding of the key in its scope. */
  isUsers?: boolean;
}

/** The bindings that a sequence of strokes completes, and those that it only starts. */
export interface Matches {
  complete: Set<Binding>;
  started: Set<Binding>;
}

/** Bindings by scope and key sequence, so that a lookup costs the same however many there are. */
export class BindingTable {
  readonly bindings = new Set<Binding>();
  private readonly index = new Map<string, Matches>();

  constructor(public apple: boolean) {}

  add(binding: Binding): void {
    this.bindings.add(binding);
    for (const { key, role } of this.placesOf(binding)) {
      entryOf(this.index, key, (): Matches => ({ complete: new Set(), started: new Set() }))[
        role
      ].add(binding);
    }
  }

  remove(binding: Binding): void {
    if (!this.bindings.delete(binding)) return;
    for (const { key, role } of this.placesOf(binding)) {
      const matches = this.index.get(key) as Matches;
      matches[role].delete(binding);
      if (!matches.complete.size && !matches.started.size) this.index.delete(key);
    }
  }

  find(scope: string, sequence: string): Matches | undefined {
    return this.index.get(`${scope}\n${sequence}`);
  }

  allMatches(): Iterable<Matches> {
    return this.index.values();
  }

  setPlatform(apple: boolean): void {
    if (apple === this.apple) return;
    this.apple = apple;
    this.index.clear();
    for (const binding of this.bindings) this.add(binding);
  }

  private placesOf({ scope, steps }: Binding): { key: string; role: keyof Matches }[] {
    return steps.map((_, index) => ({
      key: `${scope}\n${sequenceId(steps.slice(0, index + 1), this.apple)}`,
      role: index === steps.length - 1 ? 'complete' : 'started',
    }));
  }
}
