import { ensure, isText } from '../kernel/errors.js';
import { Lifetime, type Dispose } from '../kernel/lifetime.js';
import { isPromise, isRecord } from '../kernel/values.js';
import type { Config } from './config.js';
import type { Context } from './context.js';
import type { Plugin, PluginFunction } from './plugin.js';

interface Installed {
  plugin: Plugin;
  api: unknown;
  running: Lifetime;
}

/** Installs plugins, and starts and stops them with the instance. */
export class PluginHost {
  private readonly installed = new Set<Installed>();
  private readonly lifetime = new Lifetime();
  private isStarted = false;

  constructor(
    private readonly context: Context,
    private readonly config: Config,
    private readonly instance: object,
  ) {}

  use(given: Plugin | PluginFunction): Dispose {
    const plugin: Plugin =
      typeof given === 'function' ? { name: '', install: given } : this.validate(given);
    if (plugin.messages) this.context.i18n.addDefaults(plugin.messages);
    const lifetime = new Lifetime();
    const remove = this.lifetime.add(() => lifetime.end());
    try {
      const installed: Installed = {
        plugin,
        api: plugin.install?.(this.context, lifetime),
        running: new Lifetime(),
      };
      this.expose(installed, lifetime);
      this.installed.add(installed);
      lifetime.add(() => {
        installed.running.end();
        this.installed.delete(installed);
      });
      if (plugin.name) this.config.addSwitch(plugin.option ?? plugin.name);
      if (this.isStarted) this.startOne(installed);
      return remove;
    } catch (error) {
      remove();
      throw error;
    }
  }

  start(lifetime: Lifetime): void {
    lifetime.add(() => {
      this.isStarted = false;
      for (const { running } of [...this.installed].reverse()) running.end();
    });
    this.isStarted = true;
    for (const installed of [...this.installed]) this.startOne(installed);
  }

  removeAll(): void {
    this.lifetime.end();
  }

  private validate(plugin: Plugin): Plugin {
    ensure(
      isRecord(plugin) && isText(plugin.name) && (plugin.install ?? plugin.start),
      'invalid-plugin',
      'A plugin is a function, or an object with a name and install() or start().',
    );
    const isTaken =
      plugin.name in this.instance ||
      [...this.installed].some((other) => other.plugin.name === plugin.name);
    ensure(
      !isTaken,
      'invalid-plugin',
      `The name "${plugin.name}" is taken. Use a plugin once, or rename it.`,
    );
    return plugin;
  }

  private expose({ plugin: { name }, api }: Installed, lifetime: Lifetime): void {
    if (typeof api === 'function') lifetime.add(api as Dispose);
    if (!name || !isRecord(api) || isPromise(api)) return;
    for (const holder of [this.instance, this.context]) {
      Reflect.set(holder, name, api);
      lifetime.add(() => Reflect.deleteProperty(holder, name));
    }
  }

  /** A plugin that fails to start is reported, and the others start. */
  private startOne({ plugin, api, running }: Installed): void {
    if (!this.config.isOn(plugin.option ?? plugin.name)) return;
    try {
      plugin.start?.(this.context, running, api);
    } catch (error) {
      running.end();
      this.context.bus.emit('error', { error, source: `plugin:${plugin.name}` });
    }
  }
}
