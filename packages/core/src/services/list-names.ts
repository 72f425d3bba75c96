import { checksum } from '../kernel/checksum.js';
import { Collection } from '../kernel/collection.js';
import { isText } from '../kernel/errors.js';
import { Store } from '../kernel/store.js';
import { isListOf, isRecord } from '../kernel/values.js';
import { addressParams } from '../page/screens/address.js';
import { unsaidParams } from '../page/screens/filter-form.js';
import { areAlike, listScope, namesList } from '../page/screens/list-scope.js';
import { namedScopes } from '../page/screens/migrate-scopes.js';
import { says } from '../signs/table.js';

/** A grid as first seen. The query's values are kept as checksums, since they may be private. */
interface Sighting {
  key: string;
  query: Record<string, string>;
  columns: string[];
}

type Param = [name: string, value: string];

const MOST_SIGHTINGS = 30;

/**
 * Tells the lists at one path apart by their query: by well-known names such as `list`, and by any
 * other parameter once a change in it has brought a grid with other columns. A name that the
 * plain list's own form sends, such as `post_type=post`, is that list's.
 */
export class ListNames {
  private readonly sightings: Collection<Sighting[]>;
  /** By path: each parameter that names lists, with the value of the list that keeps the bare path. */
  private readonly learned: Collection<Record<string, unknown>>;

  private formReadAt?: string;

  constructor(storage: Store) {
    const common = { version: 1, background: true };
    this.sightings = storage.collection({ ...common, name: 'lists-seen', isValid: areSightings });
    this.learned = storage.collection({ ...common, name: 'list-names', isValid: isRecord });
  }

  scopeAt(path: string): string {
    const unsaid = this.namesInForm(path);
    const learned = new Map(Object.entries(this.learned.get(path) ?? {}));
    const names = ([name, value]: Param): boolean =>
      learned.has(name) ? learned.get(name) !== checksum(value) : namesList(name, value);
    const scope = listScope(path, [...addressParams()].filter(names));
    const all = [...addressParams(), ...unsaid];
    const named = listScope(
      path,
      all.filter((param) => namesList(...param)),
    );
    if (named.length > scope.length && !unsaid.some(names)) namedScopes.set(scope, named);
    return scope;
  }

  /** Whether a grid was seen at this scope under another query, so that this one may be another list. */
  isInDoubt(scope: string): boolean {
    return this.seen().some(
      ({ key, query }) => key.startsWith(`${scope}\n`) && changedSince(query).length > 0,
    );
  }

  notice(path: string, gridId: string, columns: string[]): void {
    const key = `${this.scopeAt(path)}\n${gridId}`;
    const first = this.seen().find((each) => each.key === key);
    if (!columns.length || (first && areAlike(first.columns, columns))) return;
    const changed = first ? changedSince(first.query) : [];
    if (first && changed.length) {
      const names = Object.fromEntries(changed.map((name) => [name, first.query[name] ?? '']));
      this.learned.set(path, { ...names, ...this.learned.get(path) });
      return;
    }
    const others = this.seen().filter((each) => each !== first);
    this.sightings.set(
      'recent',
      [{ key, query: queryNow(), columns }, ...others].slice(0, MOST_SIGHTINGS),
    );
  }

  /** Learns the names that the form adds to an address which has none. Each address is read once. */
  private namesInForm(path: string): Param[] {
    if (this.formReadAt === location.href || document.readyState === 'loading') return [];
    this.formReadAt = location.href;
    const unsaid = unsaidParams('[type=hidden]').filter((param) => namesList(...param));
    const learned = this.learned.get(path) ?? {};
    const names = Object.fromEntries(unsaid.map(([name, value]) => [name, checksum(value)]));
    if (unsaid.some(([name]) => !(name in learned)))
      this.learned.set(path, { ...names, ...learned });
    return unsaid;
  }

  private seen(): Sighting[] {
    return this.sightings.get('recent') ?? [];
  }
}

function queryNow(): Record<string, string> {
  const params = [...addressParams()].filter(
    ([name]) => !says('arrangingParam', name) && !says('filterParam', name),
  );
  return Object.fromEntries(params.map(([name, value]) => [name, checksum(value)]));
}

/** Those that both queries have come first: one that only this query has is more likely a filter. */
function changedSince(before: Record<string, string>): string[] {
  const now = queryNow();
  const changed = Object.keys({ ...before, ...now }).filter((name) => before[name] !== now[name]);
  const inBoth = changed.filter((name) => name in before && name in now);
  return inBoth.length ? inBoth : changed;
}

function areSightings(data: unknown): data is Sighting[] {
  return (
    Array.isArray(data) &&
    data.every(
      (each) =>
        isRecord(each) &&
        isText(each.key) &&
        isRecord(each.query) &&
        isListOf(each.columns, 'string'),
    )
  );
}
