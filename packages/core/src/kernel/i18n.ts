import { en, type MessageKey } from '../locales/en.js';
import { ensure } from './errors.js';
import type { EventBus } from './event-bus.js';
import type { Dispose } from './lifetime.js';
import { Registrations } from './registrations.js';
import { isRecord } from './values.js';

/** A text with `{placeholders}`, or one text for each plural category of `{count}`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);
export type Messages = Partial<Record<MessageKey, Message>> & Record<string, Message>;
export type MessageValues = Record<string, string | number>;

export function isLocale(tag: unknown): tag is string {
  try {
    return typeof tag === 'string' && Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

export class I18n {
  private locale = 'en';
  private readonly catalogues = new Registrations<{ tag: string; messages: Messages }>();

  constructor(private readonly bus: EventBus) {
    this.catalogues.add({ tag: 'en', messages: en });
  }

  getLocale(): string {
    return this.locale;
  }

  /** The language that texts are shown in: English when the locale has no messages. */
  getLanguage(): string {
    const tags = this.catalogues.values().map(({ tag }) => tag);
    return this.fallbacks().find((tag) => tags.includes(tag)) ?? 'en';
  }

  setLocale(tag: string): void {
    ensureLocale(tag);
    if (tag === this.locale) return;
    this.locale = tag;
    this.announceChange();
  }

  addMessages(tag: string, messages: Messages): Dispose {
    ensureLocale(tag);
    ensure(isRecord(messages), 'invalid-argument', 'Messages must be an object of texts by key.');
    const remove = this.catalogues.add({ tag: tag.toLowerCase(), messages });
    this.announceChange();
    return () => {
      remove();
      this.announceChange();
    };
  }

  /** Falls back from `de-AT` to `de`, then to English, then to the key itself. */
  t(key: MessageKey | (string & {}), values: MessageValues = {}): string {
    const catalogues = this.catalogues.values().reverse();
    for (const wanted of this.fallbacks()) {
      const found = catalogues.find(
        ({ tag, messages }) => tag === wanted && Object.hasOwn(messages, key),
      );
      if (found) return this.fill(found.messages[key] as Message, found.tag, values);
    }
    return key;
  }

  private fallbacks(): string[] {
    const locale = this.locale.toLowerCase();
    return [locale, locale.replace(/-.*/, ''), 'en'];
  }

  private fill(message: Message, language: string, values: MessageValues): string {
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other);
    return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name];
      return typeof value === 'number' ? value.toLocaleString(this.locale) : (value ?? placeholder);
    });
  }

  private announceChange(): void {
    this.bus.emit('locale:changed', { locale: this.locale });
  }
}

function ensureLocale(tag: string): void {
  ensure(
    isLocale(tag),
    'invalid-argument',
    `"${tag}" is no language tag. Use one such as "de-AT".`,
  );
}
