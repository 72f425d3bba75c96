import type { Context } from '../instance/context.js';
import type { Collection } from '../kernel/collection.js';

/** The ids of the commands that the user has marked, which the empty palette lists wherever they are on offer. */
export class Favourites {
  readonly stored: Collection<true>;

  constructor({ storage }: Context) {
    this.stored = storage.collection({
      name: 'favourites',
      version: 1,
      isValid: (data): data is true => data === true,
    });
  }

  all(): Set<string> {
    return new Set(this.stored.entries().keys());
  }

  has(id: string): boolean {
    return this.stored.get(id) !== undefined;
  }

  toggle(id: string): void {
    if (this.has(id)) this.stored.delete(id);
    else this.stored.set(id, true);
  }
}
