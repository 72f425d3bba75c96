import { ensure, isText } from './errors.js';
import { isRecord, type Awaitable } from './values.js';

/** Who started a run. Plugins may use names of their own. */
export type CommandSource = 'api' | 'palette' | 'shortcut' | 'notice' | (string & {});

export type Choice = string | number | { value: unknown; title: string; detail?: string };

export interface CommandParam {
  /** The property that holds the answer in the object passed to `execute`. */
  name: string;
  /** `text` unless `choices` are given. */
  type?: 'text' | 'number' | 'choice';
  title?: string;
  default?: unknown;
  /** True unless set: an empty answer is refused. */
  required?: boolean;
  min?: number;
  max?: number;
  choices?:
    readonly Choice[] | ((answers: Record<string, unknown>) => Awaitable<readonly Choice[]>);
  /** @internal What is typed counts as it is: with the spaces at its ends, and where no choice fits it. */
  isVerbatim?: boolean;
  /** Returns what is wrong with an answer, or nothing. */
  validate?(value: unknown, answers: Record<string, unknown>): string | undefined;
}

export interface Command {
  id: string;
  title: string;
  /** Required unless the command has `children`. */
  execute?(...args: unknown[]): unknown;
  undo?(result: unknown, ...args: unknown[]): unknown;
  /** Runs in place of `execute` at a redo, with what `undo` returned. */
  redo?(undone: unknown, ...args: unknown[]): unknown;
  /** @internal Names the record that it would act on now, for its entry in the history. */
  subject?(): string;
  when?(): unknown;
  /** Bound for as long as the command is registered. */
  shortcut?: string;
  category?: string;
  /** A short text such as an emoji, or SVG path data for a 24 by 24 outline icon. */
  icon?: string;
  keywords?: readonly string[] | string;
  /** Quiet text after the title. */
  detail?: string;
  children?: readonly Command[] | (() => Awaitable<readonly Command[]>);
  params?: readonly CommandParam[];
  /** Runs by id or by key, but is not listed or found. */
  hidden?: boolean;
  /** Its key does not wait for a chord that starts the same way. */
  immediate?: boolean;
  /** It only opens or moves UI, so a macro does not record it. */
  transient?: boolean;
  /** True for CtrlK's own commands. */
  builtIn?: boolean;
  /** The address that it leads to, which the palette can open in a new tab or copy. */
  href?: string;
  /** The part of the title that is its own name, where the rest says where it is. */
  name?: string;
  /** The words of its section and screen, by which it is found beside its name. */
  context?: string;
  /** In the empty palette, `main` comes first and `furniture` last. In a search, `minor` loses a tie. */
  standing?: 'main' | 'minor' | 'furniture';
  /** What it is, for the palette's prefixes. A command, unless given. */
  kind?: 'command' | 'field' | 'screen' | 'section';
  /** It is found by a query, and left out of the empty palette. */
  onlyInSearch?: boolean;
  /** The page's element that the command acts on. */
  element?: Element;
  /** It destroys something, so the empty palette never starts on it, and it is not repeated without a question. */
  destroys?: boolean;
  /** The row or card that it acts on. Enter runs it only if the query names that, or that has the focus. */
  record?: { texts: readonly string[]; element: Element };
}

export function validateCommand(command: Command): void {
  ensure(
    isRecord(command) && isText(command.id),
    'invalid-command',
    'A command needs an id: pass { id, title, execute }.',
  );
  const check = (condition: unknown, problem: string): void =>
    ensure(condition, 'invalid-command', `Command "${command.id}" ${problem}.`);
  const { title, execute, children, params = [] } = command;
  check(isText(title), 'needs a title');
  check(typeof execute === 'function' || (!execute && children), 'needs an execute function');
  for (const name of ['when', 'undo'] as const) {
    check(!command[name] || typeof command[name] === 'function', `needs a function as "${name}"`);
  }
  check(Array.isArray(params), 'needs an array as "params": [{ name, type }]');
  for (const { name, type = 'text', choices } of params) {
    check(isText(name), 'has a param with no name');
    check(
      type === 'text' || type === 'number' || (type === 'choice' && choices),
      `needs param "${name}" to be of type text, number, or choice with choices`,
    );
  }
  if (Array.isArray(children)) children.forEach(validateCommand);
  else
    check(
      !children || typeof children === 'function',
      'needs an array or a function as "children"',
    );
}
