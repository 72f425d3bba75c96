import { type Collection, Lifetime, type Context } from '@ctrlk/core';
import { nameIn } from './conflict-copy.js';
import { versionOf, type Version } from './versions.js';

interface Replaced {
  key: string;
  value: string | null;
  at: number;
}

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** Keys, aliases and settings that lost to a later edit. Each stays on offer in the palette for a month. */
export class ReplacedValues {
  private readonly stored: Collection<Replaced>;
  private readonly commands = new Lifetime();

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
  ) {
    this.stored = context.storage.collection({
      name: 'replaced',
      version: 1,
      background: true,
      isValid: isReplaced,
    });
    lifetime.add(() => this.commands.end());
    lifetime.add(context.bus.watch('ctrlk:initialized', () => this.register()));
    this.register();
  }

  offer(key: string, { value, content }: Version): void {
    const { i18n, ui } = this.context;
    const id = `${key} ${content}`;
    const replaced = { key, value, at: Date.now() };
    this.stored.set(id, replaced);
    this.register();
    const words = this.describe(replaced);
    ui.notify(i18n.t('account.replaced', words), {
      stays: true,
      actions: [{ title: i18n.t('account.bringBack', words), run: () => this.bringBack(id) }],
    });
  }

  private bringBack(id: string): void {
    const { storage } = this.context;
    const { key, value = null } = this.stored.get(id) ?? {};
    if (!key) return;
    const edit = value && JSON.stringify({ ...(JSON.parse(value) as object), at: Date.now() });
    storage.write(storage.prefix() + key, edit, true);
    // Features read a record again only when it arrives from elsewhere.
    storage.receive(storage.prefix() + key, edit);
    this.stored.delete(id);
    this.register();
  }

  private register(): void {
    const { commands, i18n } = this.context;
    this.commands.end();
    for (const [id, replaced] of this.stored.entries()) {
      if (Date.now() - replaced.at > KEPT_MS) {
        this.stored.delete(id);
        continue;
      }
      const title = i18n.t('account.bringBack', this.describe(replaced));
      const command = {
        id: `account.bringBack:${id}`,
        title,
        transient: true,
        execute: () => this.bringBack(id),
      };
      this.commands.add(commands.register(command));
    }
  }

  private describe({ key, value }: Replaced): { name: string; value: string } {
    const { commands, i18n } = this.context;
    const id = nameIn(key);
    const data = value === null ? undefined : (JSON.parse(value) as { data: unknown }).data;
    const shown =
      data === undefined
        ? i18n.t('account.default')
        : data === null
          ? i18n.t('keymap.noKey')
          : String(data);
    return {
      // The script of an earlier release has no `titleOf`.
      name: key.startsWith('settings:')
        ? id
        : (commands.titleOf?.(id) ?? commands.get(id)?.title ?? id),
      value: shown,
    };
  }
}

function isReplaced(data: unknown): data is Replaced {
  const { key, value, at } = (data ?? {}) as Partial<Replaced>;
  return (
    typeof key === 'string' &&
    typeof at === 'number' &&
    value !== undefined &&
    Boolean(versionOf(key, value))
  );
}
