import type { StorageLike } from '@ctrlk/core';
import { send, type Change } from './channel.js';
import { hasRoom } from './record-limits.js';

/** The page's copy of its site's records. It answers at once, as Web Storage does, and sends each write to the bridge. */
export class SiteStorage implements StorageLike {
  private readonly records = new Map<string, string>();
  private listed?: string[];

  get length(): number {
    return this.records.size;
  }

  key(index: number): string | null {
    this.listed ??= Array.from(this.records.keys());
    return this.listed[index] ?? null;
  }

  getItem(key: string): string | undefined {
    return this.records.get(key);
  }

  setItem(key: string, value: string): void {
    if (!hasRoom(this.records, key, value))
      throw new DOMException('The storage is full.', 'QuotaExceededError');
    this.write([key, value]);
  }

  removeItem(key: string): void {
    if (this.records.has(key)) this.write([key, null]);
  }

  /** Takes what is stored already, without writing it. */
  receive([key, value]: Change): void {
    if (value === null || !this.records.has(key)) this.listed = undefined;
    if (value === null) this.records.delete(key);
    else this.records.set(key, value);
  }

  private write(change: Change): void {
    this.receive(change);
    send('write', change);
  }
}
