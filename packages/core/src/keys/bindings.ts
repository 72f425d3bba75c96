import type { Dispose } from '../kernel/lifetime.js';
import { entryOf } from '../kernel/values.js';
import type { Binding, BindingTable } from './binding-table.js';
import { parseShortcut, shortcutText } from './parse.js';
import { GLOBAL_SCOPE } from './scopes.js';

/** What code has bound, and the user's keys over it. It keeps the table at what is in force. */
export class Bindings {
  private readonly declared = new Map<string, Set<Binding>>();
  private readonly inForce = new Map<string, Binding[]>();
  private overrides: ReadonlyMap<string, string | null> = new Map();

  constructor(
    private readonly table: BindingTable,
    private readonly onChange: (commandId: string) => void,
  ) {}

  add(binding: Binding): Dispose {
    const { commandId } = binding;
    entryOf(this.declared, commandId, () => new Set()).add(binding);
    this.sync(commandId);
    return () => this.remove(binding);
  }

  remove(binding: Binding): void {
    const own = this.declared.get(binding.commandId);
    if (!own?.delete(binding)) return;
    if (!own.size) this.declared.delete(binding.commandId);
    this.sync(binding.commandId);
  }

  allDeclared(): Binding[] {
    return [...this.declared.values()].flatMap((own) => [...own]);
  }

  of(commandId: string): readonly Binding[] {
    return this.inForce.get(commandId) ?? [];
  }

  /** Each replaces all the keys of its command; `null` leaves it none. */
  setOverrides(overrides: ReadonlyMap<string, string | null>): void {
    const before = this.overrides;
    this.overrides = overrides;
    for (const id of new Set([...before.keys(), ...overrides.keys()]))
      if (before.get(id) !== overrides.get(id)) this.sync(id);
  }

  private sync(commandId: string): void {
    const declared = [...(this.declared.get(commandId) ?? [])];
    const override = this.overrides.get(commandId);
    const wanted =
      override === undefined
        ? declared
        : override === null
          ? []
          : usersBindings(commandId, override, declared);
    const before = this.of(commandId);
    for (const binding of before) if (!wanted.includes(binding)) this.table.remove(binding);
    for (const binding of wanted) if (!before.includes(binding)) this.table.add(binding);
    if (wanted.length) this.inForce.set(commandId, wanted);
    else this.inForce.delete(commandId);
    this.onChange(commandId);
  }
}

/** The user's key applies in the scopes that the command's own keys did. */
function usersBindings(commandId: string, shortcut: string, declared: Binding[]): Binding[] {
  const steps = parseShortcut(shortcut);
  const byScope = new Map<string, Partial<Binding>>(
    declared.map((binding) => [binding.scope, binding]),
  );
  if (!byScope.size) byScope.set(GLOBAL_SCOPE, {});
  // Leave to fire in a field was given for another key; a ban holds for any.
  return Array.from(byScope, ([scope, { repeat, allowInInput }]) => ({
    shortcut: shortcutText(steps),
    allowInInput: allowInInput === false ? false : undefined,
    isUsers: true,
    commandId,
    scope,
    steps,
    repeat,
  }));
}
