import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { explainKey } from './explain-key.js';

const TRACE_LIMIT = 200;
/** They say that something is being drawn or kept up, at a rate that would bury the rest. */
const ROUTINE =
  /^(commands:changed|command:(un)?registered|grid:changed|field:edited|selection:counted|macro:(progress|step-recorded)|settings:stored|storage:written|density:applied|shortcut:(chord-ended|rebound))$/;

export interface TraceLine {
  id: number;
  time: string;
  text: string;
}

/** Collects the latest keys and events for as long as `lifetime` lasts. Of an event it takes only names, never data. */
export function startTrace(context: Context, lifetime: Lifetime, onLine: () => void): TraceLine[] {
  const { bus, i18n } = context;
  const lines: TraceLine[] = [];
  let count = 0;
  const acted = new WeakSet<Event>();
  let pressed: Event | undefined;
  let lastKeyText: string | undefined;
  const add = (text: string): void => {
    lines.push({ id: ++count, time: new Date().toTimeString().slice(0, 8), text });
    if (lines.length > TRACE_LIMIT) lines.shift();
    onLine();
  };
  // A line for each typed key would give away the length and rhythm of a password. So a run of
  // them is one line, whatever events fall between.
  const addKey = (text: string | undefined): void => {
    if (!text || (text === lastKeyText && text === i18n.t('trace.typing'))) return;
    add((lastKeyText = text));
  };

  lifetime.add(
    bus.tap((event, data) => {
      const {
        shortcut: keys = '',
        commandId,
        id,
        source,
      } = (data ?? {}) as Record<string, string | undefined>;
      if (event === 'shortcut:fired' || event === 'shortcut:chord-started') {
        if (pressed) acted.add(pressed);
        addKey(i18n.t(commandId ? 'trace.ran' : 'trace.chord', { keys, id: commandId ?? '' }));
      } else if (!ROUTINE.test(event)) {
        const name = event === 'error' ? source : event === 'command:executed' ? id : undefined;
        add(name ? `${event} ${name}` : event);
      }
    }),
  );
  const onKey = (event: KeyboardEvent): false => {
    const reason = explainKey(context, event);
    pressed = event;
    // Letter hints take keys before any binding.
    queueMicrotask(() => {
      if (context.keys.dispatcher.grabbedKey !== undefined) acted.add(event);
    });
    lifetime.delay(0, () => {
      if (!acted.has(event)) addKey(reason);
    });
    return false;
  };
  lifetime.add(context.keys.dispatcher.grabbers.add(onKey));
  return lines;
}
