export type ErrorCode =
  | 'invalid-argument'
  | 'invalid-option'
  | 'invalid-command'
  | 'invalid-shortcut'
  | 'invalid-plugin'
  | 'command-not-found'
  | 'not-started'
  | 'storage-write-failed'
  | 'element-gone'
  | 'unavailable'
  | 'value-refused'
  | 'view-exists'
  | 'set-not-found'
  | 'no-rows'
  | 'no-provider'
  | 'invalid-view'
  | 'invalid-setting'
  | 'setting-not-found'
  | 'invalid-file'
  | 'macro-not-found'
  | 'macro-exists'
  | 'macro-busy'
  | 'macro-refused'
  | 'macro-failed'
  | 'macro-unconfirmed'
  | 'grid-module-missing'
  | 'link-cut'
  | 'link-altered'
  | 'link-newer'
  | 'link-too-large';

/** `code` is stable between releases; `message` says what to do and may be reworded. */
export class CtrlKError extends Error {
  override readonly name = 'CtrlKError';
  /** @internal A notice has told the user already. */
  declare isTold?: boolean;

  /** The script tag and a package each have this class, and share one instance. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'CtrlKError';
  }

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function ensure(condition: unknown, code: ErrorCode, message: string): asserts condition {
  if (!condition) throw new CtrlKError(code, message);
}

export function ensureFunction(value: unknown, what: string): void {
  ensure(typeof value === 'function', 'invalid-argument', `${what} must be a function.`);
}

export function ensureText(value: unknown, what: string): asserts value is string {
  ensure(isText(value), 'invalid-argument', `${what} must be a non-empty string.`);
}

export function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message;
  return typeof message === 'string' ? message : String(error);
}
