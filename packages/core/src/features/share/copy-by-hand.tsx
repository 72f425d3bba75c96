import type { Context } from '../../instance/context.js';

const STYLES = `
.copy { padding: 16px; }
.copy h2 { margin: 0 0 8px; font-size: 15px; }
.copy input { width: 100%; padding: 8px; border: 1px solid var(--border); border-radius: 6px; background: none; color: inherit; font: inherit; font-size: 16px; }
.copy p { margin: 8px 0 0; }
`;

/** Shows a link ready to be copied, for where there is no clipboard, as on plain http. */
export function showLinkToCopy({ i18n, keys, ui }: Context, url: string): void {
  const label = i18n.t('link.copyTitle');
  ui.addStyles(STYLES);
  const dialog = ui.openDialog({ label });
  dialog.draw(
    <>
      <div class="copy">
        <h2>{label}</h2>
        <input
          readOnly
          aria-label={label}
          aria-describedby="how"
          value={url}
          onFocus={(event) => event.currentTarget.select()}
        />
        <p id="how" class="muted">
          {i18n.t('link.copyByHand', { keys: keys.format('Ctrl+C') })}
        </p>
      </div>
      <div class="footer" part="footer">
        <span />
        <button onClick={dialog.close}>{i18n.t('dialog.close')}</button>
      </div>
    </>,
  );
  dialog.panel.querySelector('input')?.focus();
}
