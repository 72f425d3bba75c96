import type { Context } from '../../instance/context.js';
import type { MacroEngine } from './macro-engine.js';

/** For the features that build on `macros`. Nothing in an instance without it. */
export function engineOf(context: Context): MacroEngine | undefined {
  return (context as Context & { macros?: MacroEngine }).macros;
}
