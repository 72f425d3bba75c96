import type { Collection } from '../kernel/collection.js';
import { isText } from '../kernel/errors.js';
import type { UserDataSection } from './user-data.js';

/** A collection as a part of the exported file, which leaves it out while it is empty. */
export function exportedCollection<T>(
  stored: Collection<T>,
  isValid: (data: unknown) => data is T,
  onWritten?: () => void,
): UserDataSection {
  return {
    read: () => (stored.entries().size ? Object.fromEntries(stored.entries()) : undefined),
    isValid: (entry, name) => isText(name) && isValid(entry),
    write(entry, name) {
      stored.set(name, entry as T);
      onWritten?.();
    },
  };
}
