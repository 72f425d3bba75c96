import { CtrlKError, ensure } from '../kernel/errors.js';
import type { Logger } from '../kernel/logger.js';
import type { Options } from '../kernel/options.js';
import { isRecord } from '../kernel/values.js';
import { nearestName } from '../search/nearest.js';
import { OPTION_RULES, SWITCH, type OptionRule } from './option-rules.js';

type Values = Record<string, unknown>;

/** Options that come from the page and not from a call. Later wins. */
export interface PageOptions {
  /** `window.ctrlkConfig` */
  global?: unknown;
  /** The script tag's `data-*`, all text. */
  attributes?: Record<string, string | undefined>;
}

/** Merges the layers of options into one object that keeps its identity. */
export class Config {
  readonly options = {} as Options;
  private readonly rules = new Map(Object.entries(OPTION_RULES));
  private fromPage: Values = {};
  private fromInit: Values = {};
  private fromUser: Values = {};

  constructor(private readonly defaults: Values) {
    this.check(defaults);
    this.merge();
  }

  addSwitch(name: string): void {
    if (!this.rules.has(name)) this.rules.set(name, SWITCH);
    this.merge();
  }

  /** The user's own settings, which win over all else. Returns whether they changed. */
  setUsers(values: Values): boolean {
    const hasChanged = JSON.stringify(values) !== JSON.stringify(this.fromUser);
    this.fromUser = values;
    this.merge();
    return hasChanged;
  }

  /** An option as it would be without the user's settings. */
  appValue(name: string): unknown {
    return (
      this.fromInit[name] ??
      this.fromPage[name] ??
      this.defaults[name] ??
      this.rules.get(name)?.fallback
    );
  }

  isOn(name: string): boolean {
    return Reflect.get(this.options, name) !== false;
  }

  /** Throws for a wrong value, before anything has changed. */
  check(given: unknown): asserts given is Values {
    ensure(isRecord(given), 'invalid-option', 'Options must be an object.');
    for (const [name, value] of Object.entries(given)) {
      const problem = this.problemWith(name, value);
      if (problem) throw new CtrlKError('invalid-option', problem);
    }
  }

  /** A wrong value from the page only warns: the script tag has no caller to throw to. */
  update(given: Values, page: PageOptions, log: Logger): void {
    const attributes = Object.entries(page.attributes ?? {}).map(
      ([name, text]): [string, unknown] => [name, fromText(text ?? '', this.rules.get(name))],
    );
    const pageEntries = [
      ...Object.entries(isRecord(page.global) ? page.global : {}),
      ...attributes,
    ];
    const problems = pageEntries.map(([name, value]) => this.problemWith(name, value));
    this.fromPage = Object.fromEntries(pageEntries.filter((_, index) => !problems[index]));
    this.fromInit = { ...this.fromInit, ...given };
    this.merge();
    for (const problem of problems) if (problem) log('warning', problem);
    for (const name of Object.keys({ ...this.defaults, ...this.fromPage, ...given })) {
      if (this.rules.has(name)) continue;
      log(
        'warning',
        `Unknown option "${name}". Did you mean "${nearestName(name, [...this.rules.keys()])}"?`,
      );
    }
  }

  private problemWith(name: string, value: unknown): string | undefined {
    const rule = this.rules.get(name);
    if (!rule || value === undefined || value === null || rule.accepts(value)) return undefined;
    return `The option "${name}" must be ${rule.expected}, not ${typeof value === 'string' ? `"${value}"` : String(value)}.`;
  }

  private merge(): void {
    for (const name of this.rules.keys())
      Reflect.set(this.options, name, this.fromUser[name] ?? this.appValue(name));
  }
}

/** An attribute is text, so it is read as the first type that its option takes. */
function fromText(text: string, rule: OptionRule | undefined): unknown {
  const asBoolean = text === 'false' ? false : text === 'true' || text === '' ? true : undefined;
  return [text, asBoolean, Number(text)].find((value) => rule?.accepts(value)) ?? text;
}
