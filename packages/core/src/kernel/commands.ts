import { validateCommand, type Command, type CommandSource } from './command.js';
import { CtrlKError, messageOf } from './errors.js';
import type { EventBus } from './event-bus.js';
import { Hooks } from './hooks.js';
import { I18n } from './i18n.js';
import type { Dispose } from './lifetime.js';
import { Registrations } from './registrations.js';
import { attempt, isPromise } from './values.js';

/** Commands that come and go by themselves, such as the page's controls. */
export interface CommandProvider {
  /** Returns the same array for as long as nothing has changed. */
  list(): readonly Command[];
  get(id: string): Command | undefined;
  /** Forgets what it knows, since not every change can be observed. */
  reload?(): void;
}

export interface CommandServices {
  hooks?: Hooks;
  i18n?: I18n;
  /** Binds a command's own `shortcut`. Throws if it is malformed. */
  bind?(shortcut: string, commandId: string): Dispose;
  /** Asks the user for what a command needs (a child, or params) and then runs it. */
  prompt?(command: Command, source: CommandSource): void;
}

export interface CommandRun {
  command: Command;
  source: CommandSource;
  args: unknown[];
}

/** Wraps each run. It must call `proceed`, now or later, and return its result. */
export type Interceptor = (run: CommandRun, proceed: () => unknown) => unknown;

interface Entry {
  command: Command;
  unbind?: Dispose;
}

export function needsPrompt(command: Command): boolean {
  return Boolean(command.children ?? command.params?.length);
}

/** Holds commands and runs them. `CommandRegistry` adds searching. */
export class Commands {
  private readonly entries = new Map<string, Entry>();
  private readonly providers = new Registrations<CommandProvider>();
  private readonly interceptors = new Registrations<Interceptor>();
  private readonly hooks: Hooks;
  private readonly i18n: I18n;
  private snapshot?: { commands: readonly Command[]; provided: (readonly Command[])[] };

  constructor(
    private readonly bus: EventBus,
    private readonly services: CommandServices = {},
  ) {
    this.hooks = services.hooks ?? new Hooks(bus);
    this.i18n = services.i18n ?? new I18n(bus);
    bus.watch('locale:changed', () => this.retitle());
  }

  register(command: Command): Dispose {
    validateCommand(command);
    const { id, title, shortcut } = command;
    const entry = { command, unbind: shortcut ? this.services.bind?.(shortcut, id) : undefined };
    this.entries.get(id)?.unbind?.();
    this.entries.set(id, entry);
    this.snapshot = undefined;
    this.bus.emit('command:registered', { id, title });
    return () => {
      if (this.entries.get(id) === entry) this.unregister(id);
    };
  }

  unregister(id: string): boolean {
    const entry = this.entries.get(id);
    if (!entry) return false;
    entry.unbind?.();
    this.entries.delete(id);
    this.snapshot = undefined;
    this.bus.emit('command:unregistered', { id });
    return true;
  }

  intercept(interceptor: Interceptor): Dispose {
    return this.interceptors.add(interceptor);
  }

  addProvider(provider: CommandProvider): Dispose {
    return this.providers.add(provider);
  }

  /** Call it when a title that is a getter has changed. */
  retitle(): void {
    this.snapshot = undefined;
    this.bus.emit('commands:changed');
  }

  /** Makes the next listing look afresh. */
  reload(): void {
    this.snapshot = undefined;
    for (const provider of this.providers.values()) provider.reload?.();
  }

  get(id: string): Command | undefined {
    let command = this.entries.get(id)?.command;
    if (!command) for (const provider of this.providers.values()) command ??= provider.get(id);
    return command;
  }

  /** What the user calls a command, also one that only another page has. */
  titleOf(id: string): string {
    return this.get(id)?.title ?? this.hooks.run('command:title', id, { id });
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }

  /** The commands that are offered now. */
  list(category?: string): Command[] {
    return this.all().filter(
      (command) =>
        (category === undefined || command.category === category) && this.isOffered(command),
    );
  }

  /** Every command, offered or not. The same array until something changes. */
  all(): readonly Command[] {
    const provided = this.providers.values().map((provider) => provider.list());
    const known = this.snapshot?.provided;
    const isCurrent =
      known?.length === provided.length && provided.every((list, index) => list === known[index]);
    if (!this.snapshot || !isCurrent) {
      const registered = this.registered();
      // A control that the app has made a command of is not offered a second time.
      const taken = new Set(
        registered.flatMap(({ element, hidden }) => (hidden ? [] : (element ?? []))),
      );
      const others = provided
        .flat()
        .filter(({ id, element }) => !this.entries.has(id) && !(element && taken.has(element)));
      this.snapshot = { commands: registered.concat(others), provided };
    }
    return this.snapshot.commands;
  }

  /** @internal Without those of providers. */
  registered(): Command[] {
    return Array.from(this.entries.values(), (entry) => entry.command);
  }

  isEnabled(command: Command): boolean {
    try {
      return !command.when || Boolean(command.when());
    } catch (error) {
      this.bus.emit('error', { error, source: `when:${command.id}` });
      return false;
    }
  }

  isOffered(command: Command): boolean {
    return !command.hidden && this.isEnabled(command);
  }

  /** Whether `when` and the `command:allow` hook let it run now. */
  canRun(command: Command, source: CommandSource, args: unknown[] = []): boolean {
    const context = { id: command.id, command, args, source };
    return this.isEnabled(command) && Boolean(this.hooks.run('command:allow', true, context));
  }

  /** Runs a command for the app: its result or its failure goes to the caller. */
  execute(id: string, ...args: unknown[]): unknown {
    const command = this.require(id);
    if (!command.execute) return this.run(command, 'api');
    return this.invoke(command, 'api', args, (error) =>
      this.bus.emit('error', { error, source: `command:${id}` }),
    );
  }

  /** Runs a command for the user: asks for what it needs, and shows a failure in a notice. */
  run(target: Command | string, source: CommandSource, ...args: unknown[]): void {
    const command = typeof target === 'string' ? this.require(target) : target;
    attempt(
      () => {
        if (args.length || !needsPrompt(command)) return this.invoke(command, source, args);
        if (this.isEnabled(command)) this.services.prompt?.(command, source);
      },
      (error) => this.reportFailure(command, error),
    );
  }

  /** Emits `error` and shows a notice, for something that the user started. */
  reportFailure({ id, title }: Pick<Command, 'id' | 'title'>, error: unknown): void {
    const isTold = error instanceof CtrlKError && error.isTold;
    const notice = isTold
      ? undefined
      : this.i18n.t('command.failed', { title, reason: messageOf(error) });
    this.bus.emit('error', { error, source: `command:${id}`, notice });
  }

  /** The one path of every run. A failure is passed to `onError` and then thrown. */
  invoke(
    command: Command,
    source: CommandSource,
    args: unknown[],
    onError?: (error: unknown) => void,
  ): unknown {
    if (!this.canRun(command, source, args)) return undefined;
    const succeed = (result: unknown): unknown => {
      this.bus.emit('command:executed', { id: command.id, result, args, source, command });
      return result;
    };
    const fail = (error: unknown): never => {
      onError?.(error);
      throw error;
    };
    try {
      let execute = (): unknown => command.execute?.(...args);
      for (const intercept of this.interceptors.values()) {
        const proceed = execute;
        execute = () => intercept({ command, source, args }, proceed);
      }
      const result = execute();
      return isPromise(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result);
    } catch (error) {
      return fail(error);
    }
  }

  private require(id: string): Command {
    const command = this.get(id);
    if (command) return command;
    throw new CtrlKError(
      'command-not-found',
      `No command has the id "${id}". Register it first, or check with commands.has().`,
    );
  }
}
