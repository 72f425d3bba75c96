import { describeChoice } from '../../kernel/answers.js';
import type { Command } from '../../kernel/command.js';
import type { CommandRun } from '../../kernel/commands.js';
import { Depth } from '../../kernel/depth.js';
import { CtrlKError, messageOf } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { andThen, isPromise, inTurn, type Awaitable } from '../../kernel/values.js';
import { HistoryTree, type HistoryNode } from './history-tree.js';
import { SerialQueue } from './serial-queue.js';

const HISTORY_LIMIT = 200;

export interface HistoryEntry {
  id: number;
  /** Null for one that follows the start. */
  parentId: number | null;
  commandId: string;
  title: string;
  at: number;
  isCurrent: boolean;
  /** Whether its effect is in force: it is the current entry, or leads to it. */
  isApplied: boolean;
}

interface Step extends Pick<CommandRun, 'command' | 'args'> {
  /** Of its last run, or while it is undone, of its undo. */
  result: unknown;
  isUndone: boolean;
}

interface Entry {
  commandId: string;
  title: string;
  at: number;
  steps: Step[];
  /** The titles of the steps in a batch that have no undo. */
  lasting: string[];
}

export class HistoryManager {
  private readonly tree = new HistoryTree<Entry>(HISTORY_LIMIT);
  private readonly queue = new SerialQueue();
  /** What an undoable command or an undo runs by itself is part of it, and no entry of its own. */
  private readonly covered = new Depth();
  private batch?: Entry;
  private owner?: string;

  constructor(private readonly kernel: Kernel) {}

  /** Each of the three resolves to whether it got there. A failure is reported, and not thrown. */
  undo(): Promise<boolean> {
    return this.travel(() =>
      this.canUndo() ? { undo: [this.tree.current], redo: [] } : undefined,
    );
  }

  redo(): Promise<boolean> {
    return this.travel(
      () => this.tree.current.next && { undo: [], redo: [this.tree.current.next] },
    );
  }

  /** `null` is the state before the first entry. */
  jumpTo(entryId: number | null): Promise<boolean> {
    return this.travel(() => this.tree.route(entryId));
  }

  canUndo(): boolean {
    return this.tree.current.parent !== undefined;
  }

  canRedo(): boolean {
    return this.tree.current.next !== undefined;
  }

  /** Whether a command or an undo is still under way. */
  isBusy(): boolean {
    return this.queue.isBusy;
  }

  /** Every entry, each followed by its branches. */
  getHistory(): HistoryEntry[] {
    const applied = this.tree.pathTo();
    return this.tree.entries().map((node) => {
      const { commandId, title, at } = node.value as Entry;
      const parentId = node.parent?.parent ? node.parent.id : null;
      return {
        id: node.id,
        parentId,
        commandId,
        title,
        at,
        isCurrent: node === this.tree.current,
        isApplied: applied.includes(node),
      };
    });
  }

  clear(): void {
    this.tree.clear();
  }

  /** @internal */
  watch(lifetime: Lifetime): void {
    const { bus, commands, options, storage } = this.kernel;
    lifetime.add(
      commands.intercept((run, proceed) =>
        options.history ? this.observe(run, proceed) : proceed(),
      ),
    );
    lifetime.add(
      bus.watch('batch:started', ({ commandId, title, done, lasting }) =>
        this.collect({ ...entryFor(commandId, title), lasting }, done),
      ),
    );
    lifetime.add(
      bus.watch('ctrlk:initialized', () => {
        if (this.owner !== undefined && this.owner !== storage.prefix()) this.clear();
        this.owner = storage.prefix();
      }),
    );
  }

  private observe({ command, source, args }: CommandRun, proceed: () => unknown): unknown {
    if (this.covered.isInside || !command.undo) return proceed();
    const { batch } = this;
    // Read first: a column that has been hidden is no longer a choice.
    const title = titleOf(command, args);
    const record = (result: unknown): unknown => {
      // CtrlK's own commands return nothing when they changed nothing.
      if (command.builtIn && result === undefined) return result;
      const step = { command, args, result, isUndone: false };
      // A step that outlasts its cancelled batch is an entry of its own.
      if (batch && batch === this.batch) batch.steps.push(step);
      else this.push({ ...entryFor(command.id, title), steps: [step] });
      return result;
    };
    const start = (): unknown => this.covered.within(proceed);
    if (batch) return andThen(start(), record);
    if (source !== 'api' || !this.queue.isBusy)
      return this.queue.run(() => andThen(start(), record));
    // The app's call may come from inside what is under way, which would then wait for itself. So
    // it runs now, and only its entry waits its turn.
    const result = start();
    const outcome = Promise.resolve(result).then(
      (value) => [value],
      () => [],
    );
    void this.queue.run(() => outcome.then((values) => values.forEach(record)));
    return result;
  }

  private collect(batch: Entry, done: Promise<unknown>): void {
    this.batch = batch;
    const close = (): void => {
      this.batch = undefined;
    };
    const ended = done.then(close, close);
    void this.queue.run(() =>
      ended.then(() => {
        if (batch.steps.length) this.push(batch);
      }),
    );
  }

  private push(entry: Entry): void {
    this.tree.push(entry);
    this.kernel.bus.emit('history:pushed', { commandId: entry.commandId, title: entry.title });
  }

  /** The route is worked out at its turn, when what came before has finished. */
  private async travel(findRoute: () => ReturnType<HistoryTree<Entry>['route']>): Promise<boolean> {
    let attempted = { direction: 'undo', title: '' };
    const cross = (direction: 'undo' | 'redo') => (node: HistoryNode<Entry>) => {
      attempted = { direction, title: (node.value as Entry).title };
      return this.cross(node, direction);
    };
    try {
      return await this.queue.run(() => {
        const route = findRoute();
        if (!route) return false;
        return andThen(
          andThen(inTurn(route.undo, cross('undo')), () => inTurn(route.redo, cross('redo'))),
          () => true,
        );
      });
    } catch (error) {
      const { bus, i18n } = this.kernel;
      const notice = i18n.t(`history.${attempted.direction}Failed`, {
        title: attempted.title,
        reason: messageOf(error),
      });
      bus.emit('error', { error, source: `history:${attempted.direction}`, notice });
      return false;
    }
  }

  /** Each step remembers its side, so trying again after a failure repeats none. */
  private cross(node: HistoryNode<Entry>, direction: 'undo' | 'redo'): Awaitable<void> {
    const { commandId, title, steps, lasting } = node.value as Entry;
    const isUndo = direction === 'undo';
    const due = steps.filter(({ isUndone }) => isUndone !== isUndo);
    const take = (step: Step): unknown =>
      andThen(
        this.covered.within(() =>
          isUndo ? step.command.undo?.(step.result, ...step.args) : this.runAgain(step),
        ),
        (result) => Object.assign(step, { result, isUndone: isUndo }),
      );
    return andThen(inTurn(isUndo ? due.reverse() : due, take), () => {
      // `clear()` may have been called meanwhile.
      if (this.tree.entries().includes(node))
        this.tree.moveTo(isUndo ? (node.parent as HistoryNode<Entry>) : node);
      this.kernel.bus.emit(`history:${direction}`, { commandId, title, lasting: [...lasting] });
    });
  }

  private runAgain({ command, args, result }: Step): unknown {
    const { commands, i18n } = this.kernel;
    if (command.redo) return command.redo(result, ...args);
    if (!commands.canRun(command, 'history', args))
      throw new CtrlKError('unavailable', i18n.t('command.unavailable'));
    return commands.invoke(command, 'history', args);
  }
}

function entryFor(commandId: string, title: string): Entry {
  return { commandId, title, at: Date.now(), steps: [], lasting: [] };
}

/** "Hide column: City", for CtrlK's own commands, whose arguments are names or choices. */
function titleOf(command: Command, [answers]: unknown[]): string {
  const { title, builtIn, params } = command;
  if (builtIn && command.subject) return `${title}: ${command.subject()}`;
  const [first] = builtIn ? Object.values(answers ?? {}) : [];
  if (typeof first !== 'string') return title;
  const given = params?.[0]?.choices;
  const choices = typeof given === 'function' ? given({}) : given;
  const chosen = isPromise(choices)
    ? undefined
    : choices?.map(describeChoice).find(({ value }) => value === first);
  return `${title}: ${chosen?.title ?? first}`;
}
