import type { BindingTable } from './binding-table.js';
import { byPrecedence } from './resolve.js';

export interface Conflict {
  /** `duplicate`: one key, several commands. `prefix`: a key that also starts a chord. */
  kind: 'duplicate' | 'prefix';
  shortcut: string;
  scope: string;
  /** The command that the key runs comes first. */
  commandIds: string[];
}

export function findConflicts(table: BindingTable): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const { complete, started } of table.allMatches()) {
    const owners = byPrecedence(complete);
    const [winner] = owners;
    if (!winner) continue;
    const { shortcut, scope } = winner;
    const commandIds = [...new Set(owners.map((binding) => binding.commandId))];
    // Defaults share a key on purpose: their `when` decides between them.
    if (commandIds.length > 1 && !winner.isDefault) {
      conflicts.push({ kind: 'duplicate', shortcut, scope, commandIds });
    }
    if (started.size) {
      const chordIds = Array.from(started, (binding) => binding.commandId);
      conflicts.push({
        kind: 'prefix',
        shortcut,
        scope,
        commandIds: [winner.commandId, ...chordIds],
      });
    }
  }
  return conflicts;
}
