/** The part of the browser's extension API that is used here, typed by shape. */
interface Chrome {
  action: {
    onClicked: Listened<[Tab]>;
    /** Not in Chromium before 127. */
    openPopup?(): Promise<void>;
    setBadgeBackgroundColor(badge: { color: string }): Promise<void>;
    setBadgeText(badge: { tabId?: number; text: string }): Promise<void>;
    setTitle(button: { tabId?: number; title: string }): Promise<void>;
  };
  commands: {
    getAll(): Promise<{ name: string; shortcut?: string }[]>;
    onCommand: Listened<[name: string, tab?: Tab]>;
    /** Only in Firefox. */
    openShortcutSettings?(): Promise<void>;
  };
  extension: { inIncognitoContext: boolean };
  i18n: { getMessage(key: string, values?: string[]): string };
  permissions: Record<'request' | 'remove', (wanted: Origins) => Promise<boolean>> &
    Record<'onAdded' | 'onRemoved', Listened> & { getAll(): Promise<Partial<Origins>> };
  runtime: Record<'onInstalled' | 'onStartup', Listened> & {
    /** Gone in an open page, once the extension has been updated or removed. */
    id?: string;
    getURL(path: string): string;
    onMessage: Listened<[message: never, sender: Sender, answer: (value: unknown) => void]>;
    sendMessage(message: object): Promise<unknown>;
  };
  scripting: {
    getRegisteredContentScripts(): Promise<{ matches: string[] }[]>;
    unregisterContentScripts(): Promise<void>;
    registerContentScripts(scripts: object[]): Promise<void>;
    executeScript<Result>(injection: {
      target: { tabId?: number; allFrames?: boolean; frameIds?: number[] };
      func?: () => Result;
      files?: string[];
      world?: string;
      injectImmediately?: boolean;
    }): Promise<{ frameId: number; result?: Result }[]>;
  };
  storage: {
    local: StorageArea & {
      /** Not in Chromium before 130, or Firefox before 143. */
      getKeys?(): Promise<string[]>;
      set(items: object): Promise<void>;
      remove(keys: string[]): Promise<void>;
    };
    managed: StorageArea;
    onChanged: Listened<[changes: Record<string, unknown>]>;
  };
  tabs: {
    create(tab: { url: string }): Promise<Tab>;
    query(filter: { active?: boolean; currentWindow?: boolean }): Promise<Tab[]>;
    sendMessage(tabId: number, message: object): Promise<unknown>;
  };
}

interface Listened<Args extends unknown[] = []> {
  addListener(listener: (...args: Args) => unknown): void;
}
type Origins = { origins: string[] };
type Sender = { url?: string; tab?: Tab };

export interface StorageArea {
  get(keys: string | string[] | null): Promise<Record<string, unknown>>;
}

export interface Tab {
  id: number;
  /** Only where the extension is allowed, or the user has just pressed its button. */
  url?: string;
}

export const { chrome } = globalThis as unknown as { chrome: Chrome };

export const isFirefox = (): boolean => chrome.runtime.getURL('').startsWith('moz-');

export const logError = (error: unknown): void => console.error('[CtrlK]', error);
