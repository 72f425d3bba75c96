export const TABLE_STYLES = `
.panel:has(.cells) { width: min(1100px, 100% - 16px); margin-top: 5vh; max-height: 90%; }
.sheet:has(.cells) { display: flex; flex-direction: column; }
.sheet:has(.cells) > :not(.cells) { flex: none; }
.sheet .line label { display: inline-flex; align-items: center; gap: 6px; }
.sheet:has(.cells) .line { gap: 4px 20px; }
.cells { min-height: 140px; margin: 6px 0; overflow: auto; border: 1px solid var(--border); border-radius: 8px; }
.cells table { width: 100%; border-collapse: separate; border-spacing: 0; font-size: 13px; overflow-wrap: normal; }
.cells :is(th, td) { max-width: 220px; padding: 4px 10px; border-bottom: 1px solid var(--border); text-align: start; vertical-align: baseline; }
.cells thead th { position: sticky; top: 0; padding-block: 8px; background: var(--background); vertical-align: top; }
.cells tbody th { width: 1%; color: var(--muted); font-weight: 400; }
.cells :is(th, td):last-child { min-width: 260px; max-width: none; }
.sheet .cells table :is(select, textarea) { width: 100%; min-width: 96px; padding: 2px 4px; font-size: 13px; font-weight: 400; resize: none; }
.cells label { display: flex; align-items: center; gap: 4px; font-size: 12px; font-weight: 400; white-space: nowrap; }
.cells a { color: var(--accent); }
.cells tr:is([data-state=marked], [data-state=failed], [data-state=unconfirmed]) :is(b, span) { color: var(--danger); }
`;
