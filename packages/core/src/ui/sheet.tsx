import type { ComponentChild } from 'preact';
import type { Kernel } from '../kernel/kernel.js';
import type { Dialog } from './dialogs.js';
import type { Ui } from './ui.js';

const STYLES = `
.sheet-title { flex: none; margin: 0; padding: 14px 16px; border-bottom: 1px solid var(--border); font-size: 15px; }
.sheet { padding: 12px 16px; overflow: auto; overscroll-behavior: contain; overflow-wrap: anywhere; }
.sheet h3 { margin: 14px 0 4px; color: var(--muted); font-size: 12px; font-weight: 500; }
.sheet p { margin: 8px 0; }
.sheet :is(ol, ul) { margin: 0; padding: 0; list-style: none; }
.sheet :is(input:not([type=checkbox]), select, textarea) {
  min-width: 0; max-width: 100%; padding: 5px 8px; border: 1px solid var(--muted); border-radius: 6px; background: var(--background); color: inherit; font: inherit; font-size: 16px;
}
.sheet [type=checkbox] { width: 24px; height: 24px; margin: 0; accent-color: var(--accent); }
.wide { width: 100%; }
.line { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 8px; min-height: 36px; padding: 3px 0; }
.sheet [type=number] { width: 110px; }
.line > .grow { flex: 1 1 120px; min-width: 0; }
.sheet li + li { border-top: 1px solid var(--border); }
button[aria-disabled=true] { color: var(--muted); cursor: default; }
.footer:has(.primary), .sheet + .footer { flex-wrap: wrap; }
@media print {
  dialog:has(.sheet) { position: absolute; height: auto; overflow: visible; background: none; }
  .panel:has(.sheet) { width: 100%; max-height: none; margin: 0; border: 0; box-shadow: none; overflow: visible; }
  .sheet { overflow: visible; }
  .sheet li { break-inside: avoid; }
  .footer, .screen-only { display: none; }
}
.footer .primary { padding-inline: 12px; background: var(--accent); color: var(--background); font-weight: 500; }
`;

export interface Sheet extends Dialog {
  redraw(): void;
}

/** A dialog with a title, a body that scrolls, and buttons below. Its first field gets the focus. */
export function openSheet(
  { i18n, ui, bus }: Kernel & { ui: Ui },
  title: string | (() => string),
  body: () => ComponentChild,
  buttons?: () => ComponentChild,
  onDismiss?: () => void,
): Sheet {
  ui.addStyles(STYLES);
  const titleNow = typeof title === 'string' ? (): string => title : title;
  const dialog = ui.openDialog({ label: titleNow(), onDismiss });
  const redraw = (): void =>
    dialog.draw(
      <>
        <h2 class="sheet-title" part="title">
          {titleNow()}
        </h2>
        <div class="sheet" part="body">
          {body()}
        </div>
        <div class="footer" part="footer">
          <span />
          {buttons?.()}
          <button onClick={onDismiss ?? dialog.close}>{i18n.t('dialog.close')}</button>
        </div>
      </>,
    );
  redraw();
  dialog.lifetime.add(bus.watch('locale:changed', redraw));
  dialog.panel.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
  return { ...dialog, redraw };
}
