import {
  DestroyRef,
  inject,
  Injectable,
  InjectionToken,
  NgZone,
  PLATFORM_ID,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import {
  ensureStarted,
  instanceOr,
  Lifetime,
  observeDensity,
  observeKeybinding,
  observeSelection,
  observeViewValue,
  selectionActions,
  type AnyCtrlK,
  type Command,
  type CtrlK,
  type DensityLevel,
  type Dispose,
  type Keybinding,
  type Observable,
  type Options,
  type RowId,
  type SelectionActions,
} from '@ctrlk/runtime';

export interface CtrlkOptions extends Partial<Options> {
  /** The default instance unless given, which is the script tag's if that is on the page. */
  instance?: AnyCtrlK;
}

export const CTRLK_OPTIONS = new InjectionToken<CtrlkOptions>('CTRLK_OPTIONS');

/** Starts the instance, and gives its state as signals. It never destroys it, since the page may have other uses for it. */
@Injectable({ providedIn: 'root' })
export class CtrlkService {
  readonly instance: CtrlK;
  readonly selectionActions: SelectionActions;
  private readonly zone = inject(NgZone);
  private readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  private readonly lifetime = new Lifetime();
  private readonly signals = new Map<string, Signal<unknown>>();

  constructor() {
    const { instance, ...options } = inject(CTRLK_OPTIONS, { optional: true }) ?? {};
    this.instance = instanceOr(instance);
    this.selectionActions = selectionActions(this.instance);
    inject(DestroyRef).onDestroy(() => this.lifetime.end());
    // CtrlK listens outside the zone, so a key that matches nothing causes no change detection.
    // A command runs inside it, unless all it does is open CtrlK's own UI.
    this.hold(() => {
      ensureStarted(this.instance, options);
      return this.instance.commands.intercept(({ command }, proceed) =>
        command.builtIn && command.transient ? proceed() : this.zone.run(proceed),
      );
    });
  }

  get density(): Signal<DensityLevel> {
    return this.signalFor('density', () => this.follow(observeDensity(this.instance)).asReadonly());
  }

  get selection(): Signal<ReadonlySet<RowId>> {
    return this.signalFor('selection', () =>
      this.follow(observeSelection(this.instance)).asReadonly(),
    );
  }

  keybinding(commandId: string): Signal<Keybinding> {
    return this.signalFor(`key ${commandId}`, () =>
      this.follow(observeKeybinding(this.instance, { command: commandId })).asReadonly(),
    );
  }

  /** JSON that outlasts any component, and is part of views and links. */
  view<T>(key: string, initial: T): WritableSignal<T> {
    return this.signalFor(`view ${key}`, () => {
      const source = observeViewValue(this.instance, key, initial);
      const value = this.follow(source);
      // On a server the instance is shared between requests, so the value stays in the signal.
      return this.isBrowser ? Object.assign(value, { set: source.set, update: source.set }) : value;
    });
  }

  /** Pass a component's `DestroyRef` for a command that goes with it. */
  registerCommand(command: Command, owner?: DestroyRef): Dispose {
    const remove = this.hold(() => this.instance.commands.register(command));
    owner?.onDestroy(remove);
    return remove;
  }

  /** Makes a registration outside the zone, in a browser only, for at most the life of the app. */
  hold(register: () => Dispose): Dispose {
    return this.isBrowser ? this.lifetime.add(this.zone.runOutsideAngular(register)) : () => {};
  }

  private signalFor<S extends Signal<unknown>>(name: string, create: () => S): S {
    if (!this.signals.has(name)) this.signals.set(name, untracked(create));
    return this.signals.get(name) as S;
  }

  private follow<T>(source: Observable<T>): WritableSignal<T> {
    const value = signal(source.initial);
    const write = value.set;
    const update = (): void => untracked(() => write(source.get()));
    this.hold(() => {
      const stop = source.subscribe(() => this.zone.run(update));
      update();
      return stop;
    });
    return value;
  }
}
