import { NARROW_PX } from './dock-placement.js';

/** A token's value: the app's `--ctrlk-*` if it sets one, else ours for light and for dark. */
const COLORS = {
  background: ['#fff', '#1c1d22'],
  text: ['#1a1c23', '#ececf1'],
  muted: ['#5b606e', '#a4a8b5'],
  border: ['#dcdee4', '#393b45'],
  highlight: ['#edeffb', '#2d3040'],
  accent: ['#3b46c4', '#a5adff'],
  danger: ['#b3261e', '#ff9f97'],
  backdrop: ['#14161f2e', '#00000059'],
};

function palette(scheme: 'light' | 'dark'): string {
  const tokens = Object.entries(COLORS).map(
    ([name, values]) => `--${name}: var(--ctrlk-${name}, ${values[Number(scheme === 'dark')]});`,
  );
  return `color-scheme: ${scheme}; ${tokens.join('')}`;
}

/** `!important` on `:host` outranks the page's own, and sizes are in px since pages change `rem`. */
export const themeStyles = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; }
.theme {
  ${palette('light')}
  --radius: var(--ctrlk-radius, 12px);
  display: contents;
  scrollbar-color: var(--muted) transparent;
  font: 14px/1.4 var(--ctrlk-font-family, system-ui, sans-serif);
}
.theme[data-theme=dark] { ${palette('dark')} }
@media (prefers-color-scheme: dark) { .theme[data-theme=auto] { ${palette('dark')} } }
@media print { .theme[data-theme] { ${palette('light')} } }

dialog, .floating {
  position: fixed; inset: 0; width: 100%; height: 100%; max-width: none; max-height: none;
  margin: 0; padding: 0; border: 0; overflow: hidden; background: none; color: var(--text);
  z-index: 2147483647;
}
dialog { background: var(--backdrop); outline: 0; }
dialog::backdrop { background: none; }
.floating { pointer-events: none; }
.surface, .dock {
  background: var(--background); border: 1px solid var(--border); border-radius: var(--radius);
  box-shadow: var(--ctrlk-shadow, 0 16px 48px #0000002e, 0 2px 6px #00000014);
  pointer-events: auto;
}
.panel {
  position: relative; display: flex; flex-direction: column; overflow: hidden;
  width: min(var(--ctrlk-width, 640px), 100% - 16px); max-height: calc(88% - 8px); margin: 12vh auto 0;
}

[dir=rtl] .option > svg:last-child { transform: scaleX(-1); }
.muted { color: var(--muted); }
.problem { color: var(--danger); }
.clip { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.unseen { position: fixed; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
button {
  flex: none; min-width: 24px; min-height: 24px; padding: 2px 8px; border: 0; border-radius: 6px;
  background: none; color: var(--accent); font: inherit; font-weight: 500; cursor: pointer;
}
button:hover { background: var(--highlight); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.keys { display: inline-flex; flex: none; gap: 8px; direction: ltr; }
.keys > span { display: inline-flex; gap: 3px; }
kbd {
  min-width: 20px; padding: 0 5px; border: 1px solid var(--border); border-radius: 5px;
  background: var(--background); color: var(--muted); font: inherit; font-size: 11px; line-height: 18px; text-align: center;
}

.outline {
  position: fixed; margin: -3px; padding: 3px; box-sizing: content-box; border-radius: 6px; pointer-events: none;
  outline: 2px solid var(--ctrlk-accent, #4f5bff); box-shadow: 0 0 0 4px #fff;
}
.outline > span { display: inline-block; padding: 2px 8px; border-radius: 4px; background: var(--accent); color: var(--background); }
.dock {
  position: fixed; left: 8px; display: flex; align-items: flex-end; width: max-content; max-width: min(640px, 100% - 16px);
  font-size: 13px; overflow: hidden;
}
.dock[hidden], .grips:empty, .dock[data-folded] .statuses .surface:not([part~=playback], [part~=recording]) { display: none; }
.entries { flex: 1 1 auto; min-width: 0; max-height: 60vh; overflow: hidden auto; }
.entries .surface { border: 0; border-radius: 0; box-shadow: none; }
.entries :is(.passing, .statuses) > :not(:first-child) > *, .passing:not(:empty) + .statuses > * > * { border-top: 1px solid var(--border); }
.grips { display: flex; flex: none; padding: 3px; }
.grips button { display: inline-flex; align-items: center; padding: 2px 4px; color: var(--muted); }
.grips .icon { width: 14px; height: 14px; }
.bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0 8px; padding: 6px 4px 6px 12px; }
.bar > .text { flex: 1 1 auto; max-width: calc(100% - 40px); min-width: 0; overflow-wrap: anywhere; }
.status { padding-block: 3px; }
.status > .text { max-width: none; }
.entries .bar[data-kind=error] { border-inline-start: 3px solid var(--danger); }
.chord { display: grid; grid-template-columns: auto 1fr; align-items: center; gap: 6px 12px; max-width: 100%; padding: 10px 14px; }

@media (max-width: ${NARROW_PX}px) {
  .dock { max-width: calc(100% - 80px); }
  dialog :is(.grips, .statuses .surface:not([part~=playback], [part~=recording]), .dock:not(:has(.passing > *, [part~=playback], [part~=recording]))) { display: none; }
}
@media (max-height: 480px) { .panel { margin-top: 8px; max-height: calc(100% - 16px); } }
@media (forced-colors: active) { .outline { outline-color: Highlight; } dialog { background: none; } .theme { --text: CanvasText !important; --muted: CanvasText !important; --accent: LinkText !important; --background: Canvas !important; --highlight: Canvas !important; } }
@media print { .floating { display: none; } }
`;
