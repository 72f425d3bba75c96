import type { Context } from '../../instance/context.js';
import { openSheet } from '../../ui/sheet.js';

/** Shows a link ready to be copied, for where there is no clipboard, as on plain http. */
export function showLinkToCopy(context: Context, url: string): void {
  const { i18n, keys } = context;
  const label = i18n.t('link.copyTitle');
  openSheet(context, label, () => (
    <>
      <input
        class="wide"
        readOnly
        aria-label={label}
        aria-describedby="how"
        value={url}
        onFocus={(event) => event.currentTarget.select()}
      />
      <p id="how" class="muted">
        {i18n.t('link.copyByHand', { keys: keys.format('Ctrl+C') })}
      </p>
    </>
  ));
}
