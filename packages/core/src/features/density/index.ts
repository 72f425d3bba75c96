import { addBuiltIns, bindOption, type BuiltIn } from '../../instance/built-in.js';
import type { Plugin } from '../../instance/plugin.js';
import type { DensityLevel } from '../../kernel/density-levels.js';
import { DensityController, LEVELS } from './density-controller.js';

export { DensityController } from './density-controller.js';

declare module '../../kernel/options.js' {
  interface Options {
    density: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'density:changed': { level: DensityLevel; previous: DensityLevel };
  }
}

export const density: Plugin<'density', DensityController> = {
  name: 'density',
  install(context, lifetime) {
    const api = new DensityController(context);
    lifetime.add(() => api.stop());
    return api;
  },
  start(context, lifetime, api) {
    const { i18n, ui } = context;
    const command = (id: BuiltIn['id'], change: () => void): BuiltIn => ({
      id,
      icon: 'M4 6h16M4 10h16M4 14h16M4 18h16',
      execute() {
        change();
        ui.notify(i18n.t(`title.density.${api.getChosen() ?? 'reset'}`), { key: 'density' });
        return api.get();
      },
    });
    api.start(lifetime);
    addBuiltIns(context, lifetime, 'category.display', [
      command('density.cycle', () => api.cycle()),
      ...LEVELS.map((level) => command(`density.${level}`, () => api.set(level))),
      { ...command('density.reset', () => api.reset()), when: () => api.getChosen() },
    ]);
    bindOption(context, lifetime, 'density.cycle', 'densityCycleShortcut');
  },
};
